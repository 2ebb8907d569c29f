import type { Warn } from "../../locales/warnings.js";
import type { Problem } from "../../model/problem.js";
import type { Aim } from "../exact/build.js";
import type { Goal } from "../exact/goal.js";
import type { Kernel, KernelSetup } from "../kernel/kernel.js";
import type { CostOptions } from "../objective/cost-options.js";
import type { LotteryName, MethodName } from "./names.js";
import type { MethodOption, Settings } from "./options.js";
import type { LotteryOutcome, Outcome } from "./outcome.js";
import type { Steps } from "./steps.js";

/** The parts of an input that only some methods can honour. */
export type Feature = "priorities" | "lottery" | "twins" | "friends" | "group";

export interface Method {
  readonly description: string;
  /** Raise it with any change to what a seed gives, and say in `runner/versions.ts` which runs that touches. */
  readonly version: number;
  /** Whether an honest list is provably every student's best move, where no twins must stay together. */
  readonly strategyProof: boolean;
  readonly honours: readonly Feature[];
  readonly options: readonly MethodOption[];
  run(run: Run): Outcome | Steps<Outcome>;
}

export interface LotteryMethod extends Method {
  run(run: Run): LotteryOutcome;
}

export type Methods = {
  readonly [Name in MethodName]: Name extends LotteryName ? LotteryMethod : Method;
};

/** What a method keeps to, beside the cost that the options describe. */
export type GoalRules = Pick<
  Aim,
  "capacity" | "floor" | "keepsPriority" | "cutOffs" | "seated" | "keepTwins" | "roomForTwins"
>;

export interface Run {
  readonly problem: Problem;
  readonly settings: Settings;
  /** The time that its bound takes does not count as the method's. */
  goal(options: CostOptions, rules?: GoalRules): Goal;
  createKernel(setup: KernelSetup): Kernel;
  /** Runs a lottery method on the same problem, or on one with the same students and schools. */
  lottery(method: LotteryName, seed: string, problem?: Problem): LotteryOutcome;
  /** Works out what does not depend on the seed only once for a problem. */
  remember<Value>(key: string, compute: () => Value): Value;
  readonly warn: Warn;
}
