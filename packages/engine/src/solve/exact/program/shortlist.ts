import { type Positions, positionOf } from "../../../model/market.js";
import { MARGIN, Relaxation } from "../relaxation.js";
import type { Model } from "./model.js";

/**
 * Which placements are worth the solver's time. At the bound's prices each has a surcharge, and an allocation that
 * uses it weighs at least the bound plus that. So leaving out the dear ones costs no proof, as long as an allocation
 * with one of them could not beat the best that is known.
 */
export class Shortlist {
  /** By the prices, with an unplaced student at their weight. */
  private readonly least: number;
  /** By placing. Those that the population uses have none. */
  private readonly surcharge: Float64Array;

  constructor(
    private readonly model: Model,
    prices: Float64Array,
    population: readonly Positions[],
  ) {
    const { market } = model.objective;
    const relaxation = new Relaxation(model.objective);
    this.least = relaxation.value(prices);
    const { alone, together } = relaxation.surcharges(prices);
    const isUsed = new Uint8Array(market.listSchool.length);
    for (const positions of population)
      for (let student = 0; student < positions.length; student++)
        isUsed[market.listStart[student] + positions[student]] = 1;
    const entryOf = (student: number, school: number): number =>
      market.listStart[student] + positionOf(market, student, school);
    this.surcharge = Float64Array.from(model.placings, ({ kinds, school }) => {
      const isAlone = kinds.length === 1 && model.paired.has(kinds[0]);
      let [most, isInPopulation] = [0, !isAlone];
      for (const { parties } of kinds) {
        isInPopulation &&= parties.some((party) => isUsed[entryOf(party[0], school)]);
        for (const member of parties[0]) {
          const entry = entryOf(member, school);
          most = Math.max(most, isAlone ? alone[entry] : Math.min(alone[entry], together[entry]));
        }
      }
      return isInPopulation ? 0 : most;
    });
  }

  include(values: Float64Array): void {
    this.model.placings.forEach(({ column }, placing) => {
      if (values[column] > 0) this.surcharge[placing] = 0;
    });
  }

  /** The surcharge up to which placements can occur in an allocation that weighs less than this. */
  reachFor(weight: number): number {
    return weight - 1 - this.least + MARGIN * (1 + Math.abs(weight));
  }

  /** About how many columns are left to decide within a reach: a kind with one placement has none. */
  sizeWithin(reach: number): number {
    const { placings, kindCount } = this.model;
    let size = -kindCount;
    for (let placing = 0; placing < placings.length; placing++)
      if (this.surcharge[placing] <= reach) size++;
    return size;
  }

  /** The columns' upper bounds without the placements beyond a reach, and the least weight of using one of those. */
  within(reach: number): { upper: Float64Array; beyond: number } {
    const upper = this.model.program.upper.slice();
    let cheapest = Infinity;
    this.model.placings.forEach(({ column }, placing) => {
      if (this.surcharge[placing] <= Math.max(0, reach)) return;
      upper[column] = 0;
      cheapest = Math.min(cheapest, this.surcharge[placing]);
    });
    const beyond = this.least + cheapest;
    return {
      upper,
      beyond: beyond < Infinity ? Math.ceil(beyond - MARGIN * (1 + Math.abs(beyond))) : beyond,
    };
  }
}
