import type { Steps } from "../contract/steps.js";
import { type Score, scoreRanks } from "../objective/objective.js";
import type { Colony } from "./colony.js";

/** The kernel's work in one of the solver's units, of which a thousand take about a second. */
const WORK_BY_UNIT = 280_000;
const UNITS_BY_STEP = 10;

/**
 * The kernel's branch and bound over cut-offs. It turns the individual into the best allocation that it finds, and gives
 * the bound that it proves. It knows no wishes, minimum sizes or reserved seats.
 */
export function* branchOnCutOffs(
  colony: Colony,
  individual: number,
  fillsUp: boolean,
  mostUnits: number,
): Steps<{ bound: Score; units: number; isCut: boolean }> {
  const { calls, objective } = colony;
  const proof = calls.beginProof(colony.handle, individual, objective.costs.step, fillsUp);
  const standing = (): { best: Score; bound: Score } => {
    const best = scoreRanks(objective, colony.positionsOf(individual));
    const seat = objective.costs.unplaced;
    // Whole weights may be too large to count exactly.
    const cost = best.cost - calls.gapOf(proof);
    const fewer = Math.ceil(Math.max(0, -cost) / seat);
    return { best, bound: { unplaced: best.unplaced - fewer, cost: cost + fewer * seat } };
  };
  let [units, isCut] = [0, false];
  while (!isCut && units < mostUnits && calls.advanceProof(proof, UNITS_BY_STEP * WORK_BY_UNIT)) {
    units += UNITS_BY_STEP;
    isCut = yield { standing };
  }
  return { bound: standing().bound, units, isCut };
}
