import type { Generation, Population, StopReason } from "../contract/evolution.js";
import type { Steps } from "../contract/steps.js";
import { BROKEN_RULE, type Scores } from "../kernel/kernel.js";
import { History } from "./history.js";
import { createPlanner } from "./plan.js";
import { Restarts } from "./restarts.js";
import { fittest } from "./selection.js";
import { createStopRule } from "./stop-rule.js";
import type { Task } from "./task.js";

export interface Evolved {
  /** The fittest individual of the last population. */
  readonly best: number;
  readonly progress: Generation;
  readonly stopped: StopReason;
  readonly history: Generation[];
}

/** Runs generations on a kernel that holds a first population. The elite keeps the best so far. */
export function* evolve(
  population: Population,
  { parameters, bound, seeksBound }: Pick<Task, "parameters" | "bound" | "seeksBound">,
  seed: string,
): Steps<Evolved> {
  const { kernel, judge } = population;
  const { scores } = kernel;
  const planGeneration = createPlanner(population, parameters, seed);
  const stopRule = createStopRule(parameters, seeksBound ? bound : undefined);
  const restarts = parameters.restarts ? new Restarts(kernel, parameters.restarts) : undefined;
  const history = new History();
  for (let generation = 0; ; generation++) {
    judge.update();
    const best = fittest(judge.scores);
    const costs = ofPossible(scores, scores.cost);
    const progress = {
      generation,
      unplaced: scores.unplaced[best],
      cost: scores.cost[best],
      meanCost: costs.reduce((sum, cost) => sum + cost, 0) / costs.length,
      bound: bound.cost,
      boundUnplaced: bound.unplaced,
    };
    history.add(progress);
    const cancelled = yield {
      ...progress,
      costs,
      unplacedCounts: ofPossible(scores, scores.unplaced),
    };
    const byRule = stopRule(generation, judge.scores, best);
    const goesOn = !byRule || (byRule === "stalled" && restarts?.goOn(generation, progress));
    if (!goesOn || cancelled)
      return { best, progress, stopped: goesOn ? "cancelled" : byRule, history: history.points() };

    planGeneration(best);
    restarts?.replan(generation);
    kernel.breed();
  }
}

function ofPossible({ faults }: Scores, values: ArrayLike<number>): number[] {
  const kept: number[] = [];
  for (let individual = 0; individual < values.length; individual++) {
    if (faults[individual] < BROKEN_RULE) kept.push(values[individual]);
  }
  return kept;
}
