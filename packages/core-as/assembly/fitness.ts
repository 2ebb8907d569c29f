import { BROKEN_RULE } from "./constants";
import { Individual } from "./data/individual";
import { State } from "./data/state";
import { hasLimits, hasWishes } from "./features";
import { SUPPORTS_WISHES } from "./platform/builtins";
import { countOverflow, sumRankCosts } from "./platform/scans";
import { recountWishes } from "./wishes";

/** The cost, from the genome alone. */
export function evaluate(state: State, individual: Individual): f64 {
  const cost =
    SUPPORTS_WISHES && state.costMask !== 0
      ? sumEntryCosts(state, individual)
      : sumRankCosts(state, individual);
  return hasWishes(state) ? cost + recountWishes(state, individual) : cost;
}

function sumEntryCosts(state: State, individual: Individual): f64 {
  let cost: f64 = 0;
  for (let student = 0; student < state.studentCount; student++)
    cost += state.positionCost[state.listStart[student] + individual.genome[student]];
  return cost;
}

export function publishScore(state: State, index: i32): void {
  const individual = state.population[index];
  const unplaced = state.schoolCount;
  state.scoreFaults[index] =
    individual.faults +
    BROKEN_RULE * (hasLimits(state) ? individual.breaches : countOverflow(state, individual));
  state.scoreUnplaced[index] = state.capacity[unplaced] - individual.freeSeats[unplaced];
  state.scoreCost[index] = individual.cost;
}
