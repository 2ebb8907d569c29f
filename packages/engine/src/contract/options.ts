import type { Backend, CrossoverOperator, MutationOperator } from "../kernel/kernel.js";
import type { CostOptions } from "../objective/cost-options.js";
import type { Fitness, Selection, Start } from "./evolution.js";
import type { LotteryName, MethodName } from "./names.js";

/** Options that only some methods read. The others warn when one is given. */
export interface MethodOptions extends CostOptions {
  /** For `genetic` and `optimal`: nobody does worse than in this lottery, with the same seed. */
  readonly noWorseThan?: LotteryName;
  /** Default: `rsd`, and `optimal` with twins, friends, balance or one's own fitness. */
  readonly start?: Start;
  /** For `genetic`: takes the place of the cost. */
  readonly fitness?: Fitness;
  /** Allocations in each generation. Default: 16, and 40 for `genetic-2016`. */
  readonly population?: number;
  /** The most generations to run. Default: until it stalls, and 100 for `genetic-2016`. */
  readonly generations?: number;
  /** The share of the population that crosses over. Default: 1, and 0.8 for `genetic-2016`. */
  readonly crossover?: number;
  /** Mutations tried per student in each child. Default: by operator and size. */
  readonly mutation?: number;
  /** Default: `tournament`, and `roulette` for `genetic-2016`. */
  readonly selection?: Selection;
  /** Default: `cycle`, and `school-block` for `genetic-2016`. */
  readonly crossoverOperator?: CrossoverOperator;
  /** Default: `chain`; `random` for `genetic-2016`, and `swap` with one's own fitness. */
  readonly mutationOperator?: MutationOperator;
  /** Whether `genetic` ends with a systematic search for exchanges. Default: true. */
  readonly polish?: boolean;
  /** Seconds after which a genetic method ends with its best allocation so far. */
  readonly timeLimit?: number;
  /** For `amsterdam`: the guarantee's extra seats, in percent of capacity. Default: 4. */
  readonly extraSeats?: number;
}

export interface RunOptions extends MethodOptions {
  /** The same input, options and seed give the same result. Default: drawn, and reported. */
  readonly seed?: string | number;
  /** The kernel of the genetic methods. Both give the same result. Default: `wasm`. */
  readonly backend?: Backend;
}

/** Checked options, with the defaults that do not depend on the method. */
export interface Settings extends MethodOptions {
  readonly method: MethodName;
  readonly seed: string;
  readonly backend: Backend;
  /** Replays a run that was cut short. */
  readonly cutAtStep?: number;
}

/** Options with their defaults filled in. A start that was an allocation shows as `given`. */
export interface ResolvedOptions extends Omit<MethodOptions, "start" | "fitness"> {
  readonly start?: Extract<Start, string> | "given";
}

export type MethodOption = keyof MethodOptions;
