import type { RulesPrice } from "../../../solve/runner/rules-summary.js";
import { countOf, formatCount, listWith } from "../messages/phrases.js";
import { listRules, type RuleName } from "../messages/rule-names.js";

function describePlaces(placesLost: number): string {
  if (placesLost === 0) return "as many students";
  return countOf(
    Math.abs(placesLost),
    ...((placesLost > 0
      ? ["student fewer", "students fewer"]
      : ["student more", "students more"]) as [string, string]),
  );
}

export const RULE_TEXTS = {
  rulesKept: (rules: readonly RuleName[]) => `The rules kept are ${listRules(rules)}.`,
  rulesPrice: (
    price: RulesPrice & { placeRest?: boolean; withoutFloors?: boolean; withoutPriority?: boolean },
  ) => {
    const { placesLost, ranksAdded, rankSumWithout, exact, fixedOffList, twinSets } = price;
    const ranks =
      ranksAdded === 0
        ? "the same rank sum"
        : `a rank sum that is ${formatCount(Math.abs(ranksAdded))} ${ranksAdded > 0 ? "higher" : "lower"}`;
    const terms = [
      ...(fixedOffList ? ["a fixed school off the list counts as one rank past it"] : []),
      ...(price.withoutPriority ? ["priority does not count"] : []),
      ...(price.withoutFloors ? ["the lottery's promises do not count"] : []),
      ...(twinSets ? ["twins may be apart"] : []),
      ...(price.placeRest ? ["free seats are not yet given out"] : []),
    ];
    const here = terms.length > 0 ? ` In this comparison ${listWith("and", terms)}.` : "";
    return `Without the rules, the best allocation has a rank sum of ${formatCount(rankSumWithout)}. The best ${exact ? "" : "found "}with them places ${describePlaces(placesLost)}, at ${ranks}.${here}`;
  },
  schoolsClosed: (schools: readonly string[]) =>
    schools.length === 0
      ? "Every school reaches its minimum."
      : `${countOf(schools.length, "school stays", "schools stay")} closed, below the minimum: ${listWith("and", schools)}.`,
  placedUnchosen: (count: number) =>
    `${countOf(count, "student is", "students are")} at a school that they did not choose. They have no rank, and add nothing to the cost.`,
  notChosen: "Off the list",
};
