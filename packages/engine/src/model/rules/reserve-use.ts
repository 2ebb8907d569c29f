import { NONE, type Positions, schoolAt } from "../market.js";
import type { Model } from "../model.js";
import { Room } from "../room.js";
import { firstOfTier } from "../ties.js";
import { type Reserve, reserveByEntry } from "./compiled.js";

/** What became of some reserved seats in an allocation. */
export interface ReserveUse extends Reserve {
  /** The students of the group at the school. */
  admitted: number;
  /** Those of the group who would rather be there. */
  readonly wanting: number[];
  /** Whether the school has a minimum and no students. */
  readonly closed: boolean;
}

/** With `keepTwins`, a twin does not count as wanting a seat, since one seat is not enough for them. */
export function reserveUses(model: Model, positions: Positions, keepTwins: boolean): ReserveUse[] {
  const { market, rules } = model;
  if (!rules?.reserves.length) return [];
  const isUsed = new Uint8Array(market.schoolCount + 1);
  positions.forEach((position, student) => {
    isUsed[schoolAt(market, student, position)] = 1;
  });
  const uses = rules.reserves.map(
    (reserve): ReserveUse => ({
      ...reserve,
      admitted: 0,
      wanting: [],
      closed: rules.minimum[reserve.school] > 0 && !isUsed[reserve.school],
    }),
  );
  const twins = new Set(keepTwins ? model.twins.flat() : []);
  const reserveOf = reserveByEntry(market, rules.reserves, rules.groupOf);
  positions.forEach((own, student) => {
    if (rules.groupOf[student] === NONE) return;
    const start = market.listStart[student];
    if (reserveOf[start + own] !== NONE) uses[reserveOf[start + own]].admitted++;
    const better = twins.has(student) ? 0 : firstOfTier(market, student, own);
    for (let position = 0; position < better; position++)
      uses[reserveOf[start + position]]?.wanting.push(student);
  });
  return uses;
}

/** The reserved seats that the group does not have, though one of them is turned away. */
export function seatsOwed({ wanting, admitted, seats, closed }: ReserveUse): number {
  return wanting.length > 0 && !closed ? Math.max(0, seats - admitted) : 0;
}

/** The reserves whose owed seats do not all stand empty: others have them, at the school or in its institution. */
export function takenReserves(
  model: Model,
  uses: readonly ReserveUse[],
  loads: Int32Array,
): ReserveUse[] {
  const room = new Room(model, loads);
  for (const use of uses) room.take(use.school, seatsOwed(use));
  return uses.filter((use) => seatsOwed(use) > 0 && room.at(use.school) < 0);
}
