import type { Counts, Ending, Tally } from "./counts.js";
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

export type Counted = Pick<OutcomeStudy, "countsNotChosen" | "countsSplitTwins">;

/** Those that only some studies have. They follow the others. */
export function furtherCountsOf(study: Counted): ("notChosen" | "splitTwins")[] {
  return [
    ...(study.countsNotChosen ? (["notChosen"] as const) : []),
    ...(study.countsSplitTwins ? (["splitTwins"] as const) : []),
  ];
}

export function countsOf(study: Counted): readonly string[] {
  return [...COUNTS, ...furtherCountsOf(study)];
}

/** Adds one arm to a run's record. */
export function addToRecord(
  record: number[],
  tally: Tally,
  ending: Ending,
  study: OutcomeStudy,
): void {
  const { rows, width } = tally;
  const counts = tally.count(ending);
  const further = furtherCountsOf(study);
  const addRows = (first: number, end: number): void => {
    record.push(...sumRows(counts, width, first, end));
    for (const name of further)
      record.push(counts[name].subarray(first, end).reduce((sum, count) => sum + count, 0));
  };
  addRows(0, rows);
  for (let row = 0; row < study.levels.length; row++) addRows(row, row + 1);
}

/** The `COUNTS`. */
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
    unchosen += notChosen[row];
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
  return [students, unplaced, byLottery, rankSum, top1, top3, top5, worstRank];
}
