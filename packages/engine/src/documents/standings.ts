// Which methods of a comparison do best, as far as its draws can tell.
import { tQuantile } from "../base/interval.js";
import type { MethodComparison } from "../tasks/compare/types.js";
import { scaleOf } from "./measures.js";

/** A mean rank counts only those with a school of their list, so a method must not win by leaving others out. */
const CRITERIA = ["unplaced", "notChosen", "meanRank"] as const;
const ROUNDING_ERROR = 1e-9;

/**
 * Whether a row is clearly better, by the first criterion on which the two clearly differ. A comparison does not keep
 * its draws, but however two measures move together, the deviation of their difference is at most the sum of theirs.
 * So what is clear here is clear to a paired t-test at 95% too.
 */
export function beats(one: MethodComparison, other: MethodComparison, draws: number): boolean {
  for (const criterion of CRITERIA) {
    const [first, second] = [one.measures[criterion], other.measures[criterion]];
    if (!first || !second) continue;
    const noise =
      draws < 2 ? 0 : (tQuantile(draws - 1) * (first.sd + second.sd)) / Math.sqrt(draws);
    const shownStep = 10 ** -scaleOf(criterion, "report").decimals;
    const difference = first.mean - second.mean;
    if (Math.abs(difference) + ROUNDING_ERROR >= Math.max(noise, shownStep)) return difference < 0;
  }
  return false;
}

/** The rows that no other clearly beats. Noise can make each beat the next in a circle; then all are given. */
export function leadersOf(
  rows: readonly MethodComparison[],
  draws: number,
): readonly MethodComparison[] {
  const unbeaten = rows.filter((row) => !rows.some((other) => beats(other, row, draws)));
  return unbeaten.length > 0 ? unbeaten : rows;
}
