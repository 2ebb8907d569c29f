import type { Positions } from "../../model/market.js";
import type { SolverReport } from "../contract/evolution.js";
import type { Run } from "../contract/method.js";
import { proofProgress, type Steps } from "../contract/steps.js";
import { branchOnCutOffs, canBranch } from "../cut-offs/branch.js";
import { cutOffCalls } from "../cut-offs/calls.js";
import { Goal } from "../exact/goal.js";
import { tightenBound } from "../exact/lagrangian-bound.js";
import type { Standing } from "../exact/program/prover.js";
import { sureFloors } from "../exact/sure-floors.js";
import { closeGap, type Work } from "../genetic/close-gap.js";
import { compareScores, hasWishes, type Score } from "../objective/objective.js";

/** With more applications at open cut-offs, the integer program does not get past its first bound within the usual budget. */
const MOST_OPEN_ENTRIES = 12_000;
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

  // With friends, the bound of the ranks alone is mostly the lower one.
  if (canBranch(objective) && objective.wishes.friendsWeight === 0) {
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
  if (work.left <= 0) return ending("budget");

  const { tightened, openEntries } = withSureFloors(goal, best);
  if (compareScores(tightened.bound(), bound) > 0) bound = tightened.bound();
  if (compareScores(best, bound) === 0) return ending("proven");
  if (openEntries > MOST_OPEN_ENTRIES && work.left < Infinity) return ending("too-large");
  const prices = tightened.prices as Float64Array;
  const gap = { objective: tightened.objective, best, bound, prices, take };
  const solver = yield* closeGap({ ...gap, population: () => [positions] }, work, warn);
  return { positions, solver: { ...solver, before } };
}

/** Floors raise the bound, which makes further floors sure. */
function withSureFloors(first: Goal, best: Score): { tightened: Goal; openEntries: number } {
  for (let goal = first; ; ) {
    const { objective } = goal;
    goal.bound();
    const { floor, openEntries } = sureFloors(objective, goal.prices as Float64Array, best);
    const isSame = floor.every((last, student) => last === objective.floor[student]);
    if (isSame) return { tightened: goal, openEntries };
    goal = new Goal({ ...objective, floor }, tightenBound);
  }
}
