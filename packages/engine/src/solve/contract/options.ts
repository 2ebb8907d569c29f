import type { OptionValues, RunOptionTable } from "../../base/option.js";
import { runOption } from "../../base/option.js";
import type { Rule } from "../../base/rule.js";
import {
  aFunction,
  isListOf,
  isObject,
  isText,
  numberBetween,
  oneOf,
  rule,
  SWITCH,
} from "../../base/rule.js";
import type { Assignment } from "../../model/input.js";
import type { Backend } from "../kernel/kernel.js";
import { BACKENDS, CROSSOVER_OPERATORS, MUTATION_OPERATORS } from "../kernel/kernel.js";
import type { CostOptions } from "../objective/cost-options.js";
import { COST_OPTIONS } from "../objective/cost-options.js";
import { EVOLUTION_DEFAULTS, EVOLUTION_RULES, USUAL_EXTRA_SEATS } from "./defaults.js";
import type { Fitness, Start } from "./evolution.js";
import { PROVE_MODES, SELECTIONS, STARTS } from "./evolution.js";
import type { FloorPlan } from "./floor-plan.js";
import type { MethodName } from "./names.js";
import { LOTTERY_NAMES } from "./names.js";
import type { RuleOptions } from "./rule-options.js";
import { RULE_OPTIONS } from "./rule-options.js";

export const ALLOCATION: Rule<readonly Assignment[]> = rule(
  (value) => isListOf(value, (row) => isObject(row) && isText(row.student)),
  { code: "allocation", params: {} },
);

/** Each method says which of these it reads. Any other that is given brings a warning. */
export const METHOD_OPTIONS = {
  ...COST_OPTIONS,
  /** For `genetic` and `optimal`: nobody does worse than in this lottery, with the same seed. */
  noWorseThan: runOption({
    rule: oneOf(LOTTERY_NAMES),
    flag: "--no-worse-than <method>",
    help: () => "for genetic and optimal: nobody does worse than in this lottery",
    topic: "method",
    recorded: "where read",
  }),
  /** For the optimising methods and `rsd`: allocates as if nobody held priority. */
  waivePriorities: runOption({
    rule: SWITCH,
    flag: "--waive-priorities",
    help: () => "for the optimising methods and rsd: allocate as if nobody held priority",
    topic: "method",
    recorded: "where read",
  }),
  /** Default: `da-stb` with priorities or reserved seats, `optimal` with wishes, limits on seats or one's own fitness, and otherwise `rsd`. */
  start: runOption({
    rule: rule<Start>((value) => oneOf(STARTS).accepts(value) || ALLOCATION.accepts(value), {
      code: "start",
      params: { methods: STARTS },
    }),
    default: EVOLUTION_DEFAULTS.start,
    flag: "--start <method|file>",
    help: ({ scaling, withWishes, withPriority }) =>
      `${STARTS.join(", ")}, or an allocation file (default: ${scaling}; ${withWishes} with wishes or limits on seats; ${withPriority} with priorities)`,
    topic: "genetic",
    recorded: "as run",
    toRecord: (start) => (typeof start === "string" ? start : "given"),
  }),
  /** For `genetic`: takes the place of the cost. */
  fitness: runOption({ rule: aFunction<Fitness>(), topic: "genetic", recorded: "never" }),
  /** Allocations in each generation. Default: 16, and 40 for `genetic-2016`. */
  population: runOption({
    rule: EVOLUTION_RULES.population,
    default: EVOLUTION_DEFAULTS.population,
    flag: "--population <n>",
    help: ({ scaling, paper }) =>
      `allocations in a generation (default: ${scaling}; ${paper} in 2016)`,
    topic: "genetic",
    recorded: "as run",
  }),
  /** The most generations to run. Default: until it stalls, and 100 for `genetic-2016`. */
  generations: runOption({
    rule: EVOLUTION_RULES.generations,
    default: EVOLUTION_DEFAULTS.generations,
    flag: "--generations <n>",
    help: ({ paper }) => `the most to run (default: until it stalls; ${paper} in 2016)`,
    topic: "genetic",
    recorded: "as run",
    toRecord: (generations) => (generations < Infinity ? generations : undefined),
  }),
  /** The share of the population that crosses over. Default: 1, and 0.8 for `genetic-2016`. */
  crossover: runOption({
    rule: EVOLUTION_RULES.crossover,
    default: EVOLUTION_DEFAULTS.crossover,
    flag: "--crossover <p>",
    help: ({ scaling, paper }) =>
      `share of children with two parents (default: ${scaling}; ${paper} in 2016)`,
    topic: "genetic",
    recorded: "as run",
  }),
  /** Mutations tried per student in each child. Default: by operator and size. */
  mutation: runOption({
    rule: EVOLUTION_RULES.mutation,
    default: EVOLUTION_DEFAULTS.mutation,
    flag: "--mutation <p>",
    help: ({ chain, random }) => `tries per student (default: ${chain}; ${random} in 2016)`,
    topic: "genetic",
    recorded: "as run",
  }),
  /** Default: `tournament`, and `roulette` for `genetic-2016`. */
  selection: runOption({
    rule: oneOf(SELECTIONS),
    default: EVOLUTION_DEFAULTS.selection,
    flag: "--selection <name>",
    help: ({ scaling, paper }) => `${scaling}, or ${paper} as in 2016`,
    topic: "genetic",
    recorded: "as run",
  }),
  /** Default: `cycle`, and `school-block` for `genetic-2016`. */
  crossoverOperator: runOption({
    rule: oneOf(CROSSOVER_OPERATORS),
    default: EVOLUTION_DEFAULTS.crossoverOperator,
    flag: "--crossover-operator <name>",
    help: ({ scaling, paper }) => `${scaling}, or ${paper} as in 2016`,
    topic: "genetic",
    recorded: "as run",
  }),
  /** Default: `chain`; `random` for `genetic-2016`, and `swap` with one's own fitness. */
  mutationOperator: runOption({
    rule: oneOf(MUTATION_OPERATORS),
    default: EVOLUTION_DEFAULTS.mutationOperator,
    flag: "--mutation-operator <name>",
    help: ({ scaling, blind, paper }) => `${scaling}, ${blind}, or ${paper} as in 2016`,
    topic: "genetic",
    recorded: "as run",
  }),
  /** Seconds after which a genetic method ends with its best allocation so far. */
  timeLimit: runOption({
    rule: numberBetween(0, 1_000_000),
    flag: "--time-limit <seconds>",
    help: () => "end a genetic run with its best allocation so far",
    topic: "method",
    recorded: "as run",
  }),
  /** Whether `genetic` ends with a systematic search for exchanges. Default: true. */
  polish: runOption({
    rule: SWITCH,
    default: EVOLUTION_DEFAULTS.polish,
    flag: "--no-polish",
    help: () => "skip the final search for exchanges that lower the cost",
    topic: "genetic",
    recorded: "as run",
  }),
  /**
   * For `genetic`, and `optimal` with priorities: whether a solver closes the gap that evolution leaves. `auto` spends a fixed amount of work, and
   * `always` goes on until the proof. Default: `auto`, but `never` in studies and comparisons and without the polish.
   */
  prove: runOption({
    rule: oneOf(PROVE_MODES),
    flag: "--prove <auto|always|never>",
    help: () =>
      "close the gap with a solver: within a budget, until the proof, or not (default: auto; never in studies)",
    topic: "method",
    recorded: "as run",
  }),
  /** For `amsterdam`: the guarantee's extra seats, in percent of capacity. Default: 4. */
  extraSeats: runOption({
    rule: numberBetween(0, 100),
    default: USUAL_EXTRA_SEATS,
    flag: "--extra-seats <percent>",
    help: (usual) => `what the guarantee may add (default: ${usual})`,
    topic: "amsterdam",
    recorded: "where read",
  }),
  ...RULE_OPTIONS,
} satisfies RunOptionTable;

