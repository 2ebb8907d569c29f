import { countLoads, type Positions } from "../../model/market.js";
import type { Problem } from "../../model/problem.js";
import type { Settings } from "../contract/options.js";
import { type TwinsRule, twinsRuleOf } from "../contract/rule-options.js";

export interface TwinsAboveCapacity {
  /** Under the twins' rule `over-capacity`, where there are any: the schools that have more students than seats. */
  readonly overCapacity?: readonly { readonly school: string; readonly seats: number }[];
}

/** The rule as a record has it: only where there are twins, or it was given. */
export function recordedTwinsRule({ twins }: Problem, settings: Settings): TwinsRule | undefined {
  return twins.length > 0 ? twinsRuleOf(settings) : settings.twinsRule;
}

export function overCapacityIn(
  { market, schools }: Problem,
  positions: Positions,
  { twinsRule }: Settings,
): TwinsAboveCapacity {
  if (twinsRule !== "over-capacity") return {};
  const loads = countLoads(market, positions);
  const overCapacity = schools
    .map(({ id, capacity }, school) => ({ school: id, seats: loads[school] - capacity }))
    .filter(({ seats }) => seats > 0);
  return overCapacity.length > 0 ? { overCapacity } : {};
}
