// Figures and findings in words, the same in the terminal, the report and the page.

import type { CostMeasures, Proof } from "../audit/types.js";
import { countOf, formatCount } from "../base/text.js";
import type { Evolution } from "../contract/evolution.js";
import type { Summary } from "../tasks/allocate.js";

export function formatPercent(share: number): string {
  return `${(100 * share).toFixed(1)}%`;
}

export function formatDecimal(value: number | null, decimals: number): string {
  return value === null ? "–" : formatCount(value.toFixed(decimals));
}

export function describeProof({ provenOptimal, gap, bound, unplacedGap }: Proof): string {
  if (provenOptimal) return "proven optimal";
  if (gap === null)
    return `not proven optimal: the bound places ${formatCount(unplacedGap)} more, at a cost of ${formatCount(bound)}`;
  const share = bound > 0 ? ` (${((100 * gap) / bound).toFixed(2)}%)` : "";
  return `${formatCount(gap)}${share} above the bound of ${formatCount(bound)}`;
}

/** Undefined where the ranks are all there is to the cost. */
export function describeTerms({ terms }: CostMeasures): string | undefined {
  const others = [
    [terms.beyondTop, "for students beyond the top ranks"],
    [terms.friends, "for friends apart"],
    [terms.balance, "for balance"],
  ] as const;
  const parts = others
    .filter(([cost]) => cost > 0)
    .map(([cost, words]) => `${formatCount(cost)} ${words}`);
  return parts.length === 0
    ? undefined
    : [`${formatCount(terms.ranks)} for ranks`, ...parts].join(" + ");
}

export function describeEvolution(
  evolution: Evolution,
  final: Pick<Evolution, "cost" | "unplaced">,
): string {
  const score = ({ cost, unplaced }: typeof final): string =>
    `cost ${formatCount(cost)}${evolution.unplaced > 0 ? ` with ${formatCount(unplaced)} unplaced` : ""}`;
  const ending = {
    bound: ", where it met the bound",
    stalled: ", where it stalled",
    generations: "",
    cancelled: ", where it was cut short",
    "time-limit": ", where its time was up",
  }[evolution.stopped];
  const evolved = `${score(evolution)} after ${countOf(evolution.generations, "generation")}${ending}`;
  const improved = final.cost !== evolution.cost || final.unplaced !== evolution.unplaced;
  if (!improved) return evolution.polished ? `${evolved}; the polish found nothing` : evolved;
  return `${evolved}; ${score(final)} after ${evolution.polished ? "the polish" : "last exchanges"}`;
}

export interface RankBar {
  readonly label: string;
  readonly count: number;
}

/** A bar for each rank, with a long tail as one, and lastly the unplaced if there are any. */
export function rankBars(
  rankCounts: readonly number[],
  unplaced: number,
  mostBars: number,
): RankBar[] {
  const single = rankCounts.length <= mostBars ? rankCounts.length : mostBars - 1;
  const bars = rankCounts
    .slice(0, single)
    .map((count, position) => ({ label: String(position + 1), count }));
  const tail = rankCounts.slice(single).reduce((sum, count) => sum + count, 0);
  if (single < rankCounts.length) bars.push({ label: `${single + 1}+`, count: tail });
  if (unplaced > 0) bars.push({ label: "none", count: unplaced });
  return bars;
}

/** What a summary proves, in sentences for a reader who does not know our words. */
export function describeOutcome(summary: Summary): string[] {
  const { cost, bound, gap, unplacedGap, floors, guarantee, friendSets, imbalance, splitTwins } =
    summary;
  const parts =
    describeTerms(summary) ??
    (summary.options.objective === "rank"
      ? "the sum of the ranks"
      : `by ${summary.options.objective}`);
  const among = floors ? "that keeps the promises to students" : "of these lists";
  const sentences = [
    `Its cost is ${formatCount(cost)} (${parts}).`,
    gap === 0 &&
      `That is proven optimal: no allocation ${among} places more students, or as many at a lower cost.`,
    gap !== null &&
      gap > 0 &&
      `No allocation ${among} that places as many students costs less than ${formatCount(bound)}.`,
    gap === null && `Another allocation may place up to ${countOf(unplacedGap, "more student")}.`,
    floors &&
      `${countOf(floors.students - floors.twinsBelow.length, "student")} got at least the seat that the lottery promised them.`,
    guarantee &&
      `${countOf(guarantee.unplacedBefore, "student")} had no seat after the lottery; the guarantee leaves ${formatCount(guarantee.byHand.length)} to place by hand.`,
    friendSets > 0 &&
      `Friends at one school: ${formatCount(summary.friendsTogether)} of ${countOf(friendSets, "set")}.`,
    imbalance > 0 &&
      `The schools' mix of groups is ${countOf(imbalance, "student")} beyond the tolerance.`,
    splitTwins.length > 0 && `Twins who were split: ${countOf(splitTwins.length, "set")}.`,
    summary.evolution?.cutAtStep !== undefined && "The search was cut short.",
  ];
  return sentences.filter((sentence) => typeof sentence === "string");
}
