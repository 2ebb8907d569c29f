// Apart from the other cohort options, which the widget bundles.
import type { OptionTable } from "../../base/option.js";
import { option } from "../../base/option.js";
import { numberBetween } from "../../base/rule.js";

export const COHORT_RULE_OPTIONS = {
  /** The chance that a choice is tied with the one before it. Default: 0. */
  ties: option({
    rule: numberBetween(0, 1),
    default: 0,
    flag: "--ties <share>",
    help: () => "the chance that a choice is tied with the one before it",
  }),
  /** Each school's minimum, as a share of its seats. Default: the demand's own minimums, or none. */
  minimum: option({
    rule: numberBetween(0, 1),
    flag: "--minimum <share>",
    help: () => "each school's minimum as a share of its seats, such as 0.6",
  }),
} satisfies OptionTable;
