import { countLoads, listLength, type Positions } from "../../model/market.js";
import type { Problem } from "../../model/problem.js";
import type { Goal } from "../exact/goal.js";
import { type Objective, scoreRanks } from "../objective/objective.js";
import { type EnvyOptions, findJustifiedEnvy } from "./envy.js";
import { bestRanksOf, floorless, floorsArePriority, type Price, priceAgainst } from "./floors.js";
import { isSplit } from "./possible.js";
import { breachesOfLoads, breachesOfReserves } from "./rule-breaches.js";

/** This allocation against the best ranks without priority and wishes, under the same floors and rules but reserved seats. */
export interface PriorityPrice extends Price {
  /** Set where priority leaves each student just one place, as strict priorities and lists do. */
  readonly leavesNothing?: true;
}

export function priceOfPriority(
  goal: Goal,
  positions: Positions,
  isDecided?: boolean,
): PriorityPrice {
  const free = bestRanksOf(floorsArePriority(goal.objective) ? floorless(goal) : goal, positions);
  const price = priceAgainst(scoreRanks(goal.objective, positions), free);
  return { ...price, ...(isDecided && { leavesNothing: true }) };
}

/** A last look at an optimising method's result. */
export function assertPriorityKept(
  problem: Problem,
  positions: Positions,
  options: EnvyOptions,
): void {
  if (findJustifiedEnvy(problem, positions, options).length > 0)
    throw new Error("The method passed a student over. This is a fault in schoolmatch.");
}

/** Whether an allocation of an objective keeps its floors and twins, all rules, and priority. */
export function keepsAll(
  problem: Problem,
  { market, floor, wishes }: Objective,
  own: Positions,
  options: EnvyOptions,
): boolean {
  const positions = own.map((position, student) =>
    Math.min(position, listLength(problem.market, student)),
  );
  const loads = countLoads(problem.market, positions);
  return (
    own.every((position, student) => position <= floor[student]) &&
    loads.every((load, school) => load <= market.capacity[school]) &&
    !(wishes.hasTwins && problem.twins.some((set) => isSplit(market, own, set))) &&
    breachesOfLoads(problem, loads).length === 0 &&
    breachesOfReserves(problem, { positions }, loads, wishes.hasTwins).length === 0 &&
    findJustifiedEnvy(problem, positions, options).length === 0
  );
}
