import { listLength, type Positions, schoolAt } from "../../model/market.js";
import type { Problem } from "../../model/problem.js";
import { bestRanks } from "../exact/branch-and-bound.js";
import { Goal } from "../exact/goal.js";
import { minCostFlow } from "../exact/min-cost-flow.js";
import { mayClose, widestFloors, withOpenAsIn } from "../objective/limits.js";
import type { Objective, Score } from "../objective/objective.js";
import { isTwin, scoreRanks } from "../objective/objective.js";
import type { BoundRule } from "./types.js";

export interface Price {
  /** How many more students could be placed without it. With minimum sizes, a large market keeps the schools that this run opens. */
  readonly placesLost: number;
  /** What it adds to the cost of the ranks. Null if it costs places, since the costs then do not compare. */
  readonly costAdded: number | null;
}

/** Their price counts no wishes. Beside priority they have none of their own. */
export interface Floors extends Partial<Price> {
  /** How many students have a floor: a school that they get, or a better one. */
  readonly students: number;
  /** Twins for whom no way was found to keep their floor and stay together. */
  readonly twinsBelow: readonly string[];
}

/** A last look at an optimising method's result. Only a twin may be below their floor, to stay with the other. */
export function assertFloors({ floor, wishes }: Objective, positions: Positions): void {
  if (positions.some((position, student) => position > floor[student] && !isTwin(wishes, student)))
    throw new Error("The method broke a floor. This is a fault in schoolmatch.");
}

/** Undefined where nobody has a floor. */
export function measureFloors(
  problem: Problem,
  goal: Goal,
  positions: Positions,
): Floors | undefined {
  const { objective } = goal;
  const { floor } = objective;
  const widest = widestFloors(objective);
  let students = 0;
  const twinsBelow: string[] = [];
  problem.inputOrder.forEach((student) => {
    if (floor[student] < Math.min(widest[student], listLength(problem.market, student))) students++;
    if (positions[student] > floor[student]) twinsBelow.push(problem.students[student].id);
  });
  if (students === 0 || floorsArePriority(objective)) return undefined;
  if (objective.priority) return { students, twinsBelow };
  const price = priceAgainst(bestRanksOf(goal, positions), bestRanksOf(floorless(goal), positions));
  return { students, twinsBelow, ...price };
}

export function floorsArePriority({ keepsPriority, priority }: Objective): boolean {
  return keepsPriority === true && !priority;
}

export function floorless({ objective }: Goal): Goal {
  return new Goal({ ...objective, floor: widestFloors(objective) });
}

export function priceAgainst(kept: Score, free: Score): Price {
  const placesLost = kept.unplaced - free.unplaced;
  return { placesLost, costAdded: placesLost === 0 ? kept.cost - free.cost : null };
}

/** Without wishes and priority. Where schools may close and the market is large, those open that do in `positions`. */
export function bestRanksOf(goal: Goal, positions: Positions): Score {
  const { objective } = goal;
  if (!mayClose(objective)) return goal.boundOfRanks();
  const single = { ...objective, wishes: { ...objective.wishes, hasTwins: false } };
  const best = bestRanks(single) ?? minCostFlow(withOpenAsIn(single, positions)).positions;
  return scoreRanks(single, best);
}

/** What an objective keeps to, beside lists, capacities and admission rules. */
export function rulesOf(objective: Objective): BoundRule[] {
  const { market, nowhere, floor, wishes, assured, keepsSeats, keepsPriority } = objective;
  const hasFloors = floor.some(
    (position, student) =>
      schoolAt(market, student, position + (assured?.[student] ?? 0)) < nowhere,
  );
  const keeps = {
    twins: wishes.hasTwins,
    floors: hasFloors && !floorsArePriority(objective),
    seats: keepsSeats,
    priority: keepsPriority,
  };
  return (["twins", "floors", "seats", "priority"] as const).filter((rule) => keeps[rule]);
}
