import type { OptionTable, OptionValues } from "../../base/option.js";
import { option } from "../../base/option.js";
import type { ByName } from "../../base/rule.js";
import {
  isListOf,
  isRecordOf,
  isText,
  oneOf,
  rule,
  someOf,
  TEXT,
  wholeNumber,
} from "../../base/rule.js";
import { STARTS } from "../../solve/contract/evolution.js";
import type { RunOptions } from "../../solve/contract/options.js";
import { RUN_OPTIONS } from "../../solve/contract/options.js";
import type { SeriesOptions } from "../../solve/options/task-options.js";
import {
  methodOption,
  methodsOption,
  RUNS,
  SERIES_OPTIONS,
} from "../../solve/options/task-options.js";
import { COHORT_OPTIONS } from "../cohorts/options.js";
import { TACTICS } from "./tactic-names.js";

const { fitness: _fitness, timeLimit: _timeLimit, seed, ...sameEverywhere } = RUN_OPTIONS;

/** The options of a method that a study can use: its runs must be the same on every machine. */
export const STUDY_METHOD_OPTIONS = sameEverywhere;

export const STUDY_OPTIONS = { ...STUDY_METHOD_OPTIONS, seed, ...SERIES_OPTIONS };

export const WHAT_IF_OPTIONS = {
  /** Seats to add, by school. A negative number takes seats away. */
  addSeats: option({
    rule: rule<ByName<number>>(
      (value) => isRecordOf(value, Number.isSafeInteger),
      { code: "seats-by-school", params: {} },
      "numbers by name",
    ),
    flag: "--add-seats <school=n>",
    help: () => "more seats at a school, or fewer; may be repeated",
  }),
  /** The schools that students list, for everyone or by level. Given lists can only be cut shorter. */
  listLength: option({
    ...COHORT_OPTIONS.listLength,
    help: () => "other list lengths, or by level as in havo=12,vwo=12",
  }),
} satisfies OptionTable;

export const SIMULATE_OPTIONS = {
  ...STUDY_OPTIONS,
  /** Default: `amsterdam`, or a lottery that keeps the rules, and `genetic`. */
  methods: methodsOption(["amsterdam", "genetic"]),
  /** Default: 100. */
  runs: option({
    rule: RUNS,
    default: 100,
    flag: "--runs <n>",
    help: (usual) => `how many (default: ${usual})`,
  }),
  ...WHAT_IF_OPTIONS,
} satisfies OptionTable;

export const CHILD_OPTIONS = {
  /** The child's schools, best first. `A|B` is a tie. */
  list: option({
    rule: rule<readonly string[]>(
      (value) => isListOf(value, isText) && value.length > 0,
      { code: "schools", params: {} },
      "list",
    ),
    required: true,
    flag: "--list <a,b,c>",
    help: () => "the child's schools, best first; a|b is a tie",
  }),
  level: option({ rule: TEXT, flag: "--level <level>", help: () => "the child's level" }),
  /** The child's group, for reserved seats and balance. */
  group: option({
    rule: TEXT,
    flag: "--group <group>",
    help: () => "the child's group, for reserved seats and balance",
  }),
  /** The school where the child holds priority. */
  priorityAt: option({
    rule: TEXT,
    flag: "--priority-at <school>",
    help: () => "the school where the child holds priority",
  }),
} satisfies OptionTable;

export const CHANCES_OPTIONS = {
  ...STUDY_OPTIONS,
  /** Default: `amsterdam`, or a method that keeps the rules. */
  method: methodOption("amsterdam"),
  /** Default: 4,000 for a lottery, and 200 for an optimising method. */
  runs: option({
    rule: RUNS,
    default: { lottery: 4000, optimising: 200 },
    flag: "--runs <n>",
    help: ({ lottery, optimising }) =>
      `how many (default: ${lottery}; ${optimising} for an optimising method)`,
  }),
  ...CHILD_OPTIONS,
} satisfies OptionTable;

export const STRATEGY_OPTIONS = {
  ...STUDY_OPTIONS,
  /** A method only: an allocation would not fit the lists that tactics give. */
  start: { ...RUN_OPTIONS.start, rule: oneOf(STARTS) },
  /** Default: `da-stb`, `boston`, `optimal` and `genetic`. */
  methods: methodsOption(["da-stb", "boston", "optimal", "genetic"]),
  /** Default: all four. A tactic's figures do not depend on which others are tried. */
  tactics: option({
    rule: someOf(TACTICS),
    default: TACTICS,
    flag: "--tactics <a,b>",
    help: (usual) => `the tactics to try (default: ${usual.join()})`,
  }),
  /** Students who try each tactic alone, each in a draw of their own. Default: 200. */
  samples: option({
    rule: RUNS,
    default: 200,
    flag: "--samples <n>",
    help: (usual) => `students who try each tactic alone (default: ${usual})`,
  }),
  /** Draws for each share of students using a tactic together. Default: 3. */
  draws: option({
    rule: wholeNumber(0, 100_000),
    default: 3,
    flag: "--draws <n>",
    help: (usual) => `draws for each share of students using a tactic (default: ${usual})`,
  }),
} satisfies OptionTable;

export type StudyMethodOptions = Pick<RunOptions, keyof typeof STUDY_METHOD_OPTIONS>;
export interface StudyOptions extends StudyMethodOptions, Pick<RunOptions, "seed">, SeriesOptions {}
export interface WhatIf extends OptionValues<typeof WHAT_IF_OPTIONS> {}
export interface SimulateOptions extends StudyOptions, OptionValues<typeof SIMULATE_OPTIONS> {}
export interface StrategyOptions
  extends Omit<StudyOptions, "start">,
    OptionValues<typeof STRATEGY_OPTIONS> {}
export interface ChancesOptions extends StudyOptions, OptionValues<typeof CHANCES_OPTIONS> {
  /** The child's schools, best first. `A|B` is a tie. */
  readonly list: readonly string[];
}
