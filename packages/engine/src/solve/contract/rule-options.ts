import type { OptionValues, RunOptionTable } from "../../base/option.js";
import { runOption } from "../../base/option.js";
import { oneOf, SWITCH } from "../../base/rule.js";

const TWINS_RULES = ["together", "over-capacity", "may-part"] as const;
export type TwinsRule = (typeof TWINS_RULES)[number];

/** The admission rules that are no column. None has a default to record, so a run without them records nothing. */
export const RULE_OPTIONS = {
  /** A school that has rows in the priorities admits only the students in them. */
  onlyRanked: runOption({
    rule: SWITCH,
    flag: "--only-ranked",
    help: () => "a school with rows in the priorities admits only the students in them",
    topic: "rules",
    recorded: "where read",
  }),
  /** Last of all, the unplaced get free seats that the rules allow, by the seed. Their rank is null. */
  placeRest: runOption({
    rule: SWITCH,
    flag: "--place-rest",
    help: () => "last of all, the unplaced get free seats at schools that they did not choose",
    topic: "rules",
    recorded: "where read",
  }),
  /** Whether reserved seats are filled `first` (default), or `on-top` of what a group wins in the open seats. */
  reserves: runOption({
    rule: oneOf(["first", "on-top"]),
    flag: "--reserves <first|on-top>",
    help: () => "fill reserved seats first (default), or after the open seats",
    topic: "rules",
    recorded: "where read",
  }),
  /**
   * For twins at a school's last seat. Under `together` (default) they go on, and the seat passes to the next student.
   * Under `over-capacity` all are admitted, and under `may-part` only those who fit.
   */
  twinsRule: runOption({
    rule: oneOf(TWINS_RULES),
    flag: "--twins-rule <rule>",
    help: () =>
      "twins at a school's last seat go on together (default), are admitted over-capacity, or may-part",
    topic: "rules",
    recorded: "where read",
  }),
  /** With `friends`, they draw one lottery number, as twins do. */
  shareNumber: runOption({
    rule: oneOf(["friends"]),
    flag: "--share-number <friends>",
    help: () => "in lotteries, friends draw one number, as twins do",
    topic: "rules",
    recorded: "where read",
  }),
} satisfies RunOptionTable;

export interface RuleOptions extends OptionValues<typeof RULE_OPTIONS> {}

export const RULE_OPTION_NAMES = /* @__PURE__ */ Object.keys(RULE_OPTIONS) as (keyof RuleOptions)[];

export function twinsRuleOf({ twinsRule = "together" }: Pick<RuleOptions, "twinsRule">): TwinsRule {
  return twinsRule;
}

export function keepsTwins(options: Pick<RuleOptions, "twinsRule">): boolean {
  return twinsRuleOf(options) !== "may-part";
}
