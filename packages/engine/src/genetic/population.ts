import { Random } from "../base/random.js";
import type { PopulationEntry, StartMethod } from "../contract/evolution.js";
import type { Run } from "../contract/method.js";
import { BROKEN_RULE, type Kernel } from "../kernel/kernel.js";
import type { Shuffled } from "../objective/shuffle.js";
import { shuffleObjective } from "../objective/shuffle.js";
import { schoolAt } from "../problem/market.js";
import type { Judge } from "./evolve.js";
import { judgeByFitness } from "./own-fitness.js";
import { triesPerStudent } from "./parameters.js";
import { isFitter } from "./selection.js";
import { drawPopulation } from "./start.js";
import type { Task } from "./task.js";

/** A kernel's individuals. They are allocations of the shuffled objective. */
export interface Population extends Shuffled {
  readonly kernel: Kernel;
  readonly judge: Judge;
}

/** The first population of a run. */
export function createPopulation(run: Run, task: Task): Population {
  const { parameters, fitness } = task;
  const { seed } = run.settings;
  const shuffled = shuffleObjective(task.objective, Random.fromSeed(seed, "numbering"));
  const { objective, restore } = shuffled;
  const kernel = run.createKernel({
    objective,
    populationSize: parameters.population,
    crossoverOperator: parameters.crossoverOperator,
    mutationOperator: parameters.mutationOperator,
    mutationRate: triesPerStudent(parameters, objective.market.studentCount),
    randomState: Random.fromSeed(seed, "kernel").state,
  });
  const start = task.givenStart ?? (parameters.start as StartMethod);
  drawPopulation(kernel, start, run, shuffled, task.floors);
  const judge = fitness
    ? judgeByFitness(kernel, fitness, run.problem, restore)
    : { scores: kernel.scores, update() {} };
  return { ...shuffled, kernel, judge };
}

/** The distinct allocations in a population, fittest first. */
export function describePopulation({
  kernel,
  judge: { scores },
  objective,
}: Population): PopulationEntry[] {
  const { market, nowhere } = objective;
  const distinct: { individual: number; frequency: number }[] = [];
  for (let individual = 0; individual < scores.cost.length; individual++) {
    const same = distinct.find(
      (other) =>
        scores.cost[other.individual] === scores.cost[individual] &&
        kernel.compare(other.individual, individual) === 0,
    );
    if (same) same.frequency++;
    else distinct.push({ individual, frequency: 1 });
  }
  distinct.sort(
    ({ individual: first }, { individual: second }) =>
      Number(isFitter(scores, second, first)) - Number(isFitter(scores, first, second)),
  );
  return distinct.map(({ individual, frequency }) => {
    const possible = scores.faults[individual] < BROKEN_RULE;
    const positions = kernel.positionsOf(individual);
    let placed = 0;
    let rankSum = 0;
    for (let student = 0; student < market.studentCount; student++) {
      if (schoolAt(market, student, positions[student]) >= nowhere) continue;
      placed++;
      rankSum += positions[student] + 1;
    }
    const meanRank = possible && placed > 0 ? rankSum / placed : null;
    return { frequency, possible, unplaced: market.studentCount - placed, meanRank };
  });
}
