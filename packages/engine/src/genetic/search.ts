import { Random } from "../base/random.js";
import type { GeneticParameters, StartMethod } from "../contract/evolution.js";
import type { FloorPlan } from "../contract/floors.js";
import type { Outcome, Run } from "../contract/method.js";
import type { Steps } from "../contract/steps.js";
import type { Kernel, Scores } from "../kernel/kernel.js";
import { hasWishes, type Objective, type Score } from "../objective/objective.js";
import { type Shuffled, shuffleObjective } from "../objective/shuffle.js";
import type { Positions } from "../problem/market.js";
import { evolve, type Judge } from "./evolve.js";
import { triesPerStudent } from "./parameters.js";
import type { Breeding } from "./plan.js";
import { Finisher } from "./polish.js";
import { describePopulation } from "./population.js";
import { roulette, tournament } from "./selection.js";
import { drawPopulation } from "./start.js";
import { createStopRule } from "./stop-rule.js";

export interface Task {
  readonly objective: Objective;
  readonly bound: Score;
  readonly parameters: GeneticParameters;
  /** Whether to stop at the bound, and to finish the best allocation with exchanges. */
  readonly seeksBound: boolean;
  readonly floors?: FloorPlan;
  /** The allocation to start from, where one was given. */
  readonly givenStart?: Positions;
  /** Takes the place of the cost. `restore` gives a genome the problem's own numbering. */
  readonly createJudge?: (kernel: Kernel, restore: Shuffled["restore"]) => Judge;
}

/** One genetic run, from the first population to the finished allocation. */
export function* search(run: Run, task: Task): Steps<Outcome> {
  const { bound, parameters, seeksBound, createJudge } = task;
  const { seed } = run.settings;
  const shuffled = shuffleObjective(task.objective, Random.fromSeed(seed, "numbering"));
  const { objective, restore } = shuffled;
  const setup = {
    objective,
    populationSize: parameters.population,
    crossoverOperator: parameters.crossoverOperator,
    mutationOperator: parameters.mutationOperator,
    mutationRate: triesPerStudent(parameters, objective.market.studentCount),
    randomState: Random.fromSeed(seed, "kernel").state,
  };
  const kernel = run.createKernel(setup);
  drawPopulation(
    kernel,
    task.givenStart ?? (parameters.start as StartMethod),
    run,
    shuffled,
    task.floors,
  );

  const judge = createJudge?.(kernel, restore) ?? { scores: kernel.scores, update() {} };
  const breeding = createBreeding(
    parameters,
    objective,
    judge.scores,
    Random.fromSeed(seed, "selection"),
  );
  const stopRule = createStopRule(parameters, seeksBound ? bound : undefined);
  const evolved = yield* evolve(kernel, judge, breeding, stopRule, bound.cost);

  let { stopped } = evolved;
  let polished = false;
  const finisher = new Finisher(objective, kernel, evolved.best);
  if (parameters.polish && stopped !== "bound" && stopped !== "cancelled") {
    polished = yield* finisher.polish(bound);
    if (!polished) stopped = "cancelled";
  }
  // Where each rank costs more than the one above, an optimum leaves nothing to settle.
  const rises = objective.costs.byPosition.every(
    (cost, position, all) => position === 0 || cost > all[position - 1],
  );
  const isSettled = rises && !hasWishes(objective.wishes) && (polished || stopped === "bound");
  if (seeksBound && !isSettled) finisher.settle();
  const { generation: generations, unplaced, cost } = evolved.progress;
  return {
    positions: restore(finisher.positions),
    backend: kernel.backend,
    evolution: {
      generations,
      stopped,
      unplaced,
      cost,
      polished,
      ...(createJudge && { fitness: -judge.scores.cost[evolved.best] }),
    },
    population: () => describePopulation(kernel, judge.scores, objective),
    history: evolved.history,
    parameters,
  };
}

function createBreeding(
  parameters: GeneticParameters,
  objective: Objective,
  scores: Scores,
  random: Random,
): Breeding {
  return {
    random,
    selector:
      parameters.selection === "tournament"
        ? tournament(scores, random)
        : roulette(scores, random, objective),
    operator: parameters.crossoverOperator,
    share: parameters.crossover,
    schoolCount: objective.nowhere,
  };
}
