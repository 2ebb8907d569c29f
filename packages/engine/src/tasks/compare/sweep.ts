import type { Comparison, MethodComparison } from "./types.js";

/** For each row of a sweep that gains on the one before, the ranks given up for each set or student gained. */
export function sweepPrices({ methods, sweep }: Comparison): Map<MethodComparison, number> {
  const rows = methods.filter(({ weight }) => weight !== undefined);
  const ranks = ({ measures }: MethodComparison): number => measures.rankSum?.mean ?? 0;
  const gains = ({ measures }: MethodComparison): number =>
    sweep === "friendsWeight"
      ? (measures.friendsTogether?.mean ?? 0)
      : -(measures.imbalance?.mean ?? 0);
  const prices = new Map<MethodComparison, number>();
  rows.slice(1).forEach((row, index) => {
    const gained = gains(row) - gains(rows[index]);
    if (gained !== 0) prices.set(row, (ranks(row) - ranks(rows[index])) / gained);
  });
  return prices;
}
