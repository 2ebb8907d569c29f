import { schoolAt } from "../../model/market.js";
import { placeCost } from "../objective/objective.js";
import type { Goal } from "./goal.js";

/**
 * True only if a student has the same place in every optimum of a goal that a flow has solved, and that has no wishes
 * or limits. In any optimum each student sits where cost plus price is least for them, at the prices of any other
 * (complementary slackness). So it is enough that only one place is that cheap.
 */
export function hasOneOptimalPlace({ objective, rankPrices }: Goal, student: number): boolean {
  if (!rankPrices) return false;
  const values = Array.from(
    { length: objective.floor[student] + 1 },
    (_, position) =>
      placeCost(objective, student, position) +
      rankPrices[schoolAt(objective.market, student, position)],
  );
  const least = Math.min(...values);
  return values.indexOf(least) === values.lastIndexOf(least);
}
