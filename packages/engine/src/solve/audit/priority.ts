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

/** Whether, in an allocation of an objective, nobody loses a seat to a weaker class, or a reserved seat to another group. */
export function passesNobodyOver(
  problem: Problem,
  { wishes }: Objective,
  own: Positions,
  options: EnvyOptions,
): boolean {
  const { market } = problem;
  // The objective may have one more way to be unplaced.
  const positions = own.map((position, student) => Math.min(position, listLength(market, student)));
  const loads = countLoads(market, positions);
  return (
    findJustifiedEnvy(problem, positions, options).length === 0 &&
    breachesOfReserves(problem, { positions }, loads, wishes.hasTwins).length === 0
  );
}

/** Whether it also keeps the objective's floors and twins, and all other rules. */
export function keepsAll(
  problem: Problem,
  objective: Objective,
  positions: Positions,
  options: EnvyOptions,
): boolean {
  const { market, floor, wishes, nowhere } = objective;
  const loads = countLoads(market, positions).subarray(0, nowhere);
  return (
    positions.every((position, student) => position <= floor[student]) &&
    loads.every((load, school) => load <= market.capacity[school]) &&
    !(wishes.hasTwins && problem.twins.some((set) => isSplit(market, positions, set))) &&
    breachesOfLoads(problem, loads).length === 0 &&
    passesNobodyOver(problem, objective, positions, options)
  );
}
