import { Random } from "../../base/random.js";
import type { Population, SolverReport, StopReason } from "../contract/evolution.js";
import type { GeneticOutcome } from "../contract/outcome.js";
import type { Steps } from "../contract/steps.js";
import { seatPrices } from "../exact/relaxation.js";
import { hasWishes, type Objective } from "../objective/objective.js";
import { renumberPrices, shuffleObjective } from "../objective/shuffle.js";
import { evolve } from "./evolve.js";
import { triesPerStudent } from "./parameters.js";
import { polish, settleBest } from "./polish.js";
import { drawPopulation } from "./start.js";
import type { Best, SearchRun, Task } from "./task.js";

/** One genetic run, from the first population to the finished allocation. */
export function* search(run: SearchRun, task: Task): Steps<GeneticOutcome> {
  const { parameters } = task;
  const population = createPopulation(run, task);
  const { kernel, judge, restore } = population;
  const evolved = yield* evolve(population, task, run.settings.seed);
  const individual = evolved.best;
  const best = { ...population, individual, positions: kernel.positionsOf(individual) };
  const { stopped, polished, solver } = yield* finish(best, evolved.stopped, task);
  const { generation: generations, unplaced, cost } = evolved.progress;
  const ownFitness = task.judge && { fitness: -judge.scores.cost[individual] };
  // Nobody looks at the last population of a run in a series.
  if (run.settings.inSeries) kernel.release?.();
  return {
    kind: "genetic",
    positions: restore(best.positions),
    goal: undefined,
    backend: kernel.backend,
    // A receipt must replay on a machine where the solver does load.
    parameters: solver?.stopped === "failed" ? { ...parameters, prove: "never" } : parameters,
    solver,
    evolution: { generations, stopped, unplaced, cost, polished, ...ownFitness },
    history: evolved.history,
    population,
  };
}

/** The first population, under a shuffled numbering. */
export function createPopulation(
  run: SearchRun,
  task: Omit<Task, "bound" | "seeksBound">,
): Population & Omit<Best, "individual" | "positions"> {
  const { parameters, prices } = task;
  const { seed } = run.settings;
  const shuffled = shuffleObjective(task.objective, Random.fromSeed(seed, "numbering"));
  const { objective } = shuffled;
  const kernel = run.createKernel({
    objective,
    populationSize: parameters.population,
    crossoverOperator: parameters.crossoverOperator,
    mutationOperator: parameters.mutationOperator,
    mutationRate: triesPerStudent(parameters, objective.market.studentCount),
    boundPrices:
      prices && objective.wishes.hasTwins
        ? seatPrices(objective, renumberPrices(prices, shuffled))
        : undefined,
    randomState: Random.fromSeed(seed, "kernel").state,
  });
  drawPopulation(kernel, run, task, shuffled);
  const judge = task.judge?.(kernel, shuffled) ?? { scores: kernel.scores, update() {} };
  return { ...shuffled, kernel, judge };
}

/** The polish, the task's own refinement and the last exchanges, as far as they apply. */
function* finish(
  best: Best,
  afterEvolution: StopReason,
  task: Task,
): Steps<{ stopped: StopReason; polished: boolean; solver?: SolverReport }> {
  let stopped = afterEvolution;
  let polished = false;
  const hasGap = (): boolean => stopped !== "bound" && stopped !== "cancelled";
  if (task.parameters.polish && hasGap()) {
    polished = yield* polish(best, task);
    if (!polished) stopped = "cancelled";
  }
  const solver = task.refine && (yield* task.refine(best, hasGap()));
  if (solver?.stopped === "cut-short") stopped = "cancelled";
  const isSettled = (polished || stopped === "bound") && optimumIsSettled(best.objective);
  if (task.seeksBound && !isSettled) settleBest(best);
  return { stopped, polished, solver };
}

/** Without wishes, and where each rank costs more than the one above, an optimum leaves nothing to settle. */
export function optimumIsSettled({ costs, wishes }: Objective): boolean {
  const rises = costs.byTier.every((cost, tier, all) => tier === 0 || cost > all[tier - 1]);
  return rises && !hasWishes(wishes);
}
