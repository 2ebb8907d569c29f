import { Random } from "../../base/random.js";
import type { Positions } from "../../model/market.js";
import { readStart } from "../audit/assignments.js";
import type { FloorPlan } from "../contract/floor-plan.js";
import type { Run } from "../contract/method.js";
import type { GeneticOutcome } from "../contract/outcome.js";
import { keepsTwins } from "../contract/rule-options.js";
import type { Steps } from "../contract/steps.js";
import { withTop, worstRank } from "../exact/build.js";
import type { Goal } from "../exact/goal.js";
import { releaseQuotas } from "../floors/reserve-floors.js";
import { mayClose } from "../objective/limits.js";
import { evenChances } from "./equal-chances.js";
import { WITHIN_LIMITS } from "./limited-start.js";
import { judgeByFitness } from "./own-fitness.js";
import { scalingParameters } from "./parameters.js";
import { type ProofTask, prove, USUAL_WORK } from "./prove.js";
import { search } from "./search.js";
import type { Task } from "./task.js";

/** What a search keeps to, beside the options. */
interface Bounds {
  readonly floors: FloorPlan | undefined;
  /** By student, 1 for those who must have a seat. */
  readonly seated?: Uint8Array;
  /** In place of the start that the options give. */
  readonly start?: Positions;
}

interface Optimised {
  readonly outcome: GeneticOutcome;
  /** Those of its last search. */
  readonly floors: FloorPlan | undefined;
}

/** Searches again for as long as a quota of reserved seats turns out to be needless. */
export function* optimise(run: Run, bounds: Bounds): Steps<Optimised> {
  const { problem, settings } = run;
  const work = { left: settings.prove === "always" ? Infinity : USUAL_WORK };
  let { floors } = bounds;
  let earlier: GeneticOutcome | undefined;
  for (;;) {
    const outcome: GeneticOutcome = yield* searchWithin(run, { ...bounds, floors }, work, earlier);
    const released =
      outcome.evolution.stopped !== "cancelled"
        ? releaseQuotas(problem, floors, outcome.positions, keepsTwins(settings))
        : undefined;
    if (!released) return { outcome, floors };
    [earlier, floors] = [outcome, released];
  }
}

export function goalWithin({ goal, settings }: Run, { floors, seated }: Bounds): Goal {
  const { floor, capacity, quotas } = floors ?? {};
  return goal(settings, { floor, capacity, quotas, seated, keepTwins: keepsTwins(settings) });
}

/** A later search starts where the one before it ended, and keeps its parameters, since a receipt records one set. */
function* searchWithin(
  run: Run,
  bounds: Bounds,
  work: ProofTask["work"],
  earlier?: GeneticOutcome,
): Steps<GeneticOutcome> {
  const { problem, settings } = run;
  const { fitness } = settings;
  const { floors } = bounds;
  const goal = goalWithin(run, bounds);
  const parameters = earlier?.parameters ?? scalingParameters(settings, goal.objective);
  const task: Task = {
    objective: goal.objective,
    bound: goal.bound(),
    prices: goal.prices,
    parameters,
    floors,
    seeksBound: !fitness,
    ...startOf(run, earlier?.positions ?? bounds.start),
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
  { problem, settings, warn }: Run,
  { bound, prices, parameters, floors, seeksBound }: Task,
  work: ProofTask["work"],
): Task["refine"] {
  // A proof is not worth it for an allocation from which another search will start.
  const isLast = (positions: Positions): boolean =>
    !releaseQuotas(problem, floors, positions, keepsTwins(settings));
  return function* (best, hasGap) {
    let solver: GeneticOutcome["solver"];
    if (prices && hasGap && parameters.prove !== "never" && isLast(best.restore(best.positions))) {
      solver = yield* prove(best, { bound, prices, work }, warn);
      best.positions = best.kernel.positionsOf(best.individual);
    }
    if (seeksBound && best.objective.wishes.hasTwins)
      evenChances(best, Random.fromSeed(settings.seed, "equal chances"));
    return solver;
  };
}

/** `from` goes before the option. */
export function startOf(run: Run, from?: Positions): Pick<Task, "givenStart" | "lottery"> {
  const { start, placeRest } = run.settings;
  if (from) return { givenStart: from };
  if (typeof start === "object") return { givenStart: readStart(run.problem, start, placeRest) };
  const isLottery = start === "da-stb" || start === "da-mtb";
  return isLottery ? { lottery: (seed) => run.lottery(start, seed).positions } : {};
}
