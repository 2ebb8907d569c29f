import type { Counts, Layout } from "./counts.js";
import type { OutcomeStudy } from "./study.js";

/**
 * A run's record holds these for each arm: first for all students, then for each level. They are part of
 * the stored format.
 */
const COUNTS = [
  "students",
  "unplaced",
  "unplacedByLottery",
  "rankSum",
  "top1",
  "top3",
  "top5",
  "worstRank",
] as const;

export function countsOf({
  countsNotChosen,
}: Pick<OutcomeStudy, "countsNotChosen">): readonly string[] {
  return countsNotChosen ? [...COUNTS, "notChosen"] : COUNTS;
}

/** Adds one arm to a run's record. */
export function addToRecord(
  record: number[],
  counts: Counts,
  { rows, width }: Layout,
  study: OutcomeStudy,
): void {
  const length = countsOf(study).length;
  record.push(...sumRows(counts, width, 0, rows).slice(0, length));
  for (let row = 0; row < study.levels.length; row++)
    record.push(...sumRows(counts, width, row, row + 1).slice(0, length));
}

/** The `COUNTS`, and then those at a school that they did not choose. */
function sumRows(
  { histogram, notChosen, unplacedByLottery }: Counts,
  width: number,
  firstRow: number,
  endRow: number,
): number[] {
  let [placed, unplaced, byLottery, rankSum, top1, top3, top5, worstRank] = [
    0, 0, 0, 0, 0, 0, 0, 0,
  ];
  let unchosen = 0;
  for (let row = firstRow; row < endRow; row++) {
    unchosen += notChosen?.[row] ?? 0;
    unplaced += histogram[(row + 1) * width - 1];
    byLottery += unplacedByLottery?.[row] ?? histogram[(row + 1) * width - 1];
    for (let rank = 1; rank < width; rank++) {
      const students = histogram[row * width + rank - 1];
      placed += students;
      rankSum += students * rank;
      if (rank <= 1) top1 += students;
      if (rank <= 3) top3 += students;
      if (rank <= 5) top5 += students;
      if (students > 0 && rank > worstRank) worstRank = rank;
    }
  }
  const students = placed + unplaced + unchosen;
  return [students, unplaced, byLottery, rankSum, top1, top3, top5, worstRank, unchosen];
}
