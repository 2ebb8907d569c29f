// Others keep the reserved seats that they have. But nobody new takes one while the group is turned away.
import { NONE, type Positions } from "../../model/market.js";
import { type Reserve, reserveByEntry } from "../../model/rules/compiled.js";
import { type ReserveUse, reserveUses, takenReserves } from "../../model/rules/reserve-use.js";
import type { Published } from "./published.js";
import type { Remaining } from "./remaining.js";

export interface Intrusion extends Reserve {
  /** Whether a student would newly take up room there that the reserve needs, without a right of their own. */
  isBy(student: number, school: number): boolean;
}

/** A student who keeps their place wants no other, and one seat is not enough for twins. */
export function wantedReserves(published: Published, positions: Positions): ReserveUse[] {
  return reserveUses(published.problem, positions, true).map((use) => ({
    ...use,
    wanting: use.wanting.filter((student) => !published.keeps(student)),
  }));
}

export function intrusionsIn(published: Published, positions: Positions): Intrusion[] {
  const { problem } = published;
  if (!problem.rules?.reserves.length) return [];
  const { institutionOf, groupOf, claim } = problem.rules;
  const uses = wantedReserves(published, positions);
  const loads = published.loadsOf(positions);
  const takenAtSchool = takenReserves({ ...problem, rules: undefined }, uses, loads);
  return takenReserves(problem, uses, loads)
    .map((use): Intrusion => {
      const isShared = !takenAtSchool.includes(use);
      const isWithin = (school: number): boolean =>
        isShared ? institutionOf[school] === institutionOf[use.school] : school === use.school;
      const hasRight = (student: number, at: number): boolean =>
        claim[student] === at ||
        uses.some(
          ({ school, group, admitted, seats }) =>
            school === at && group === groupOf[student] && admitted <= seats,
        );
      const isBy = (student: number, at: number): boolean =>
        isWithin(at) && !isWithin(published.school[student]) && !hasRight(student, at);
      return { ...use, isBy };
    })
    .filter(({ isBy }) =>
      positions.some((own, student) => isBy(student, published.schoolAt(student, own))),
    );
}

export function withoutReserves(remaining: Remaining): Remaining {
  return { ...remaining, rules: { ...remaining.rules, reserves: [] } };
}

/** No reserve has more seats than its group can still take. */
export function withReservesInReach(remaining: Remaining): Remaining {
  const { market, rules } = remaining;
  const applicants = new Int32Array(rules.reserves.length);
  for (const reserve of reserveByEntry(market, rules.reserves, rules.groupOf))
    if (reserve !== NONE) applicants[reserve]++;
  const reserves = rules.reserves
    .map((reserve, index) => ({ ...reserve, seats: Math.min(reserve.seats, applicants[index]) }))
    .filter(({ seats }) => seats > 0);
  return { ...remaining, rules: { ...rules, reserves } };
}
