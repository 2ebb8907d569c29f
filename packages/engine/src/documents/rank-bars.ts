export interface RankBar {
  readonly label: string;
  readonly count: number;
}

/** A bar for each rank, with a long tail as one. */
export function rankBars(
  rankCounts: readonly number[],

  mostBars: number,
): RankBar[] {
  const single = rankCounts.length <= mostBars ? rankCounts.length : mostBars - 1;
  const bars = rankCounts
    .slice(0, single)
    .map((count, position) => ({ label: String(position + 1), count }));
  const tail = rankCounts.slice(single).reduce((sum, count) => sum + count, 0);
  if (single < rankCounts.length) bars.push({ label: `${single + 1}+`, count: tail });

  return bars;
}
