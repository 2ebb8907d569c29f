import type { Positions } from "../../model/market.js";
import type { Seats } from "../../model/placements.js";
import type { Problem } from "../../model/problem.js";
import type { Goal } from "../exact/goal.js";
import type { Backend } from "../kernel/kernel.js";
import type {
  Evolution,
  Generation,
  GeneticParameters,
  Population,
  SolverReport,
} from "./evolution.js";
import type { Admissions, GuaranteeRound, Lottery } from "./lottery.js";

interface Seated {
  readonly positions: Positions;
  /** Seats by school, where some were added. */
  readonly capacity?: Int32Array;
}

/** Of a method that goes by lottery numbers. */
export interface LotteryOutcome extends Seated {
  readonly kind: "lottery";
  readonly admissions: Admissions;
  /** Undefined where each school has a lottery of its own. */
  readonly lottery: Lottery | undefined;
  /** Whether the method always leaves no way for a student to move up unless another moves down. */
  readonly efficient: boolean;
  readonly guarantee?: GuaranteeRound;
}

/** Of a method that solves its goal exactly. */
export interface ExactOutcome extends Seated {
  readonly kind: "exact";
  /** What it aimed for, its floors included. */
  readonly goal: Goal;
}

export interface GeneticOutcome extends Seated {
  readonly kind: "genetic";
  /** Undefined where it has an aim of its own, and not the cost that the options describe. */
  readonly goal: Goal | undefined;
  readonly backend: Backend;
  readonly parameters: GeneticParameters;
  readonly evolution: Evolution;
  /** Where the solver had a gap to close. */
  readonly solver?: SolverReport;
  /** Where priority turns some away, and leaves each student just one place. */
  readonly isDecidedByPriority?: boolean;
  readonly history: Generation[];
  readonly population: Population;
}

export type Outcome = LotteryOutcome | ExactOutcome | GeneticOutcome;

export function goalOf(outcome: Outcome): Goal | undefined {
  return outcome.kind === "lottery" ? undefined : outcome.goal;
}

/** Where there is one lottery for all schools. */
export function lotteryOf(outcome: Outcome): Lottery | undefined {
  return outcome.kind === "lottery" ? outcome.lottery : undefined;
}

/** The ids of those whom Amsterdam must place by hand, unless they have since got a seat that was left. */
export function byHandAfter(
  { studentNumber }: Problem,
  outcome: Outcome & Seats,
): readonly string[] {
  const byHand = outcome.kind === "lottery" ? (outcome.guarantee?.summary.byHand ?? []) : [];
  return byHand.filter((id) => !outcome.rest?.has(studentNumber.get(id) as number));
}
