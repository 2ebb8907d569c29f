import { type Positions, rankAt, schoolAt } from "../../model/market.js";
import type { Population, PopulationEntry } from "../contract/evolution.js";
import { BROKEN_RULE } from "../kernel/kernel.js";
import type { Objective } from "../objective/objective.js";
import { isFitter } from "./selection.js";

/** The distinct allocations in a population, fittest first. */
export function describePopulation({
  kernel,
  judge: { scores },
  objective,
}: Population): PopulationEntry[] {
  const { market } = objective;
  const distinct: { individual: number; frequency: number }[] = [];
  for (let individual = 0; individual < scores.cost.length; individual++) {
    const same = distinct.find(
      (other) =>
        scores.cost[other.individual] === scores.cost[individual] &&
        kernel.compare(other.individual, individual) === 0,
    );
    if (same) same.frequency++;
    else distinct.push({ individual, frequency: 1 });
  }
  distinct.sort(
    ({ individual: first }, { individual: second }) =>
      Number(isFitter(scores, second, first)) - Number(isFitter(scores, first, second)),
  );
  return distinct.map(({ individual, frequency }) => {
    const possible = scores.faults[individual] < BROKEN_RULE;
    const ranks = countRanks(objective, kernel.positionsOf(individual));
    const meanRank = possible && ranks.ranked > 0 ? ranks.rankSum / ranks.ranked : null;
    return { frequency, possible, unplaced: market.studentCount - ranks.placed, meanRank };
  });
}

function countRanks(
  { market, nowhere }: Objective,
  positions: Positions,
): { placed: number; ranked: number; rankSum: number } {
  let placed = 0;
  let ranked = 0;
  let rankSum = 0;
  for (let student = 0; student < market.studentCount; student++) {
    if (schoolAt(market, student, positions[student]) >= nowhere) continue;
    const rank = rankAt(market, student, positions[student]);
    placed++;
    ranked += Number(rank !== null);
    rankSum += rank ?? 0;
  }
  return { placed, ranked, rankSum };
}
