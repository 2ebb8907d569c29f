import { Random } from "../../base/random.js";
import type { Run } from "../contract/method.js";
import type { GeneticOutcome } from "../contract/outcome.js";
import type { Steps } from "../contract/steps.js";
import { withTop, worstRank } from "../exact/build.js";
import { type Work, workFor } from "../genetic/close-gap.js";
import { evenChances } from "../genetic/equal-chances.js";
import { WITHIN_LIMITS } from "../genetic/limited-start.js";
import { judgeByFitness } from "../genetic/own-fitness.js";
import { scalingParameters } from "../genetic/parameters.js";
import { prove } from "../genetic/prove.js";
import { search } from "../genetic/search.js";
import type { Task } from "../genetic/task.js";
import { mayClose } from "../objective/limits.js";
import { type Bounds, goalWithin, startOf } from "./bounds.js";
import { keepPriority } from "./keep-priority.js";

export function* optimise(run: Run, bounds: Bounds): Steps<GeneticOutcome> {
  const { problem, settings } = run;
  const { fitness } = settings;
  const { floors } = bounds;
  const goal = goalWithin(run, bounds);
  if (goal.objective.priority) return yield* keepPriority(run, goal, bounds);
  const work = workFor(settings);
  const parameters = scalingParameters(settings, goal.objective);
  const task: Task = {
    objective: goal.objective,
    bound: goal.bound(),
    prices: goal.prices,
    parameters,
    floors,
    seeksBound: !fitness,
    ...startOf(run, parameters, bounds.start),
    withinLimits: goal.objective.limits && WITHIN_LIMITS,
    judge: fitness && ((kernel, { restore }) => judgeByFitness(kernel, fitness, problem, restore)),
  };
  const searchFor = (own: Task): Steps<GeneticOutcome> =>
    search(run, { ...own, refine: refinement(run, own, work) });
  let { objective } = goal;
  let outcome = yield* searchFor(task);
  const after = outcome.solver?.after;
  const proved = after
    ? goal.withBound({ unplaced: after.boundUnplaced, cost: after.bound })
    : goal;
  // Twins and minimum sizes can put the lowest worst rank out of reach. Then the next rank is the one to keep within.
  const mayYield =
    settings.objective === "worst" &&
    (objective.wishes.hasTwins || mayClose(objective)) &&
    !fitness;
  while (
    mayYield &&
    outcome.evolution.stopped !== "cancelled" &&
    worstRank(objective.market, outcome.positions) > objective.costs.topCount
  ) {
    objective = withTop(objective, objective.costs.topCount + 1);
    outcome = yield* searchFor({ ...task, objective, bound: { ...task.bound, cost: 0 } });
  }
  return { ...outcome, goal: proved, capacity: floors?.capacity };
}

/** After the polish the solver closes the gap, and twins get the chances of single students. */
function refinement(
  { settings, warn }: Run,
  { bound, prices, parameters, seeksBound }: Task,
  work: Work,
): Task["refine"] {
  return function* (best, hasGap) {
    let solver: GeneticOutcome["solver"];
    if (prices && hasGap && parameters.prove !== "never") {
      solver = yield* prove(best, { bound, prices, work }, warn);
      best.positions = best.kernel.positionsOf(best.individual);
    }
    if (seeksBound && best.objective.wishes.hasTwins)
      evenChances(best, Random.fromSeed(settings.seed, "equal chances"));
    return solver;
  };
}
