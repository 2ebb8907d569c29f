// An allocation has one cost, whoever made it and whichever task measures it. Bounds differ in their rules.

import type { Positions } from "../../model/market.js";
import { isSplit } from "../audit/possible.js";
import type { Outcome } from "../contract/outcome.js";
import { goalOf } from "../contract/outcome.js";
import type { Goal } from "../exact/goal.js";
import type { CostOptions } from "../objective/cost-options.js";
import type { Runner } from "./runner.js";

/** For an allocation that was made under the input's rules alone, or that is compared with such ones. */
export function commonGoal(runner: Runner, options: CostOptions, capacity?: Int32Array): Goal {
  return runner.goal(options, { capacity, roomForTwins: true });
}

/** For a method's own result, with the rules that the method kept. */
export function ownGoal(runner: Runner, options: CostOptions, outcome: Outcome): Goal {
  const { capacity } = outcome;
  const goal = goalOf(outcome);
  if (!goal) return commonGoal(runner, options, capacity);
  const { costs, wishes, floor, longExchanges, keepsSeats, assured } = goal.objective;
  const lacksRoom =
    costs.beyondTop > 0 && !longExchanges && !wishes.hasTwins && runner.problem.twins.length > 0;
  const seated = keepsSeats ? assured : undefined;
  return lacksRoom ? runner.goal(options, { capacity, floor, seated, roomForTwins: true }) : goal;
}

/** For an allocation from anywhere. The bound keeps twins together only if the allocation does. */
export function auditGoal(
  runner: Runner,
  options: CostOptions,
  positions: Positions,
  capacity: Int32Array,
): Goal {
  const { market, twins } = runner.problem;
  const apart = commonGoal(runner, options, capacity);
  if (twins.length === 0 || twins.some((set) => isSplit(market, positions, set))) return apart;
  const together = runner.goal(options, { capacity, keepTwins: true });
  // Both bounds hold. The one that keeps twins leaves out their friends, so the other may be higher.
  return apart.bound().cost > together.bound().cost ? apart : together;
}
