import * as v from "valibot";
import { formatCount, listWith } from "../base/text.js";
import { SELECTIONS, STARTS } from "../contract/evolution.js";
import { LOTTERY_NAMES, METHOD_NAMES } from "../contract/names.js";
import type { MethodOption } from "../contract/options.js";
import { BACKENDS, CROSSOVER_OPERATORS, MUTATION_OPERATORS } from "../kernel/kernel.js";
import type { CostOptions } from "../objective/cost-options.js";
import { isRankObjective, MAX_WEIGHT } from "../objective/rank-costs.js";
import { MAX_LIST_LENGTH } from "../problem/limits.js";
import {
  EXTRA_SEATS,
  numberBetween,
  oneOf,
  PARAMETER_RULES,
  RUNS,
  type Rule,
  type Rules,
  wholeNumber,
} from "./rule.js";

function fits(schema: v.GenericSchema, expected: string): Rule {
  return { accepts: (value) => v.is(schema, value), expected };
}

function schemaOf({ accepts }: Rule): v.GenericSchema {
  return v.custom(accepts);
}

const listLength = wholeNumber(0, MAX_LIST_LENGTH);
const LENGTH_BY_LEVEL: Rule = fits(
  v.union([schemaOf(listLength), v.record(v.string(), schemaOf(listLength))]),
  `${listLength.expected}, for everyone or by level`,
);

const ALLOCATION_RULE: Rule = fits(
  v.array(v.looseObject({ student: v.string() })),
  "an array of { student, school } objects, with ids as text",
);
const WEIGHT = wholeNumber(0, 10_000);

export const COST_RULES: Readonly<Record<keyof CostOptions, Rule>> = {
  objective: fits(
    v.pipe(v.string(), v.check(isRankObjective)),
    `rank, squared, worst, top:3 or weights:0,1,3 (whole numbers up to ${formatCount(MAX_WEIGHT)} that never fall)`,
  ),
  friendsWeight: WEIGHT,
  balanceWeight: WEIGHT,
  balanceTolerance: numberBetween(0, 100),
  protect: oneOf(["all", "complete"]),
  completeList: LENGTH_BY_LEVEL,
};

export const METHOD_RULES: Readonly<Record<MethodOption, Rule>> = {
  ...COST_RULES,
  noWorseThan: oneOf(LOTTERY_NAMES),
  start: fits(
    v.union([v.picklist(STARTS), schemaOf(ALLOCATION_RULE)]),
    `${STARTS.join(", ")} or an allocation`,
  ),
  fitness: fits(v.function(), "a function"),
  ...PARAMETER_RULES,
  selection: oneOf(SELECTIONS),
  crossoverOperator: oneOf(CROSSOVER_OPERATORS),
  mutationOperator: oneOf(MUTATION_OPERATORS),
  timeLimit: numberBetween(0, 1_000_000),
  polish: fits(v.boolean(), "true or false"),
  extraSeats: EXTRA_SEATS,
};

export const RUN_RULES: Rules = {
  ...METHOD_RULES,
  seed: fits(
    v.union([v.pipe(v.string(), v.nonEmpty()), v.pipe(v.number(), v.finite())]),
    "some text or a number",
  ),
  backend: oneOf(BACKENDS),
  signal: fits(v.looseObject({ aborted: v.boolean() }), "an AbortSignal"),
  onProgress: fits(v.function(), "a function"),
};

export const ALLOCATE_RULES: Rules = { ...RUN_RULES, method: oneOf(METHOD_NAMES) };

export const COMPARE_RULES: Rules = {
  ...RUN_RULES,
  methods: fits(
    v.pipe(
      v.array(v.picklist(METHOD_NAMES)),
      v.nonEmpty(),
      v.check((names) => new Set(names).size === names.length),
    ),
    `one or more of ${listWith("and", METHOD_NAMES)}, each once`,
  ),
  draws: wholeNumber(1, 100_000),
  sweep: fits(
    v.strictObject({
      option: v.picklist(["friendsWeight", "balanceWeight"]),
      values: v.pipe(v.array(schemaOf(WEIGHT)), v.nonEmpty()),
    }),
    `the friends weight or the balance weight, with one or more values, each ${WEIGHT.expected}`,
  ),
};

export const EXPLAIN_RULES: Rules = {
  ...ALLOCATE_RULES,
  allocation: ALLOCATION_RULE,
  receipt: fits(v.looseObject({}), "a receipt"),
};

export const AUDIT_RULES: Rules = {
  ...COST_RULES,
  allocation: ALLOCATION_RULE,
  extraSeats: METHOD_RULES.extraSeats,
};

export const COHORT_RULES: Rules = {
  preset: oneOf(["amsterdam", "paper"]),
  demand: fits(v.looseObject({}), "an object with schools and levels"),
  scale: numberBetween(0.001, 10_000),
  priorityShare: numberBetween(0, 1),
  twins: numberBetween(0, 1),
  friends: numberBetween(0, 1),
  groups: fits(
    v.record(v.string(), v.pipe(v.number(), v.finite(), v.gtValue(0))),
    "a size above 0 for each group",
  ),
  listLength: LENGTH_BY_LEVEL,
};

export const GENERATE_RULES: Rules = { ...COHORT_RULES, seed: RUN_RULES.seed };

export const VERIFY_RULES: Rules = {
  backend: RUN_RULES.backend,
  allocation: ALLOCATION_RULE,
  start: ALLOCATION_RULE,
};

const { fitness: _fitness, timeLimit: _timeLimit, ...STUDY_RULES } = RUN_RULES;
const TEXT: Rule = fits(v.string(), "some text");

export const SIMULATE_RULES: Rules = {
  ...STUDY_RULES,
  methods: COMPARE_RULES.methods,
  runs: RUNS,
  addSeats: fits(
    v.record(v.string(), v.pipe(v.number(), v.safeInteger())),
    "a whole number of seats for each school",
  ),
  listLength: LENGTH_BY_LEVEL,
};

export const CHANCES_RULES: Rules = {
  ...STUDY_RULES,
  method: ALLOCATE_RULES.method,
  runs: RUNS,
  list: fits(v.pipe(v.array(v.string()), v.nonEmpty()), "one or more schools"),
  level: TEXT,
  priorityAt: TEXT,
};

export const STRATEGY_RULES: Rules = {
  ...STUDY_RULES,
  // An allocation would not fit the lists that tactics give.
  start: oneOf(STARTS),
  methods: COMPARE_RULES.methods,
  samples: RUNS,
  draws: wholeNumber(0, 100_000),
};

export const BENCH_RULES: Rules = {
  seed: RUN_RULES.seed,
  rounds: wholeNumber(1, 1000),
  onProgress: RUN_RULES.onProgress,
};
