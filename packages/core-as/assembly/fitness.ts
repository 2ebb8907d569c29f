import { BROKEN_RULE } from "./constants";
import { Individual } from "./individual";
import { countOverflow, sumRankCosts } from "./platform/scans";
import { State } from "./state";
import { hasWishes, recountWishes } from "./wishes";

/** The cost, from the genome alone. */
export function evaluate(state: State, individual: Individual): f64 {
  const cost = sumRankCosts(state, individual);
  return hasWishes(state) ? cost + recountWishes(state, individual) : cost;
}

export function publishScore(state: State, index: i32): void {
  const individual = state.population[index];
  const unplaced = state.schoolCount;
  state.scoreFaults[index] = individual.faults + BROKEN_RULE * countOverflow(state, individual);
  state.scoreUnplaced[index] = state.capacity[unplaced] - individual.freeSeats[unplaced];
  state.scoreCost[index] = individual.cost;
}
