import type { Warn } from "../../locales/warnings.js";
import type { ProofProgress, SolverReport } from "../contract/evolution.js";
import type { Job, Steps } from "../contract/steps.js";
import { minCostFlow } from "../exact/min-cost-flow.js";
import { type Ending, Prover } from "../exact/program/prover.js";
import { BROKEN_RULE } from "../kernel/kernel.js";
import { compareScores, hasWishes, type Score, scoreRanks } from "../objective/objective.js";
import { renumberPrices } from "../objective/shuffle.js";
import type { Best } from "./task.js";
import { movesBetween, moveUnlessWorse } from "./trial-moves.js";

export interface ProofTask {
  readonly bound: Score;
  /** Of the bound, under the problem's own numbers. */
  readonly prices: Float64Array;
  /** What the run may still spend, which its searches share. */
  readonly work: { left: number };
}

/** What `--prove auto` may spend, in the solver's units. A thousand take about a second. */
export const USUAL_WORK = 9_000;
/** Setting up the program costs this much for each entry of the lists. */
const WORK_BY_ENTRY = 0.01;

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
  const standing = (known: Score): ProofProgress => ({
    ...scoreNow(),
    bound: known.cost,
    boundUnplaced: known.unplaced,
  });
  const before = standing(bound);
  const setUp = WORK_BY_ENTRY * objective.market.listSchool.length;
  if (work.left < 2 * setUp)
    return { stopped: USUAL_WORK < 2 * setUp ? "too-large" : "budget", before, after: before };
  work.left -= setUp;

  const evolved = kernel.positionsOf(individual);
  const others = [...scores.faults.keys()].filter((other) => scores.faults[other] < BROKEN_RULE);

  const population = [evolved, ...others.map((other) => kernel.positionsOf(other))];
  const prover = new Prover(
    { objective, population, bound, prices: renumberPrices(prices, best) },
    work,
  );

  const rounds = prover.rounds();
  let ending: Ending | undefined;
  let next = rounds.next();
  while (!next.done && !ending) {
    const job: Job = { round: next.value };
    const isCut = yield job;
    if (!job.answer) {
      warn({ code: "no-solver", params: { reason: job.failure ?? "" } });
      return { stopped: "failed", before, after: before };
    }
    next = rounds.next(job.answer);
    if (isCut && !next.done) ending = "cut";
  }
  ending ??= next.value as Ending;

  const isKept = moveUnlessWorse(best, movesBetween(evolved, prover.best()), evolved);
  const proved = prover.bound();
  if (ending === "failed" || !isKept || compareScores(proved, scoreNow()) > 0) {
    warn({ code: "solver-distrusted", params: {} });
    return { stopped: "rejected", before, after: standing(bound) };
  }
  return { stopped: ending === "cut" ? "cut-short" : ending, before, after: standing(proved) };
}
