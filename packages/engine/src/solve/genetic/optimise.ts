import type { Positions } from "../../model/market.js";
import type { FloorPlan } from "../contract/floor-plan.js";
import type { ProofTask, Run } from "../contract/method.js";
import type { GeneticOutcome } from "../contract/outcome.js";
import { releaseQuotas } from "../contract/reserve-floors.js";
import { keepsTwins } from "../contract/rule-options.js";
import type { Steps } from "../contract/steps.js";
import { withTop, worstRank } from "../exact/build.js";
import type { Goal } from "../exact/goal.js";
import { mayClose } from "../objective/limits.js";
import { scalingParameters, USUAL_WORK } from "./parameters.js";
import { search } from "./search.js";
import type { Task } from "./task.js";

/** What a search keeps to, beside the options. */
export interface Bounds {
  readonly floors: FloorPlan | undefined;
  /** By student, 1 for those who must have a seat. */
  readonly seated?: Uint8Array;
  /** In place of the start that the options give. */
  readonly start?: Positions;
}

export interface Optimised {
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
  const { settings } = run;
  const { fitness } = settings;
  const keepTwins = keepsTwins(settings);
  const { floors } = bounds;
  const goal = goalWithin(run, bounds);
  const parameters = earlier?.parameters ?? scalingParameters(run, goal.objective);
  const task: Omit<Task, "objective"> = {
    bound: goal.bound(),
    prices: goal.prices,
    parameters,
    floors,
    seeksBound: !fitness,
    proof:
      (parameters.prove ?? "never") !== "never"
        ? { work, isLast: (positions) => !releaseQuotas(run.problem, floors, positions, keepTwins) }
        : undefined,
    givenStart: earlier?.positions ?? bounds.start ?? givenStart(run),
    fitness,
  };
  let { objective } = goal;
  let outcome = yield* search(run, { ...task, objective });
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
    outcome = yield* search(run, { ...task, objective, bound: { ...task.bound, cost: 0 } });
  }
  return { ...outcome, goal: proved, capacity: floors?.capacity };
}

export function givenStart({
  problem,
  extras,
  settings: { start, placeRest },
}: Run): Task["givenStart"] {
  return typeof start === "object" ? extras.readStart?.(problem, start, placeRest) : undefined;
}
