import type { OptionTable, OptionValues } from "../../base/option.js";
import { option } from "../../base/option.js";
import { isListOf, isObject, oneOf, rule, wholeNumber } from "../../base/rule.js";
import { METHOD_NAMES } from "../../solve/contract/names.js";
import type { RunOptions } from "../../solve/contract/options.js";
import { RUN_OPTIONS } from "../../solve/contract/options.js";
import { COST_OPTIONS, MAX_WISH_WEIGHT } from "../../solve/objective/cost-options.js";
import type { SeriesOptions } from "../../solve/options/task-options.js";
import { methodsOption, SERIES_OPTIONS } from "../../solve/options/task-options.js";

const SWEPT = ["friendsWeight", "balanceWeight"] as const;

/** Runs `genetic` once for each value of a weight. */
export interface Sweep {
  readonly option: (typeof SWEPT)[number];
  readonly values: readonly number[];
}

function isSweep(value: unknown): boolean {
  if (!isObject(value)) return false;
  const { option: name, values, ...others } = value;
  return (
    Object.keys(others).length === 0 &&
    oneOf(SWEPT).accepts(name) &&
    isListOf(values, COST_OPTIONS[name as Sweep["option"]].rule.accepts) &&
    values.length > 0
  );
}

export const COMPARE_OPTIONS = {
  ...RUN_OPTIONS,
  ...SERIES_OPTIONS,
  /** Default: all; in a sweep, `genetic`. */
  methods: methodsOption(METHOD_NAMES),
  sweep: option({
    rule: rule<Sweep>(
      isSweep,
      { code: "sweep", params: { least: 0, most: MAX_WISH_WEIGHT } },
      "sweep",
    ),
    flag: "--sweep <weight=a,b>",
    help: () => "run genetic for each weight, as in friends-weight=0,1,2,4",
  }),
  /** Default: 20; in a sweep, 3. */
  draws: option({
    rule: wholeNumber(1, 100_000),
    default: { usual: 20, inSweep: 3 },
    flag: "--draws <n>",
    help: ({ usual, inSweep }) => `lotteries to draw (default: ${usual}; ${inSweep} in a sweep)`,
  }),
} satisfies OptionTable;

export interface CompareOptions
  extends RunOptions,
    SeriesOptions,
    OptionValues<typeof COMPARE_OPTIONS> {}
