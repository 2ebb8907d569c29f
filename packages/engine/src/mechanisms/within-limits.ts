import type { Reason } from "../base/english/reasons.js";
import type { Contest, Lottery } from "../contract/lottery.js";
import type { Run } from "../contract/method.js";
import type { LotteryOutcome } from "../contract/outcome.js";
import { NONE, type Positions, positionOf, schoolAt } from "../problem/market.js";
import type { Problem } from "../problem/problem.js";
import type { Rules } from "../problem/rules.js";
import { turnsIn } from "./lottery.js";
import { admissionsBy, type Ranking } from "./ranking.js";
import { lastSeatReason } from "./reasons.js";
import { Ground, SchoolChoice } from "./school-choice.js";

/**
 * Deferred acceptance with reserved seats (Hafalir, Yenmez and Yildirim 2013), and with seats that
 * departments share.
 *
 * 1. Students without a seat apply to the next school on their list.
 * 2. The school, or its institution, chooses afresh among them and those whom it holds.
 *
 * More applicants never make a school take someone whom it would have refused, or take fewer. So the order of
 * the steps does not matter, and an honest list stays best (Hatfield and Milgrom 2005).
 */
export function acceptWithinLimits(run: Run, ranking: Ranking, lottery?: Lottery): LotteryOutcome {
  const { problem } = run;
  const { market } = problem;
  const { institutions, institutionOf } = problem.rules as Rules;
  const { applicant, position, applicationOf } = ranking;
  const turns = lottery && turnsIn(lottery.order);
  const choice = new SchoolChoice(run, ranking, (application) =>
    turns
      ? turns[applicant[application]]
      : ranking.numberAt(applicant[application], position[application]),
  );
  const departments = institutions.map((): number[] => []);
  for (const [school, institution] of institutionOf.entries())
    departments[institution]?.push(school);

  const positions = new Uint8Array(market.studentCount);
  const held = problem.schools.map((): number[] => []);
  const undecided = new Set<number>();
  const apply = (student: number): void => {
    const entry = market.listStart[student] + positions[student];
    const school = market.listSchool[entry];
    if (school === market.schoolCount) return;
    held[school].push(applicationOf[entry]);
    undecided.add(departments[institutionOf[school]]?.[0] ?? school);
  };
  for (let student = 0; student < market.studentCount; student++) apply(student);
  for (const first of undecided) {
    undecided.delete(first);
    const schools = departments[institutionOf[first]] ?? [first];
    const applications = schools.flatMap((school) => held[school]);
    let chosen = schools.flatMap((school) => choice.atSchool(school, held[school]));
    const seats = institutions[institutionOf[first]]?.seats ?? Infinity;
    if (chosen.length > seats) chosen = choice.inInstitution(chosen).order.slice(0, seats);
    if (chosen.length === applications.length) continue;
    const kept = new Set(chosen);
    for (const school of schools) held[school] = held[school].filter((one) => kept.has(one));
    for (const application of applications.filter((one) => !kept.has(one))) {
      positions[applicant[application]]++;
      apply(applicant[application]);
    }
  }

  const inReservedSeat = new Uint8Array(market.studentCount);
  held.forEach((applications, school) => {
    for (const application of choice.atSchool(school, applications))
      inReservedSeat[applicant[application]] = Number(
        choice.ground[application] === Ground.reserved,
      );
  });
  const lastAdmitted = Int32Array.from(held, (own) => applicant[own.at(-1) ?? NONE] ?? NONE);
  const result = { problem, ranking, choice, positions, held, departments };
  return {
    kind: "lottery",
    efficient: false,
    positions,
    lottery,
    admissions: {
      ...admissionsBy(problem, ranking.numberAt, lastAdmitted, lastSeatReason),
      contestOf: (student, school) => contestOf(result, student, school),
      inReservedSeat,
    },
  };
}

interface Accepted {
  readonly problem: Problem;
  readonly ranking: Ranking;
  readonly choice: SchoolChoice;
  readonly positions: Positions;
  /** By school its applications, best first, and by institution its schools. */
  readonly held: readonly (readonly number[])[];
  readonly departments: readonly (readonly number[])[];
}

function contestOf(accepted: Accepted, student: number, school: number): Contest {
  const { problem, ranking, choice, positions, held, departments } = accepted;
  const { market } = problem;
  const rules = problem.rules as Rules;
  const against = (reasons: Reason[], application: number | undefined): Contest => {
    const last = application === undefined ? NONE : ranking.applicant[application];
    return {
      reasons,
      last,
      lastSchool: last === NONE ? NONE : schoolAt(market, last, positions[last]),
    };
  };
  const own =
    ranking.applicationOf[market.listStart[student] + positionOf(market, student, school)];
  const wouldTake = choice.atSchool(school, [...held[school], own]).includes(own);
  choice.atSchool(school, [...held[school]]);
  if (wouldTake) {
    const institution = rules.institutionOf[school];
    const chosen = departments[institution].flatMap((department) => held[department]);
    const { order, unreserved } = choice.inInstitution(chosen);
    const { name, seats } = rules.institutions[institution];
    const params = { institution: name, seats, promised: order.length - unreserved };
    return against(
      [{ code: "institution-full", params }],
      unreserved > 0 ? order.at(-1) : undefined,
    );
  }

  const reserved = held[school].filter((one) => choice.ground[one] === Ground.reserved);
  const reasons = [...new Set(reserved.map((one) => choice.reserveOf[one]))].map(
    (reserve): Reason => {
      const { group, seats } = rules.reserves[reserve];
      const params = { group: rules.groups[group], seats, own: reserve === choice.reserveOf[own] };
      return { code: "seats-reserved", params };
    },
  );
  const wasOpen = (one: number): boolean =>
    choice.ground[one] !== Ground.reserved || choice.reserveOf[one] === choice.reserveOf[own];
  return against(reasons, held[school].findLast(wasOpen));
}