export const RUN_OPTIONS = {
  ...METHOD_OPTIONS,
  /** The same input, options and seed give the same result. Default: drawn, and reported. */
  seed: runOption({
    rule: rule<string | number>(
      (value) => (isText(value) ? value !== "" : Number.isFinite(value)),
      { code: "seed", params: {} },
    ),
    flag: "--seed <text>",
    help: () => "the same seed gives the same result (default: drawn and printed)",
    topic: "method",
    // It stands beside the options.
    recorded: "never",
  }),
  /** The kernel of the genetic methods. Both give the same result. Default: `wasm`. */
  backend: runOption({
    rule: oneOf(BACKENDS),
    default: "wasm",
    flag: "--backend <wasm|ts>",
    help: (usual) => `the kernel; both give the same result (default: ${usual})`,
    topic: "genetic",
    recorded: "never",
  }),
} satisfies RunOptionTable;

// Declaration files lose the comments of a table that is spread into another, so each interface also
// extends those of its parts.
export interface MethodOptions
  extends CostOptions,
    RuleOptions,
    OptionValues<typeof METHOD_OPTIONS> {}
export interface RunOptions extends MethodOptions, OptionValues<typeof RUN_OPTIONS> {}
export type MethodOption = keyof MethodOptions;

/** Checked options, with the defaults that do not depend on the method. */
export interface Settings extends MethodOptions {
  readonly method: MethodName;
  readonly seed: string;
  readonly backend: Backend;
  /** Replays a run that was cut short. */
  readonly cutAtStep?: number;
  /** Set where a recorded run is done again, which was not asked about the input that it leaves unused. */
  readonly isReplay?: boolean;
  /** Set for one of the many runs of a study or comparison. */
  readonly inSeries?: boolean;
  /** For an update, in place of the floors that a lottery would give. */
  readonly floors?: FloorPlan;
}

/** Options with their defaults filled in. A start that was an allocation shows as `given`. */
export interface ResolvedOptions extends Omit<MethodOptions, "start" | "fitness"> {
  readonly start?: Extract<Start, string> | "given";
}

/** False for a run of a study or comparison, and for a replay. Those give nobody a seat, and so are refused less. */
export function givesSeats({ inSeries, isReplay }: Settings): boolean {
  return !inSeries && !isReplay;
}
