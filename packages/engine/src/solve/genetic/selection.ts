import type { Random } from "../../base/random.js";
import { BROKEN_RULE, type Scores } from "../kernel/kernel.js";
import type { Objective } from "../objective/objective.js";

const TOURNAMENT_SIZE = 3;

export interface Selector {
  /** Takes in a new generation's scores. */
  update(): void;
  pickParent(): number;
}

/** The fewest faults, then the fewest unplaced, then the least cost. */
export function isFitter(
  { faults, unplaced, cost }: Scores,
  first: number,
  second: number,
): boolean {
  if (faults[first] !== faults[second]) return faults[first] < faults[second];
  if (unplaced[first] !== unplaced[second]) return unplaced[first] < unplaced[second];
  return cost[first] < cost[second];
}

/** Of equals the last, so that an equally good child replaces the elite and the search drifts on. */
export function fittest(scores: Scores): number {
  let best = 0;
  for (let individual = 1; individual < scores.cost.length; individual++) {
    if (!isFitter(scores, best, individual)) best = individual;
  }
  return best;
}

/** The fittest of a few individuals drawn at random. */
export function tournament(scores: Scores, random: Random): Selector {
  const size = scores.cost.length;
  return {
    update() {},
    pickParent() {
      let winner = random.below(size);
      for (let round = 1; round < TOURNAMENT_SIZE; round++) {
        const rival = random.below(size);
        if (isFitter(scores, rival, winner)) winner = rival;
      }
      return winner;
    },
  };
}

/** Each individual by its share of the total fitness (Michgelsen 2016, section 3.3). */
export function roulette(scores: Scores, random: Random, objective: Objective): Selector {
  const size = scores.cost.length;
  const wheel = new Float64Array(size);
  return {
    update() {
      let total = 0;
      for (let individual = 0; individual < size; individual++) {
        total += squaredFitness(scores, individual, objective);
        wheel[individual] = total;
      }
    },
    pickParent() {
      if (wheel[size - 1] === 0) return fittest(scores);
      const pointer = random.fraction() * wheel[size - 1];
      let low = 0;
      let high = size - 1;
      while (low < high) {
        const middle = (low + high) >> 1;
        if (wheel[middle] > pointer) high = middle;
        else low = middle + 1;
      }
      return low;
    },
  };
}

/**
 * The paper's fitness: the square of the students' points, and 0 for an impossible allocation. Its
 * 11 − rank for lists of 10 becomes 1 point for the worst rank there is, and none for the unplaced.
 */
export function squaredFitness(
  { faults, unplaced, cost }: Scores,
  individual: number,
  { market, costs }: Objective,
): number {
  if (faults[individual] >= BROKEN_RULE) return 0;
  const placed = market.studentCount - unplaced[individual];
  const points = Math.max(
    0,
    placed * ((costs.byTier[costs.byTier.length - 1] ?? 0) + 1) - cost[individual],
  );
  return points * points;
}
