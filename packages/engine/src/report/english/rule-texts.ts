import { countOf, formatCount, listWith } from "../../base/english/phrases.js";
import { listRules, type RuleName } from "../../base/english/rule-names.js";
import type { Catalogue } from "../../base/message.js";
import type { RulesPrice } from "../../runner/rules-summary.js";

function describePlaces(placesLost: number): string {
  if (placesLost === 0) return "cost no place";
  return `leave ${countOf(Math.abs(placesLost), placesLost > 0 ? "more student" : "fewer student")} unplaced`;
}

export const RULE_TEXTS = {
  "rules-kept": ({ rules }: { rules: readonly RuleName[] }) =>
    `The rules kept are ${listRules(rules)}.`,
  "rules-price": ({ placesLost, ranksAdded, rankSumWithout, exact }: RulesPrice) => {
    const [from, to] = [rankSumWithout, rankSumWithout + ranksAdded].map(formatCount);
    const ranks =
      ranksAdded === 0
        ? `leave the rank sum at ${from}`
        : `take the rank sum of the placed from ${from} to ${to}`;
    const caution = exact
      ? ""
      : " That is for the best allocation found; a better one may keep them too.";
    return `Against the optimum without them, the rules ${describePlaces(placesLost)}, and ${ranks}.${caution}`;
  },
  "schools-closed": ({ schools }: { schools: readonly string[] }) =>
    schools.length === 0
      ? "Every school reaches its minimum."
      : `${countOf(schools.length, "school stays", "schools stay")} closed, below the minimum: ${listWith("and", schools)}.`,
  "placed-unchosen": ({ count }: { count: number }) =>
    `${countOf(count, "student is", "students are")} at a school that they did not choose. They have no rank, and add nothing to the cost.`,
  "not-chosen": () => "Not chosen",
} satisfies Catalogue;
