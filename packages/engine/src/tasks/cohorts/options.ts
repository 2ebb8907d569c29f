import type { OptionTable, OptionValues } from "../../base/option.js";
import { option } from "../../base/option.js";
import type { ByName } from "../../base/rule.js";
import {
  isObject,
  isRecordOf,
  numberBetween,
  oneOf,
  rule,
  wholeNumberByLevel,
} from "../../base/rule.js";
import { MAX_LIST_LENGTH } from "../../model/limits.js";
import type { Demand } from "./demand.js";
import { PRESETS, PRIORITY_SHARE, USUAL_SCALE } from "./strata.js";

const SHARE = numberBetween(0, 1);

export const COHORT_OPTIONS = {
  /** Default: `amsterdam`, a synthetic city with the totals of 2025. */
  preset: option({
    rule: oneOf(PRESETS),
    flag: "--preset <amsterdam|paper>",
    help: () => "a synthetic city with 2025's totals (default), or the 2016 paper's generator",
  }),
  /** Published counts to fit the lists to, in place of a preset. */
  demand: option({
    rule: rule<Demand>(isObject, { code: "demand", params: {} }),
    flag: "--demand <file>",
    help: () =>
      "counts to fit: school, capacity, levels, first_choices, second_choices, third_choices",
  }),
  /** Multiplies the students and every school's seats. Default: 1. */
  scale: option({
    rule: numberBetween(0.001, 10_000),
    default: USUAL_SCALE,
    flag: "--scale <n>",
    help: () => "multiply the students and all seats",
  }),
  /** The share of students with priority at their first choice. Default: 0.027, as in 2025; 0 for `paper` and beside classes. */
  priorityShare: option({
    rule: SHARE,
    flag: "--priority-share <share>",
    help: () =>
      `students with priority at their first choice (default: ${PRIORITY_SHARE}, or 0 with --siblings or --zones)`,
  }),
  /** The share of students with a sibling at their first or second choice, which is class 1 there. Default: 0. */
  siblings: option({
    rule: SHARE,
    flag: "--siblings <share>",
    help: () => "students with a sibling at their first or second choice (class 1), such as 0.15",
  }),
  /** The chance of living in the zone of each of the first three choices, which is class 2 there. Half that for later choices. Default: 0. */
  zones: option({
    rule: SHARE,
    flag: "--zones <share>",
    help: () =>
      "the chance of living in the zone of a top-three choice (class 2), such as 0.4; half that for later choices",
  }),
  /** The share of students who are one of a pair of twins, with one list. Default: 0. */
  twins: option({
    rule: SHARE,
    flag: "--twins <share>",
    help: () => "students who are one of twins, such as 0.02",
  }),
  /** The share of students who are one of a pair of friends. Default: 0. */
  friends: option({
    rule: SHARE,
    flag: "--friends <share>",
    help: () => "students who are one of a pair of friends",
  }),
  /** Groups and their relative sizes, such as `{ a: 1, b: 3 }`. They are drawn apart from the lists. */
  groups: option({
    rule: rule<ByName<number>>(
      (value) => isRecordOf(value, (size) => Number.isFinite(size) && (size as number) > 0),
      { code: "group-sizes", params: {} },
      "numbers by name",
    ),
    flag: "--groups <a=1,b=3>",
    help: () => "groups and their relative sizes",
  }),
  /** The schools that each student lists, for everyone or by level. Default: as in the demand. */
  listLength: option({
    rule: wholeNumberByLevel(0, MAX_LIST_LENGTH),
    flag: "--list-length <n>",
    help: () => "schools on each list, or by level as in havo=12,vwo=12",
  }),
  /** The chance that a choice is tied with the one before it. Default: 0. */
  ties: option({
    rule: SHARE,
    flag: "--ties <share>",
    help: () => "the chance that a choice is tied with the one before it",
  }),
  /** Each school's minimum, as a share of its seats. Default: the demand's own minimums, or none. */
  minimum: option({
    rule: SHARE,
    flag: "--minimum <share>",
    help: () => "each school's minimum as a share of its seats, such as 0.6",
  }),
} satisfies OptionTable;

export interface CohortOptions extends OptionValues<typeof COHORT_OPTIONS> {}
