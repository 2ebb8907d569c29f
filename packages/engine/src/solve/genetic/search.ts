import type { Run } from "../contract/method.js";
import type { GeneticOutcome } from "../contract/outcome.js";
import type { Steps } from "../contract/steps.js";
import { evolve } from "./evolve.js";
import { finish } from "./finish.js";
import { createBreeding } from "./plan.js";
import { createPopulation } from "./population.js";
import { Restarts } from "./restarts.js";
import { createStopRule } from "./stop-rule.js";
import type { Task } from "./task.js";

/** One genetic run, from the first population to the finished allocation. */
export function* search(run: Run, task: Task): Steps<GeneticOutcome> {
  const { bound, parameters, seeksBound, fitness } = task;
  const population = createPopulation(run, task);
  const { kernel, judge, objective, restore } = population;
  const evolved = yield* evolve(
    kernel,
    judge,
    createBreeding(parameters, objective, judge.scores, run.settings.seed),
    createStopRule(parameters, seeksBound ? bound : undefined),
    bound,
    parameters.restarts ? new Restarts(kernel) : undefined,
  );
  const { positions, stopped, polished, solver } = yield* finish(run, population, evolved, task);
  const { generation: generations, unplaced, cost } = evolved.progress;
  const ownFitness = fitness && { fitness: -judge.scores.cost[evolved.best] };
  // Nobody looks at the last population of a run in a series.
  if (run.settings.inSeries) kernel.release?.();
  return {
    kind: "genetic",
    positions: restore(positions),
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
