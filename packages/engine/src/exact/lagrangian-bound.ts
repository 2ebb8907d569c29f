import { isTwin, type Objective, placeCost, ring, type Score } from "../objective/objective.js";
import { listLength, NONE, schoolAt, tierAt } from "../problem/market.js";

const ROUNDS = 240;
const FIRST_STEP = 0.08;
const STEP_DECAY = 0.985;
/** Prices are multiples of one over this, so that all sums are exact. */
const GRID = 256;

/**
 * A better bound where twins and friends count, by Lagrangian relaxation. Put any prices on the seats
 * and drop the capacities: each student or set then simply takes what is cheapest. That total, less the
 * price of all seats, is a lower bound. Subgradient steps from the flow's prices look for a high one.
 */
export function tightenBound(
  objective: Objective,
  ranksOnly: Score,
  flowPrices: Float64Array,
): Score {
  const { market, costs, wishes } = objective;
  const largest = flowPrices.reduce((most, price) => Math.max(most, price), costs.unplaced);
  const seats = [...market.capacity, ...(objective.limits?.institutionSeats ?? [])].reduce(
    (sum, capacity) => sum + capacity,
    0,
  );
  if (2 * largest * seats * GRID > Number.MAX_SAFE_INTEGER) return ranksOnly;

  const relaxation = new Relaxation(objective);
  const { capacities } = relaxation;
  const prices = ownPrices(objective, flowPrices);
  let step = FIRST_STEP * Math.max(costs.step, wishes.friendsWeight / 2);
  let best = -Infinity;
  for (let round = 0; round < ROUNDS; round++, step *= STEP_DECAY) {
    // The best prices tend to be whole or half numbers, which steps only circle around.
    if (round % 8 === 7)
      best = Math.max(best, relaxation.value(prices.map((price) => Math.round(2 * price) / 2)));
    best = Math.max(best, relaxation.value(prices));
    for (let node = 0; node < prices.length; node++) {
      if (node === market.schoolCount) continue;
      const excess = (relaxation.load[node] - capacities[node]) / Math.sqrt(capacities[node] + 1);
      prices[node] = Math.max(0, Math.round((prices[node] + step * excess) * GRID) / GRID);
    }
  }
  const cost = Math.ceil(best) - costs.unplaced * ranksOnly.unplaced;
  return { unplaced: ranksOnly.unplaced, cost: Math.max(cost, ranksOnly.cost) };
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

/** Students who go together, or else pay. */
interface WishSet {
  readonly members: readonly number[];
  /** The least that being apart adds. */
  readonly apart: number;
  /** The schools open to all of them, and what their ranks there cost. */
  readonly together: readonly { readonly school: number; readonly cost: number }[];
}

class Relaxation {
  /** By school and then by institution: its seats, and how many took one at the latest prices. */
  readonly capacities: Int32Array;
  readonly load: Int32Array;
  private readonly singles: number[] = [];
  private readonly sets: WishSet[] = [];
  private readonly chosen: Int32Array;

  /** Friends of twins, balance, the floors of twins, minimum sizes and quotas are left out, which can only lower the bound. */
  constructor(private readonly objective: Objective) {
    const { market, wishes, limits } = objective;
    this.capacities = Int32Array.from([...market.capacity, ...(limits?.institutionSeats ?? [])]);
    this.load = new Int32Array(this.capacities.length);
    this.chosen = new Int32Array(market.studentCount);

    for (let student = 0; student < market.studentCount; student++) {
      const twins = isTwin(wishes, student);
      const members = twins
        ? ring(wishes.nextTwin, student)
        : ring(wishes.nextFriend, student).filter((friend) => !isTwin(wishes, friend));
      if (members.length === 1) this.singles.push(student);
      else if (student === Math.min(...members)) this.sets.push(this.wishSet(members, twins));
    }
  }

  value(own: Float64Array): number {
    const { load, chosen, capacities } = this;
    const { market, limits } = this.objective;
    const firstInstitution = market.schoolCount + 1;
    const prices = own.slice(0, firstInstitution);
    limits?.institutionOf.forEach((institution, school) => {
      if (institution !== NONE) prices[school] += own[firstInstitution + institution];
    });
    load.fill(0);
    let total = 0;
    for (const student of this.singles) {
      total += this.choose(student, prices);
      load[chosen[student]]++;
    }
    for (const { members, apart, together } of this.sets) {
      let least = apart;
      for (const member of members) least += this.choose(member, prices);
      let shared = NONE;
      for (const { school, cost } of together) {
        if (cost + members.length * prices[school] > least) continue;
        least = cost + members.length * prices[school];
        shared = school;
      }
      total += least;
      for (const member of members) load[shared === NONE ? chosen[member] : shared]++;
    }
    limits?.institutionOf.forEach((institution, school) => {
      if (institution !== NONE) load[firstInstitution + institution] += load[school];
    });
    for (let node = 0; node < own.length; node++)
      if (node !== market.schoolCount) total -= own[node] * capacities[node];
    return total;
  }

  private choose(student: number, prices: Float64Array): number {
    const { market, costs, floor } = this.objective;
    const start = market.listStart[student];
    let least = Infinity;
    for (let position = 0; position <= floor[student]; position++) {
      const school = market.listSchool[start + position];
      const cost =
        school === market.schoolCount
          ? costs.unplaced
          : (costs.byTier[tierAt(market, student, position)] ?? 0);
      if (cost >= least) break;
      if (cost + prices[school] >= least) continue;
      least = cost + prices[school];
      this.chosen[student] = school;
    }
    return least;
  }

  private wishSet(members: number[], twins: boolean): WishSet {
    const { market, floor, nowhere, wishes } = this.objective;
    const options = new Map<number, { school: number; cost: number; takers: number }>();
    for (const member of members) {
      for (
        let position = 0;
        position <= (twins ? listLength(market, member) : floor[member]);
        position++
      ) {
        const school = schoolAt(market, member, position);
        const option = options.get(school) ?? { school, cost: 0, takers: 0 };
        option.cost += placeCost(this.objective, member, position);
        option.takers++;
        options.set(school, option);
      }
    }
    const together = [...options.values()].filter(
      ({ school, takers }) => takers === members.length && (twins || school < nowhere),
    );
    return { members, apart: twins ? Infinity : wishes.friendsWeight, together };
  }
}
