import type { Positions } from "../../model/market.js";
import type { SolverReport } from "../contract/evolution.js";
import type { Run } from "../contract/method.js";
import { proofProgress, type Steps } from "../contract/steps.js";
import { branchOnCutOffs, canBranch } from "../cut-offs/branch.js";
import { cutOffCalls } from "../cut-offs/calls.js";
import type { Goal } from "../exact/goal.js";
import type { Standing } from "../exact/program/prover.js";
import { closeGap, type Work } from "../genetic/close-gap.js";
import { compareScores, hasWishes, type Score } from "../objective/objective.js";

/** With priority, the integer program of a larger market does not get past its first bound within the usual budget. */
const MOST_ENTRIES_WITHIN_BUDGET = 12_000;
/** With wishes the kernel proves only a bound, so it leaves the rest of the work to the integer program. */
const MOST_UNITS_FOR_A_BOUND = 3_000;

interface Task {
  /** Of an objective that `narrow` gave. */
  readonly goal: Goal;
  readonly start: Positions;
  readonly work: Work;
  scoreOf(positions: Positions): Score;
}

/** Closes the gap by branching in the kernel where it can, and then by the integer program. */
export function* proveWithPriority(
  { settings, warn }: Run,
  { goal, start, work, scoreOf }: Task,
): Steps<{ positions: Positions; solver: SolverReport }> {
  const { objective } = goal;
  let [positions, best, bound] = [start, scoreOf(start), goal.bound()];
  const before = proofProgress({ best, bound });
  const take = (found: Positions): Score | undefined => {
    if (compareScores(scoreOf(found), best) > 0) return undefined;
    [positions, best] = [found, scoreOf(found)];
    return best;
  };
  const ending = (
    stopped: SolverReport["stopped"],
  ): { positions: Positions; solver: SolverReport } => ({
    positions,
    solver: { stopped, before, after: proofProgress({ best, bound }) },
  });

  if (canBranch(objective)) {
    const isPlain = !hasWishes(objective.wishes);
    const standingWith = (own: Standing): Standing => ({
      best: isPlain ? own.best : best,
      bound: compareScores(own.bound, bound) > 0 ? own.bound : bound,
    });
    const mostUnits = Math.min(work.left, isPlain ? Infinity : MOST_UNITS_FOR_A_BOUND);
    const calls = cutOffCalls(settings.backend, warn);
    const branched = yield* branchOnCutOffs(calls, { objective, start, mostUnits, standingWith });
    work.left -= branched.units;
    if (!objective.wishes.hasTwins) take(branched.positions);
    ({ bound } = standingWith({ best, bound: branched.bound }));
    if (branched.isCut) return ending("cut-short");
    if (compareScores(best, bound) === 0) return ending("proven");
  }
  const isTooLarge = objective.market.listSchool.length > MOST_ENTRIES_WITHIN_BUDGET;
  if (work.left <= 0 || (isTooLarge && work.left < Infinity))
    return ending(canBranch(objective) ? "budget" : "too-large");
  const prices = goal.prices as Float64Array;
  const gap = { objective, best, bound, prices, take, population: () => [positions] };
  const solver = yield* closeGap(gap, work, warn);
  return { positions, solver: { ...solver, before } };
}
