import { Random } from "../../base/random.js";
import type { Population, StartMethod } from "../contract/evolution.js";
import type { Run } from "../contract/method.js";
import { seatPrices } from "../exact/relaxation.js";
import type { Shuffled } from "../objective/shuffle.js";
import { renumberPrices, shuffleObjective } from "../objective/shuffle.js";
import { triesPerStudent } from "./parameters.js";
import { drawPopulation } from "./start.js";
import type { Task } from "./task.js";

/** The first population of a run, under a shuffled numbering. */
export function createPopulation(run: Run, task: Task): Population & Shuffled {
  const { parameters, fitness } = task;
  const { seed } = run.settings;
  const shuffled = shuffleObjective(task.objective, Random.fromSeed(seed, "numbering"));
  const { objective, restore } = shuffled;
  const prices = task.prices ? renumberPrices(task.prices, shuffled) : undefined;
  const kernel = run.createKernel({
    objective,
    populationSize: parameters.population,
    crossoverOperator: parameters.crossoverOperator,
    mutationOperator: parameters.mutationOperator,
    mutationRate: triesPerStudent(parameters, objective.market.studentCount),
    boundPrices: prices && objective.wishes.hasTwins ? seatPrices(objective, prices) : undefined,
    randomState: Random.fromSeed(seed, "kernel").state,
  });
  const start = task.givenStart ?? (parameters.start as StartMethod);
  drawPopulation(kernel, start, run, shuffled, task.floors);
  const ownJudge = fitness && run.extras.judgeByFitness?.(kernel, fitness, run.problem, restore);
  const judge = ownJudge || { scores: kernel.scores, update() {} };
  return { ...shuffled, kernel, judge };
}
