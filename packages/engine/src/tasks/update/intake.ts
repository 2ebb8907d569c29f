// To whom a school gave its free seats, as a student who still waits there is told it.
import { schoolIn } from "../../model/placements.js";
import type { AnyReason } from "../explain/explainer.js";
import type { Lines } from "./lines.js";
import type { Published } from "./published.js";
import type { Vacancies } from "./vacancies.js";

const RULES = ["gave-promised", "gave-reserved", "gave-extra"] as const;

type Ground = (typeof RULES)[number] | "ahead" | "other";

/** Only those who stood before the student in line "came first". A rule may have put others in past them. */
export function intakeOf(
  published: Published,
  lines: Lines,
  { positions, taken }: Vacancies,
  { rest, extra }: { rest?: ReadonlyMap<number, number>; extra?: ReadonlySet<number> },
): (student: number, position: number) => AnyReason[] {
  const { market, rules } = published.problem;
  const newcomers = Array.from({ length: market.schoolCount + 1 }, (): number[] => []);
  published.school.forEach((before, student) => {
    const school = schoolIn(market, { positions, rest }, student);
    if (school !== before) newcomers[school].push(student);
  });

  return (student, position) => {
    const school = published.schoolAt(student, position);
    const own = lines.waiter(student, position);
    const grounds = newcomers[school].map((other): Ground => {
      const offer = taken.get(other);
      if (extra?.has(other) && !offer) return "gave-extra";
      if (!offer) return rules?.claim[other] === school ? "gave-promised" : "other";
      if (offer.reserve && offer.reserve.group !== rules?.groupOf[student]) return "gave-reserved";
      return lines.inLine.compare(offer.waiter, own) < 0 ? "ahead" : "other";
    });
    const set = lines.setOf(student);
    const isByLine = grounds.every((ground) => ground === "ahead");
    return [
      {
        code: isByLine ? "seats-went-by-line" : "seats-went-elsewhere",
        params: { seats: grounds.length },
      },
      ...RULES.map((code) => ({
        code,
        params: { seats: grounds.filter((ground) => ground === code).length },
      })).filter(({ params }) => params.seats > 0),
      ...(set.length > 1 && grounds.includes("other")
        ? [{ code: "twins-did-not-fit", params: { seats: set.length } } as const]
        : []),
    ];
  };
}
