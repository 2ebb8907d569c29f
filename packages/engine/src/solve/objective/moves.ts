// What an update weighs beside the usual cost. The aims stand in order, so each must outweigh all that follow it:
// the unplaced, those on a seat off their list, the usual cost, the moves, and the late students who get a seat.

import { listLength, tierAt, UNRANKED } from "../../model/market.js";
import { mayClose } from "./limits.js";
import { hasWishes, type Objective, placeCost, type Wishes } from "./objective.js";

/** The kernel holds the cost of a place in 32 bits. */
const DEAREST_PLACE = 2 ** 31 - 1;

/** The objective in which, at equal cost, fewer moves are better. Only that of an update changes. */
export function withMoves(objective: Objective): Objective {
  const { market, costs, wishes, floor, assured, published } = objective;
  if (!published) return objective;
  const { stays, isLate } = published;
  const count = (holds: (student: number) => unknown): number =>
    floor.reduce((sum, _, student) => sum + Number(Boolean(holds(student))), 0);
  // A pin that was never listed has no rank either, but is the only place on its list.
  const isOffList = (student: number, position: number): boolean =>
    position > 0 && tierAt(market, student, position) === UNRANKED;
  const offList = count((student) => isOffList(student, stays[student]));

  // A flow is the best one if no simple cycle improves it. That leaves each school once, and has at most two
  // students who were without a seat. With wishes, minimum sizes or priority, everyone may have to move at once.
  const isFlow = !hasWishes(wishes) && !mayClose(objective) && !objective.priority;
  const nodes = isFlow ? market.schoolCount + 1 : Infinity;
  const mostMovers = Math.min(
    nodes,
    count((student) => floor[student] > 0),
  );
  // A late student's seat could only have gone to one who was in time and has none.
  const mostLate = Math.min(
    isFlow ? 2 : Infinity,
    count((student) => isLate[student]),
    count((student) => !isLate[student] && !assured?.[student]),
  );
  const worst = costs.byTier.at(-1) ?? 0;
  const weightsFor = (movers: number): { move: number; factor: number; held: number } => {
    const move = Math.min(mostLate, movers) + 1;
    const dearest = costs.beyondTop || worst + wishes.friendsWeight + wishes.balanceWeight;
    const held = offList > 0 ? (movers + 1) * Math.max(1, dearest) : 0;
    return { move, factor: move * (movers + 1), held };
  };
  const fits = ({ factor, held }: ReturnType<typeof weightsFor>): boolean =>
    factor * (Math.max(worst, held) + 1) <= DEAREST_PLACE;
  let movers = mostMovers;
  while (movers > 0 && !fits(weightsFor(movers))) movers >>= 1;
  const { move, factor, held } = weightsFor(movers);

  const byEntry = new Int32Array(market.listSchool.length);
  stays.forEach((stay, student) => {
    const forMove = floor[student] === 0 ? 0 : move + Math.min(isLate[student], mostLate);
    for (let position = 0; position < listLength(market, student); position++) {
      const cost = isOffList(student, position) ? held : placeCost(objective, student, position);
      byEntry[market.listStart[student] + position] =
        factor * cost + (position === stay ? 0 : forMove);
    }
  });
  return {
    ...objective,
    wishes: reweighed(wishes, (weight) => weight * factor),
    costs: {
      ...costs,
      byEntry,
      unplaced: factor * (costs.unplaced + offList * held),
      beyondTop: factor * costs.beyondTop,
      step: factor * costs.step,
      scale: { factor, isEnough: movers === mostMovers },
    },
  };
}

/** All but the costs, as they were before `withMoves`. */
export function withoutMoves({ costs, wishes, ...rest }: Objective): Omit<Objective, "costs"> {
  return { ...rest, wishes: reweighed(wishes, (weight) => weight / (costs.scale?.factor ?? 1)) };
}

function reweighed(wishes: Wishes, change: (weight: number) => number): Wishes {
  const { friendsWeight, balanceWeight } = wishes;
  return { ...wishes, friendsWeight: change(friendsWeight), balanceWeight: change(balanceWeight) };
}
