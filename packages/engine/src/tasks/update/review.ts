// What a user should know of an update, beside its result.
import type { Warning } from "../../locales/warnings.js";
import { NONE, schoolAt } from "../../model/market.js";
import { schoolIn } from "../../model/placements.js";
import { takenReserves } from "../../model/rules/reserve-use.js";
import { firstOfTier } from "../../model/ties.js";
import { findJustifiedEnvy } from "../../solve/audit/envy.js";
import type { Settings } from "../../solve/contract/options.js";
import { REGISTRY } from "../../solve/runner/registry.js";
import { featuresOf, unhonouredInput } from "../../solve/runner/unhonoured.js";
import type { Updated } from "./explain-update.js";
import { idsOf } from "./losses.js";
import type { Published } from "./published.js";
import { wantedReserves } from "./reserved-seats.js";
import type { Settled, SettledByLottery } from "./settled.js";

/** Fewer than this are seen at a glance in the list of changes. */
const MANY = 10;

type Naming = Extract<Warning, { params: { students: readonly string[] } }>["code"];

function naming(
  published: Published,
  code: Naming,
  holds: (student: number) => unknown,
): Warning[] {
  const students = idsOf(published, [...published.rows.keys()].filter(holds));
  return students.length > 0 ? [{ code, params: { students } } as Warning] : [];
}

export function reviewUpdate(
  settings: Settings,
  { published, settled, changes }: Updated,
): Warning[] {
  const { problem, school } = published;
  const { market, students, schools, rules } = problem;
  const { method } = settings;
  const lower = changes
    .filter(
      ({ kind, from, fromRank, toRank }) =>
        kind === "pinned" && from && (toRank ?? Infinity) > (fromRank ?? Infinity),
    )
    .map(({ student }) => student);
  const loads = published.loadsOf(settled.positions);
  const owed = takenReserves(problem, wantedReserves(published, settled.positions), loads);
  const left = students.filter(
    (_, student) =>
      schoolIn(market, settled, student) === market.schoolCount && !published.keeps(student),
  ).length;
  const parted = partedTwins(published, settled);
  const present = featuresOf(problem);
  // A column that a rule reads, or that the options waive, is not ignored.
  present.delete("twins");
  if (settings.waivePriorities) present.delete("priorities");
  if (settings.shareNumber) present.delete("friends");
  if (rules?.names.includes("reserved") && !settings.balanceWeight) present.delete("group");
  const warnings: Warning[] = [
    ...reviewCohort(published),
    ...unhonouredInput(settings, new Set(REGISTRY[method].honours), present),
    ...naming(
      published,
      "keep-when-late",
      (student) => students[student].keep && published.isLate(student),
    ),
    ...naming(
      published,
      "keep-without-seat",
      (student) =>
        students[student].keep &&
        !published.isLate(student) &&
        school[student] === market.schoolCount,
    ),
    ...naming(published, "update-splits-twins", (student) => parted.has(student)),
    ...owed.map(({ school: at, group, wanting }): Warning => {
      const params = { school: schools[at].id, group: rules?.groups[group] as string };
      return {
        code: "reserved-seat-owed",
        params: { ...params, students: idsOf(published, wanting) },
      };
    }),
  ];
  if (lower.length > 0) warnings.push({ code: "pinned-lower", params: { students: lower } });
  if (settled.rest && left > 0)
    warnings.push({ code: "rest-not-placed", params: { students: left } });
  if (settled.kind === "lottery")
    return [...warnings, ...reviewLottery(settings, published, settled)];
  const envy = published.weighsPriority
    ? findJustifiedEnvy(problem, settled.positions, settings)
    : [];
  const envious = new Set(envy.map(({ student }) => student));
  warnings.push(...naming(published, "priority-after-seats", (student) => envious.has(student)));
  if (!settled.proven && !published.frozen)
    warnings.push({ code: "update-not-proven", params: {} });
  return warnings;
}

/** A file that was filtered or cut short looks like many withdrawals, or many late students. */
function reviewCohort({ allocation, withdrawn, rows }: Published): Warning[] {
  const late = rows.filter((row) => !row).length;
  return [
    {
      code: "most-withdrew",
      params: { students: withdrawn.length, of: allocation.length },
    } as const,
    { code: "most-came-late", params: { students: late, of: rows.length } } as const,
  ].filter(({ params: { students, of } }) => students >= MANY && students > of / 2);
}

function reviewLottery(
  { method, reserves }: Settings,
  published: Published,
  settled: SettledByLottery,
): Warning[] {
  const { problem, stays } = published;
  const { market, rules } = problem;
  const { entryAt } = settled.draw;
  const waitsFor = (student: number): number[] => {
    if (published.keeps(student) || published.isLate(student) || stays[student] === NONE) return [];
    return Array.from({ length: firstOfTier(market, student, stays[student]) }, (_, position) =>
      schoolAt(market, student, position),
    ).filter((school) => settled.lines.mayWait(student, school, settled.positions));
  };
  const isOnTop = method === "da-mtb" && reserves === "on-top" && rules?.reserves.length;
  return [
    ...(entryAt
      ? naming(published, "new-on-waiting-lists", (student) =>
          waitsFor(student).some((school) => !entryAt(student, school)),
        )
      : naming(
          published,
          "lists-changed",
          (student) => published.hasOtherRank(student) && waitsFor(student).length > 0,
        )),
    ...(isOnTop ? [{ code: "on-top-without-numbers", params: {} } as const] : []),
  ];
}

function partedTwins(
  { problem: { market, twins }, school }: Published,
  settled: Settled,
): Set<number> {
  const isTogether = (set: readonly number[], schoolOf: (twin: number) => number): boolean =>
    set.every((twin) => schoolOf(twin) === schoolOf(set[0]));
  return new Set(
    twins
      .filter(
        (set) => school[set[0]] !== market.schoolCount && isTogether(set, (twin) => school[twin]),
      )
      .filter((set) => !isTogether(set, (twin) => schoolIn(market, settled, twin)))
      .flat(),
  );
}
