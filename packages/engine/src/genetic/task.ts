import type { Fitness, GeneticParameters } from "../contract/evolution.js";
import type { FloorPlan } from "../contract/floor-plan.js";
import type { Objective, Score } from "../objective/objective.js";
import type { Positions } from "../problem/market.js";

/** What one genetic run is to do. */
export interface Task {
  readonly objective: Objective;
  readonly bound: Score;
  readonly parameters: GeneticParameters;
  /** Whether to stop at the bound, and to finish the best allocation with exchanges. */
  readonly seeksBound: boolean;
  readonly floors?: FloorPlan;
  /** The allocation to start from, where one was given. */
  readonly givenStart?: Positions;
  /** Takes the place of the cost. */
  readonly fitness?: Fitness;
}
