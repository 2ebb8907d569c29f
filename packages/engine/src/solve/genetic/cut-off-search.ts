import { Random } from "../../base/random.js";
import type { Positions } from "../../model/market.js";
import type { GeneticOutcome } from "../contract/outcome.js";
import type { Steps } from "../contract/steps.js";
import { Colony, type CutOffCalls } from "../cut-offs/colony.js";
import { requireCutOffMemory } from "../kernel/memory-guard.js";
import { evolve } from "./evolve.js";
import type { Task } from "./task.js";

export interface CutOffTask extends Pick<Task, "objective" | "bound" | "parameters"> {
  /** Any allocations. The result is no worse than each of them that keeps all rules. */
  readonly starts: readonly Positions[];
}

interface CutOffsFound {
  readonly outcome: GeneticOutcome;
  /** Whether its allocation keeps all floors and limits. */
  readonly isPossible: boolean;
}

/** Evolves the cut-offs of an objective that `narrow` gave. */
export function* searchCutOffs(
  calls: CutOffCalls,
  task: CutOffTask,
  seed: string,
): Steps<CutOffsFound> {
  const { objective, parameters } = task;
  requireCutOffMemory(objective.market, parameters.population);
  const random = Random.fromSeed(seed, "cut-offs");
  const { population: size, mutation: mutationRate } = parameters;
  const setup = { objective, size, mutationRate, fewestUnplaced: task.bound.unplaced };
  const colony = new Colony(calls, setup, random);
  colony.draw(task.starts);
  const population = { kernel: colony, judge: { scores: colony.scores, update() {} }, objective };
  const evolved = yield* evolve(population, { ...task, seeksBound: true }, seed);
  const { best: individual, stopped, history } = evolved;
  const { generation: generations, unplaced, cost } = evolved.progress;
  return {
    outcome: {
      kind: "genetic",
      positions: colony.positionsOf(individual),
      goal: undefined,
      backend: colony.backend,
      parameters,
      evolution: { generations, stopped, unplaced, cost, polished: false },
      history,
      population,
    },
    isPossible: colony.scores.faults[individual] === 0,
  };
}
