import { NONE } from "../../model/market.js";
import type { Objective, Score } from "../objective/objective.js";
import { type Optimum, tryMinCostFlow } from "./min-cost-flow.js";
import { Relaxation } from "./relaxation.js";

const ROUNDS = 240;
const FIRST_STEP = 0.08;
const STEP_DECAY = 0.985;
/** Prices are multiples of one over this, so that all sums are exact. */
const GRID = 256;
const MOST_HELD = 16;

/**
 * A better bound where twins and friends count, by Lagrangian relaxation. Put any prices on the seats
 * and drop the capacities: each student or set then simply takes what is cheapest. That total, less the
 * price of all seats, is a lower bound. Subgradient steps from the flow's prices look for a high one.
 */
export function tightenBound(
  objective: Objective,
  ranksOnly: Score,
  { positions, prices: flowPrices }: Optimum,
): { readonly bound: Score; readonly prices: Float64Array } {
  const { market, costs, wishes } = objective;
  const largest = flowPrices.reduce((most, price) => Math.max(most, price), costs.unplaced);
  const seats = [...market.capacity, ...(objective.limits?.institutionSeats ?? [])].reduce(
    (sum, capacity) => sum + capacity,
    0,
  );
  const prices = ownPrices(objective, flowPrices);
  const isLinked = wishes.hasTwins || wishes.friendsWeight > 0;
  if (!isLinked || 2 * largest * seats * GRID > Number.MAX_SAFE_INTEGER)
    return { bound: ranksOnly, prices };

  const relaxation = new Relaxation(objective);
  const { capacities } = relaxation;
  let step = FIRST_STEP * Math.max(costs.step, wishes.friendsWeight / 2);
  let best = { value: -Infinity, prices };
  const attempt = (tried: Float64Array): void => {
    const value = relaxation.value(tried);
    if (value > best.value) best = { value, prices: tried.slice() };
  };
  // No prices give more than an allocation weighs. Where few sets are split, one more flow often shows that.
  let highest = relaxation.weightOf(positions);
  const held = relaxation.reunions(positions, prices);
  const reunited = held.size > 0 && held.size <= MOST_HELD && tryMinCostFlow(objective, held);
  if (reunited) highest = Math.min(highest, relaxation.weightOf(reunited.positions));
  for (let round = 0; round < ROUNDS && best.value < highest; round++, step *= STEP_DECAY) {
    // The best prices tend to be whole or half numbers, which steps only circle around.
    if (round % 8 === 7) attempt(prices.map((price) => Math.round(2 * price) / 2));
    attempt(prices);
    for (let node = 0; node < prices.length; node++) {
      if (node === market.schoolCount) continue;
      const excess = (relaxation.load[node] - capacities[node]) / Math.sqrt(capacities[node] + 1);
      prices[node] = Math.max(0, Math.round((prices[node] + step * excess) * GRID) / GRID);
    }
  }
  const cost = Math.ceil(best.value) - costs.unplaced * ranksOnly.unplaced;
  return {
    bound: { unplaced: ranksOnly.unplaced, cost: Math.max(cost, ranksOnly.cost) },
    prices: best.prices,
  };
}

/** By school and then by institution, what each adds to the price of a seat. The flow's last node is its pool. */
function ownPrices({ market, limits }: Objective, flowPrices: Float64Array): Float64Array {
  if (!limits) return flowPrices.slice();
  const firstInstitution = market.schoolCount + 1;
  const above = (node: number, price: number): number => Math.max(0, flowPrices[node] - price);
  const pool = flowPrices[flowPrices.length - 1];
  return Float64Array.from(
    { length: firstInstitution + limits.institutionSeats.length },
    (_, node) => {
      const institution = limits.institutionOf[node] ?? NONE;
      if (node === market.schoolCount) return 0;
      return above(
        node,
        pool + (institution === NONE ? 0 : above(firstInstitution + institution, pool)),
      );
    },
  );
}
