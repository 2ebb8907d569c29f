// Others keep the reserved seats that they have. But nobody new takes one while the group is turned away.
import { countLoads, type Positions } from "../../model/market.js";
import { Room } from "../../model/room.js";
import type { Reserve } from "../../model/rules/compiled.js";
import {
  type ReserveUse,
  reserveUses,
  seatsOwed,
  takenReserves,
} from "../../model/rules/reserve-use.js";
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

/**
 * The same without the reserved seats that others have in the published allocation while one of the group wants them.
 * It is the very same object where there are none.
 */
export function withReservesLeft(remaining: Remaining): Remaining {
  const { market, rules, published } = remaining;
  const uses = reserveUses(remaining, published.stays, true);
  const loads = countLoads(market, published.stays);
  const taken = takenReserves(remaining, uses, loads);
  if (taken.length === 0) return remaining;
  const room = new Room(remaining, loads);
  for (const use of uses) if (!taken.includes(use)) room.take(use.school, seatsOwed(use));
  const reserves = uses.map((use): Reserve => {
    const { school, group, seats, admitted } = use;
    if (!taken.includes(use)) return { school, group, seats };
    const empty = Math.max(0, Math.min(seatsOwed(use), room.at(school)));
    room.take(school, empty);
    return { school, group, seats: admitted + empty };
  });
  return { ...remaining, rules: { ...rules, reserves: reserves.filter(({ seats }) => seats > 0) } };
}
