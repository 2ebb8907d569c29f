import { refuse } from "../../model/input-error.js";
import type { Market } from "../../model/market.js";
import { optionProblem } from "../../model/problems.js";
import { hasWishes, type RankCosts, type Wishes } from "./objective.js";

/** How ranks count. `top:K` wants the most students in their top K, and `worst` the lowest worst rank. */
export type RankObjective = "rank" | "squared" | "worst" | `top:${number}` | `weights:${string}`;

export const MAX_WEIGHT = 1_000_000;

export function isRankObjective(text: string): boolean {
  if (/^(rank|squared|worst|top:[1-9]\d*)$/.test(text)) return true;
  if (!/^weights:\s*\d+(\s*,\s*\d+)*$/.test(text)) return false;
  return listedWeights(text).every(
    (weight, index, all) => weight >= (all[index - 1] ?? 0) && weight <= MAX_WEIGHT,
  );
}

export function listedWeights(objective: string): number[] {
  return objective.startsWith("weights:")
    ? objective.slice("weights:".length).split(",").map(Number)
    : [];
}

/** For `worst`, the caller finds the lowest worst rank and asks for that `top:K`. */
export function rankCosts(
  market: Market,
  wishes: Wishes,
  objective: RankObjective,
  longExchanges: boolean = false,
): RankCosts {
  const weights = listedWeights(objective);
  const plain = Array.from({ length: market.longestList }, (_, position) => {
    if (weights.length > 0) return weights[Math.min(position, weights.length - 1)];
    return objective === "squared" ? (position + 1) ** 2 : position + 1;
  });
  // An exchange that gains a seat need visit no school twice, unless wishes make it drag others along.
  const movers =
    longExchanges || hasWishes(wishes)
      ? market.studentCount
      : Math.min(market.studentCount, market.schoolCount);
  const mostThatMovingCosts = (worst: number): number =>
    movers * (worst + wishes.friendsWeight + wishes.balanceWeight);

  const topCount = objective.startsWith("top:") ? Number(objective.slice("top:".length)) : Infinity;
  // A power of ten keeps both parts readable in the total.
  const beyondTop =
    topCount < plain.length ? Number(`1e${String(mostThatMovingCosts(plain.length)).length}`) : 0;
  if (beyondTop > 1e9)
    refuse(optionProblem({ option: "objective", code: "costs-too-large", params: {} }));
  const byTier = Int32Array.from(
    plain,
    (cost, position) => cost + (position < topCount ? 0 : beyondTop),
  );
  const steps = plain
    .slice(1)
    .map((cost, position) => cost - plain[position])
    .filter((step) => step > 0);
  return {
    byTier,
    unplaced: mostThatMovingCosts(byTier.at(-1) ?? 0) + 1,
    topCount,
    beyondTop,
    step: steps.length > 0 ? Math.min(...steps) : 1,
  };
}
