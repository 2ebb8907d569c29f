import type { Warn } from "../../locales/warnings.js";
import type { SolverReport } from "../contract/evolution.js";
import type { Steps } from "../contract/steps.js";
import { minCostFlow } from "../exact/min-cost-flow.js";
import { BROKEN_RULE } from "../kernel/kernel.js";
import { compareScores, hasWishes, type Score, scoreRanks } from "../objective/objective.js";
import { renumberPrices } from "../objective/shuffle.js";
import { closeGap, type Gap, type Work } from "./close-gap.js";
import type { Best } from "./task.js";
import { movesBetween, moveUnlessWorse } from "./trial-moves.js";

export interface ProofTask {
  readonly bound: Score;
  /** Of the bound, under the problem's own numbers. */
  readonly prices: Float64Array;
  /** What the run may still spend, which its searches share. */
  readonly work: Work;
}

/** Gives the best individual to the solver, and takes back what that finds if the kernel agrees that it is better. */
export function* prove(
  best: Best,
  { bound, prices, work }: ProofTask,
  warn: Warn,
): Steps<SolverReport | undefined> {
  const { kernel, objective, individual, positions: polished } = best;
  const { scores } = kernel;
  const scoreNow = (): Score => ({
    unplaced: scores.unplaced[individual],
    cost: scores.cost[individual],
  });
  const own = kernel.positionsOf(individual);
  // A plain cost is a flow. Its weights also lack what the prover relies on: that one seat outweighs all ranks.
  const isPlain = !hasWishes(objective.wishes) && !objective.longExchanges;
  const isOpen = compareScores(scoreRanks(objective, polished), bound) > 0;
  const start = isPlain && isOpen ? minCostFlow(objective).positions : polished;
  moveUnlessWorse(best, movesBetween(own, start), own);
  if (scores.faults[individual] === 0 && compareScores(scoreNow(), bound) <= 0) return undefined;
  const evolved = kernel.positionsOf(individual);
  const others = [...scores.faults.keys()].filter((other) => scores.faults[other] < BROKEN_RULE);
  const gap: Gap = {
    objective,
    bound,
    prices: renumberPrices(prices, best),
    best: scoreNow(),
    population: () => [evolved, ...others.map((other) => kernel.positionsOf(other))],
    take: (found) =>
      moveUnlessWorse(best, movesBetween(evolved, found), evolved) ? scoreNow() : undefined,
  };
  return yield* closeGap(gap, work, warn);
}
