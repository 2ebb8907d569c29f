import { withoutPriorities } from "../../model/changed-problem.js";
import type { Positions } from "../../model/market.js";
import type { Problem } from "../../model/problem.js";
import type { Settings } from "../contract/options.js";
import { runStepsNow } from "../contract/steps.js";
import { cutOffCalls } from "../cut-offs/calls.js";
import { buildObjective } from "../exact/build.js";
import { minCostFlow } from "../exact/min-cost-flow.js";
import { searchCutOffs } from "../genetic/cut-off-search.js";
import { scalingParameters } from "../genetic/parameters.js";
import { narrow } from "../objective/narrow.js";
import { scoreRanks } from "../objective/objective.js";

/** It is only for a figure in a summary, which must not take longer than the method. */
const BRIEF = { population: 4, generations: 4 };

/** An allocation with good ranks that keeps all rules, whatever the priorities and wishes. */
export function bestWithReserves(
  problem: Problem,
  { method, seed, backend }: Settings,
  start: Positions,
): Positions | undefined {
  const cutOffs = { model: withoutPriorities(problem), onTop: false };
  const whole = buildObjective(problem, { friendsWeight: 0, cutOffs });
  const { objective, apply, restore } = narrow(whole, seed);
  const free = minCostFlow(objective).positions;
  const task = {
    objective,
    bound: scoreRanks(objective, free),
    parameters: scalingParameters({ method, seed, backend, ...BRIEF }, objective),
    starts: [apply(start), free],
  };
  const calls = cutOffCalls(backend, () => {});
  const { outcome, isPossible } = runStepsNow(searchCutOffs(calls, task, seed));
  return isPossible ? restore(outcome.positions) : undefined;
}
