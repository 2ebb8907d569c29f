import { Random } from "../../base/random.js";
import type { FloorPlan } from "../contract/floor-plan.js";
import type { Method, Run } from "../contract/method.js";
import type { ExactOutcome } from "../contract/outcome.js";
import { RULE_OPTION_NAMES } from "../contract/rule-options.js";
import { settle } from "../exact/exchange-search.js";
import { minCostFlow } from "../exact/min-cost-flow.js";
import { findFloors } from "../floors/floors.js";
import { releaseQuotas } from "../floors/reserve-floors.js";
import { shuffleObjective } from "../objective/shuffle.js";

export const optimal: Method = {
  description: "The exact optimum, by min-cost flow: fewest unplaced, then the lowest cost",
  version: 1,
  strategyProof: false,
  honours: ["priorities"],
  options: ["objective", "noWorseThan", "waivePriorities", "protect", ...RULE_OPTION_NAMES],
  run(run) {
    let plan = findFloors(run, false);
    for (;;) {
      const outcome = solve(run, plan);
      plan = releaseQuotas(run.problem, plan, outcome.positions, false);
      if (!plan) return outcome;
    }
  },
};

function solve(run: Run, plan: FloorPlan | undefined): ExactOutcome {
  const { settings } = run;
  const { floor, capacity, quotas } = plan ?? {};
  const goal = run.goal(settings, { floor, capacity, quotas });
  const { objective, restore, newSchool } = shuffleObjective(
    goal.objective,
    Random.fromSeed(settings.seed, "numbering"),
  );
  const { positions, prices } = minCostFlow(objective);
  // Where two ranks cost the same, an optimum can leave students who would all gain by moving.
  const mayTie = settings.objective?.startsWith("weights:");
  const settled = restore(mayTie ? settle(objective, positions) : positions);
  goal.learnFrom(
    settled,
    Float64Array.from(newSchool, (school) => prices[school]),
  );
  return { kind: "exact", positions: settled, goal, capacity };
}
