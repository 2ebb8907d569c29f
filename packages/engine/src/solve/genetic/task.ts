import type { Positions } from "../../model/market.js";
import type { Fitness, GeneticParameters } from "../contract/evolution.js";
import type { FloorPlan } from "../contract/floor-plan.js";
import type { ProofTask } from "../contract/method.js";
import type { Objective, Score } from "../objective/objective.js";

/** What one genetic run is to do. */
export interface Task {
  readonly objective: Objective;
  readonly bound: Score;
  /** Those behind the bound. */
  readonly prices?: Float64Array;
  readonly parameters: GeneticParameters;
  /** Whether to stop at the bound, and to finish the best allocation with exchanges. */
  readonly seeksBound: boolean;
  /** Where the solver is to close a gap. It is not worth that for an allocation from which another search will start. */
  readonly proof?: Pick<ProofTask, "work"> & { isLast(positions: Positions): boolean };
  readonly floors?: FloorPlan;
  /** The allocation to start from, where one was given. */
  readonly givenStart?: Positions;
  /** Takes the place of the cost. */
  readonly fitness?: Fitness;
}
