import { countUpTo } from "../../base/random.js";
import { listLength, NONE, type Positions, positionOf, schoolAt } from "../../model/market.js";
import type { Objective } from "../objective/objective.js";
import { isTwin, placeCost, ringsOf, scoreRanks } from "../objective/objective.js";
import { Choosers } from "./choosers.js";

/** For the rounding of sums of prices, as a share of them. */
export const MARGIN = 1e-12;

/** Students who go together, or else pay. */
interface WishSet {
  readonly members: readonly number[];
  /** The least that being apart adds. */
  readonly apart: number;
  /** The schools open to all of them, and what their ranks there cost. */
  readonly together: readonly { readonly school: number; readonly cost: number }[];
}

/** The market without its capacities, in which each seat has a price instead. */
export class Relaxation {
  /** By school and then by institution: its seats, and how many took one at the latest prices. */
  readonly capacities: Int32Array;
  readonly load: Int32Array;
  private readonly sets: WishSet[];
  private readonly singles: Int32Array;
  private readonly choosers: Choosers;
  /** By member of a set, the school that is cheapest for them alone. */
  private readonly chosen: Int32Array;

  /** Friends of twins, balance, the floors of twins, minimum sizes and quotas are left out, which can only lower the bound. */
  constructor(private readonly objective: Objective) {
    const { market, wishes, limits } = objective;
    this.capacities = Int32Array.from([...market.capacity, ...(limits?.institutionSeats ?? [])]);
    this.load = new Int32Array(this.capacities.length);
    this.chosen = new Int32Array(market.studentCount);

    const friends = ringsOf(wishes.nextFriend)
      .map((set) => set.filter((friend) => !isTwin(wishes, friend)))
      .filter((set) => set.length > 1);
    // Their order bears on the rounding of the bound, and so on what a seed gives.
    const sets = [...ringsOf(wishes.nextTwin), ...friends].sort(([one], [other]) => one - other);
    this.sets = sets.map((members) => this.wishSet(members, isTwin(wishes, members[0])));
    const isInSet = new Uint8Array(market.studentCount);
    for (const member of sets.flat()) isInSet[member] = 1;
    this.singles = countUpTo(market.studentCount).filter((student) => !isInSet[student]);
    this.choosers = new Choosers(objective, this.singles);
  }

  /** What an allocation weighs here. If it keeps the capacities, no `value` is higher. */
  weightOf(positions: Positions): number {
    const { unplaced, cost } = scoreRanks(this.objective, positions);
    const ranks = cost + unplaced * this.objective.costs.unplaced;
    return this.splitIn(positions).reduce((sum, { apart }) => sum + apart, ranks);
  }

  /** By member of a set that an allocation splits, their position at the school that suits the set best. */
  reunions(positions: Positions, own: Float64Array): Map<number, number> {
    const prices = seatPrices(this.objective, own);
    const held = new Map<number, number>();
    for (const { members, together } of this.splitIn(positions)) {
      const values = together.map(({ school, cost }) => cost + members.length * prices[school]);
      const best = together[values.indexOf(Math.min(...values))];
      for (const member of best ? members : [])
        held.set(member, positionOf(this.objective.market, member, best.school));
    }
    return held;
  }

  private splitIn(positions: Positions): WishSet[] {
    const { market } = this.objective;
    const isAt = (members: readonly number[], school: number): boolean =>
      members.every((member) => schoolAt(market, member, positions[member]) === school);
    return this.sets.filter(
      ({ members, together }) => !together.some(({ school }) => isAt(members, school)),
    );
  }

  value(own: Float64Array): number {
    const { load, chosen, choosers, capacities } = this;
    const { market, limits } = this.objective;
    const firstInstitution = market.schoolCount + 1;
    const prices = seatPrices(this.objective, own);
    load.fill(0);
    let total = choosers.chooseAll(prices, load);
    for (const { members, apart, together } of this.sets) {
      let least = apart;
      for (const member of members) {
        least += choosers.choose(member, prices);
        chosen[member] = choosers.school;
      }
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

  /**
   * By entry of the lists, the least that an allocation with that placement weighs above `value`: with the student's
   * set split up, and with all of it there.
   */
  surcharges(own: Float64Array): { alone: Float64Array; together: Float64Array } {
    const { objective, choosers } = this;
    const { market } = objective;
    const prices = seatPrices(objective, own);
    const alone = new Float64Array(market.listSchool.length);
    const together = new Float64Array(alone.length).fill(Infinity);
    const cheapest = Float64Array.from(this.chosen, (_, student) =>
      choosers.choose(student, prices),
    );
    const priceAlone = (student: number, extra: number): void => {
      for (let position = 0; position <= listLength(market, student); position++) {
        const value =
          placeCost(objective, student, position) + prices[schoolAt(market, student, position)];
        alone[market.listStart[student] + position] = value - cheapest[student] + extra;
      }
    };
    for (const student of this.singles) priceAlone(student, 0);
    for (const set of this.sets) {
      const split = set.members.reduce((sum, member) => sum + cheapest[member], set.apart);
      const values = set.together.map(
        ({ school, cost }) => cost + set.members.length * prices[school],
      );
      const least = Math.min(split, ...values);
      for (const member of set.members) {
        priceAlone(member, split - least);
        set.together.forEach(({ school }, option) => {
          together[market.listStart[member] + positionOf(market, member, school)] =
            values[option] - least;
        });
      }
    }
    return { alone, together };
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

/** By school, its own price and that of its institution. `own` has the schools and then the institutions. */
export function seatPrices({ market, limits }: Objective, own: Float64Array): Float64Array {
  const firstInstitution = market.schoolCount + 1;
  const prices = own.slice(0, firstInstitution);
  limits?.institutionOf.forEach((institution, school) => {
    if (institution !== NONE) prices[school] += own[firstInstitution + institution];
  });
  return prices;
}
