import { Random } from "../../base/random.js";
import type { FloorPlan } from "../contract/floor-plan.js";
import type { Method, Run } from "../contract/method.js";
import type { ExactOutcome, GeneticOutcome } from "../contract/outcome.js";
import { RULE_OPTION_NAMES } from "../contract/rule-options.js";
import type { Steps } from "../contract/steps.js";
import { settle } from "../exact/exchange-search.js";
import { Goal } from "../exact/goal.js";
import { minCostFlow } from "../exact/min-cost-flow.js";
import { findFloors } from "../floors/floors.js";
import { withUsualEvolution } from "../genetic/parameters.js";
import { compareScores, hasWishes } from "../objective/objective.js";
import { shuffleObjective } from "../objective/shuffle.js";
import { buildWishes } from "../objective/wishes.js";
import { goalWithin } from "./bounds.js";
import { keepPriority } from "./keep-priority.js";

export const optimal: Method = {
  description: "The optimum of the ranks alone: fewest unplaced, then the lowest cost",
  version: 2,
  strategyProof: false,
  honours: ["priorities"],
  options: [
    "objective",
    "noWorseThan",
    "waivePriorities",
    "protect",
    "prove",
    "timeLimit",
    ...RULE_OPTION_NAMES,
  ],
  run(run) {
    const floors = findFloors(run, { friendsWeight: 0 }, false);
    const own = { ...run, settings: { ...run.settings, twinsRule: "may-part" } } as const;
    const goal = goalWithin(own, { floors });
    return goal.objective.priority ? byCutOffs(own, goal, floors) : byFlow(own, goal, floors);
  },
};

/** No flow keeps priority, so this is the search of `genetic`, blind to all wishes. */
function* byCutOffs(run: Run, measured: Goal, floors?: FloorPlan): Steps<GeneticOutcome> {
  const settings = { ...withUsualEvolution(run.settings), start: undefined, fitness: undefined };
  const own = { ...run, settings };
  const { wishes } = measured.objective;
  if (!hasWishes(wishes)) return yield* keepPriority(own, measured, { floors });
  const blind = {
    ...measured.objective,
    wishes: buildWishes(run.problem, { friendsWeight: 0 }, false),
  };
  const outcome = yield* keepPriority(own, new Goal(blind), { floors });
  const { objective } = outcome.goal;
  const bounds = [outcome.goal.bound(), measured.bound()].sort(compareScores);
  const isSameUnit = objective.costs === blind.costs;
  const goal = isSameUnit ? measured.withBound(bounds[1]) : measured;
  return { ...outcome, goal, solver: undefined };
}

function byFlow({ settings }: Run, goal: Goal, floors?: FloorPlan): ExactOutcome {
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
  return { kind: "exact", positions: settled, goal, capacity: floors?.capacity };
}
