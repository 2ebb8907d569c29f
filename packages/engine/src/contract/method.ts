import type { Aim } from "../exact/build.js";
import type { Goal } from "../exact/goal.js";
import type { Backend, Kernel, KernelSetup } from "../kernel/kernel.js";
import type { CostOptions } from "../objective/cost-options.js";
import type { Positions } from "../problem/market.js";
import type { Problem } from "../problem/problem.js";
import type { Evolution, Generation, GeneticParameters, PopulationEntry } from "./evolution.js";
import type { Admissions, Guarantee, Lottery, ReserveEntry } from "./lottery.js";
import type { LotteryName } from "./names.js";
import type { MethodOption, Settings } from "./options.js";
import type { Steps } from "./steps.js";

/** The parts of an input that only some methods can honour. */
export type Feature = "priorities" | "lottery" | "twins" | "friends" | "group";

export interface Method {
  readonly description: string;
  /** Raise it with any change to what a seed gives, so that older receipts are not called false. */
  readonly version: number;
  /** Whether an honest list is provably every student's best move. */
  readonly strategyProof: boolean;
  readonly honours: readonly Feature[];
  readonly options: readonly MethodOption[];
  run(run: Run): Outcome | Steps<Outcome>;
}

export interface Run {
  readonly problem: Problem;
  readonly settings: Settings;
  /** The time that its bound takes does not count as the method's. */
  goal(options: CostOptions, more?: Pick<Aim, "capacity" | "floor" | "keepTwins">): Goal;
  createKernel(setup: KernelSetup): Kernel;
  /** Runs a lottery method on the same problem. */
  lottery(method: LotteryName, seed: string): Outcome;
  /** Works out what does not depend on the seed only once for a problem. */
  remember<Value>(key: string, compute: () => Value): Value;
  warn(message: string): void;
}

export interface Outcome {
  readonly positions: Positions;
  /** Absent for methods that run in TypeScript without a kernel. */
  readonly backend?: Backend;
  /** What an optimising method aimed for, its floors included. */
  readonly goal?: Goal;
  readonly parameters?: GeneticParameters;
  /** Where there is one lottery for all schools. */
  readonly lottery?: Lottery;
  /** The students without a seat before Amsterdam's guarantee. */
  readonly unplacedByLottery?: Int32Array;
  /** Seats by school, where the method added some. */
  readonly capacity?: Int32Array;
  readonly admissions?: Admissions;
  readonly evolution?: Evolution;
  readonly history?: Generation[];
  readonly population?: () => PopulationEntry[];
  readonly guarantee?: Guarantee;
  readonly reserveLists?: () => ReserveEntry[];
}
