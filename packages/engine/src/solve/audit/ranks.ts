import { listLength, type Market, rankAt } from "../../model/market.js";
import type { Seats } from "../../model/placements.js";
import type { RankMeasures } from "./types.js";

/** The ranks of the given students, or of all. */
export function measureRanks(
  market: Market,
  { positions, rest }: Seats,
  students?: ArrayLike<number>,
): RankMeasures {
  const total = students?.length ?? market.studentCount;
  const counts = new Int32Array(market.longestList);
  let notChosen = 0;
  for (let index = 0; index < total; index++) {
    const student = students ? students[index] : index;
    const rank = rankAt(market, student, positions[student]);
    if (rank !== null) counts[rank - 1]++;
    else if (positions[student] < listLength(market, student) || rest?.has(student)) notChosen++;
  }
  const rankCounts = [...counts.subarray(0, counts.findLastIndex((count) => count > 0) + 1)];
  const inTop = (ranks: number): number =>
    rankCounts.slice(0, ranks).reduce((sum, count) => sum + count, 0);
  const placed = inTop(rankCounts.length);
  const rankSum = rankCounts.reduce((sum, count, position) => sum + count * (position + 1), 0);
  const share = (ranks: number): number => (total === 0 ? 0 : inTop(ranks) / total);
  return {
    students: total,
    unplaced: total - placed - notChosen,
    ...(notChosen > 0 && { notChosen }),
    rankSum,
    meanRank: placed === 0 ? null : rankSum / placed,
    worstRank: placed === 0 ? null : rankCounts.length,
    rankCounts,
    top1: share(1),
    top3: share(3),
    top5: share(5),
  };
}
