import type { Counts } from "../simulation/counts.js";

/** A record holds these for each plan. In `rankSum`, no seat on the list counts as one past the longest list. */
export const SEAT_COUNTS = ["missed", "rankSum", "top1", "top3", "unplaced"] as const;

/** For counts in one row. */
export function seatCounts({ histogram, notChosen }: Counts, top: number | undefined): number[] {
  const unplaced = histogram[histogram.length - 1];
  const offTheList = unplaced + notChosen[0];
  let [missed, rankSum, top3] = [
    top === undefined ? unplaced : offTheList,
    offTheList * histogram.length,
    0,
  ];
  for (let rank = 1; rank < histogram.length; rank++) {
    const students = histogram[rank - 1];
    rankSum += students * rank;
    if (rank <= 3) top3 += students;
    if (top !== undefined && rank > top) missed += students;
  }
  return [missed, rankSum, histogram.length > 1 ? histogram[0] : 0, top3, unplaced];
}
