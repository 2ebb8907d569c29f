// Goes on from an allocation that passes nobody over, with the solvers that know nothing of classes.
import { Random } from "../../base/random.js";
import type { Positions } from "../../model/market.js";
import type { GeneticParameters } from "../contract/evolution.js";
import type { GeneticOutcome } from "../contract/outcome.js";
import type { Steps } from "../contract/steps.js";
import { settle } from "../exact/exchange-search.js";
import { hasWishes, type Objective } from "../objective/objective.js";
import type { Shortened } from "../objective/shorten.js";
import { withinCutOffs } from "../objective/within-cut-offs.js";
import { evenChances } from "./equal-chances.js";
import { WITHIN_LIMITS } from "./limited-start.js";
import { settleBest } from "./polish.js";
import { createPopulation, search } from "./search.js";
import type { SearchRun, Task } from "./task.js";

export function* searchWithinCutOffs(
  run: SearchRun,
  start: Positions,
  task: Task,
): Steps<GeneticOutcome> {
  const within = withinCutOffs(task.objective, start);
  const { judge } = task;
  const outcome = yield* search(run, {
    ...task,
    ...startingAt(within, start),
    judge:
      judge &&
      ((kernel, shuffled) =>
        judge(kernel, { restore: (own) => within.restore(shuffled.restore(own)) })),
  });
  return { ...outcome, positions: within.restore(outcome.positions) };
}

/** Makes the exchanges in which a student gains and none loses. */
export function settleWithinCutOffs(
  run: SearchRun,
  objective: Objective,
  start: Positions,
  parameters: GeneticParameters,
): Positions {
  if (!hasWishes(objective.wishes)) return settleRanksWithinCutOffs(objective, start);
  return untilSettled(objective, start, (within, positions) =>
    settleWithWishes(run, { ...startingAt(within, positions), parameters }, positions === start),
  );
}

/** The same, for an objective without wishes. */
export function settleRanksWithinCutOffs(objective: Objective, start: Positions): Positions {
  return untilSettled(objective, start, (within, positions) =>
    settle(within.objective, within.apply(positions)),
  );
}

/** Each exchange may loosen a cut-off, and so allow another. */
function untilSettled(
  objective: Objective,
  start: Positions,
  settleOnce: (within: Shortened, positions: Positions) => Positions,
): Positions {
  for (let positions = start; ; ) {
    const within = withinCutOffs(objective, positions);
    const settled = within.restore(settleOnce(within, positions));
    if (settled.every((position, student) => position === positions[student])) return settled;
    positions = settled;
  }
}

function startingAt(
  { objective, apply }: Shortened,
  start: Positions,
): Pick<Task, "objective" | "floors" | "givenStart" | "withinLimits"> {
  const keptBy = apply(start);
  return {
    objective,
    floors: { floor: objective.floor, keptBy },
    givenStart: keptBy,
    withinLimits: objective.limits && WITHIN_LIMITS,
  };
}

function settleWithWishes(
  run: SearchRun,
  task: Omit<Task, "bound" | "seeksBound">,
  isFirst: boolean,
): Positions {
  const parameters = { ...task.parameters, population: 1 };
  const population = createPopulation(run, { ...task, parameters });
  const best = { ...population, individual: 0, positions: population.kernel.positionsOf(0) };
  if (isFirst && task.objective.wishes.hasTwins)
    evenChances(best, Random.fromSeed(run.settings.seed, "equal chances"));
  settleBest(best);
  best.kernel.release?.();
  return best.restore(best.positions);
}
