import type { Positions } from "../../model/market.js";
import type { GeneticParameters, Judge, SolverReport } from "../contract/evolution.js";
import type { FloorPlan } from "../contract/floor-plan.js";
import type { Run } from "../contract/method.js";
import type { Steps } from "../contract/steps.js";
import type { Kernel } from "../kernel/kernel.js";
import type { Objective, Score } from "../objective/objective.js";
import type { Shuffled } from "../objective/shuffle.js";

/** As much of a run as a search uses. */
export type SearchRun = Pick<Run, "problem" | "settings" | "createKernel" | "warn">;

/** What one genetic search is to do. Ranks and floors need none of the functions, so the widget carries none. */
export interface Task {
  readonly objective: Objective;
  readonly bound: Score;
  /** Those behind the bound. */
  readonly prices?: Float64Array;
  readonly parameters: GeneticParameters;
  /** Whether to stop at the bound, and to finish the best allocation with exchanges. */
  readonly seeksBound: boolean;
  readonly floors?: FloorPlan;
  /** The allocation to start from, where one was given. */
  readonly givenStart?: Positions;
  /** For a start from a lottery method: its allocation for a seed. */
  lottery?(seed: string): Positions;
  /** Where there are limits on seats. */
  readonly withinLimits?: {
    templates(objective: Objective, keptBy?: Positions): Templates;
    /** No exchange opens or closes a school. In a small market, a search over those decisions is quick. */
    bestRanks(objective: Objective): Positions | undefined;
  };
  /** Takes the place of the kernel's cost. */
  judge?(kernel: Kernel, shuffled: Pick<Shuffled, "restore">): Judge;
  /** Goes on with the best allocation after the polish. `hasGap` if that may not be the best there is. */
  refine?(best: Best, hasGap: boolean): Steps<SolverReport | undefined>;
}

/** What the individuals of a first population are drawn from. */
export interface Templates {
  /** As much of `wanted` as keeps the rules. The other students are undecided. */
  templateFor(wanted?: Positions): Positions;
  optimal(): Positions;
}

/** The fittest individual of a kernel, while it is being finished. */
export interface Best extends Shuffled {
  readonly kernel: Kernel;
  readonly individual: number;
  /** Without wishes the polish works outside the kernel, so these may be ahead of the individual's. */
  positions: Positions;
}
