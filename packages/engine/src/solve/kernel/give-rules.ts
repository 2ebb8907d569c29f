import { listLength } from "../../model/market.js";
import { reserveByEntry } from "../../model/rules/compiled.js";
import { type Objective, placeCost } from "../objective/objective.js";
import type { Instance } from "./instance.js";

/** Gives an instance the costs of tied lists and the limits on seats, where the objective has them. */
export function giveRules<Handle>(instance: Instance<Handle>, objective: Objective): void {
  const { market, limits, assured } = objective;
  if (market.tier) {
    const positionCost = new Int32Array(market.listSchool.length);
    for (let student = 0; student < market.studentCount; student++) {
      for (let position = 0; position < listLength(market, student); position++)
        positionCost[market.listStart[student] + position] = placeCost(
          objective,
          student,
          position,
        );
    }
    instance.exports.useCostByEntry();
    instance.fill({ positionCost });
  }
  if (!limits) return;
  const { minimum, institutionOf, institutionSeats, quotas, groupOf } = limits;
  instance.exports.allocateLimits(institutionSeats.length, quotas.length);
  // In the kernel, the first institution and the first quota stand for none.
  const fromOne = (indices: Int32Array): Int32Array => indices.map((index) => index + 1);
  instance.fill({
    minimum,
    institutionOf: fromOne(institutionOf),
    institutionSeats: Int32Array.from([2 ** 30, ...institutionSeats]),
    quotaOf: fromOne(reserveByEntry(market, quotas, groupOf)),
    quotaSchool: Int32Array.from([0, ...quotas.map(({ school }) => school)]),
    quotaSeats: Int32Array.from([0, ...quotas.map(({ seats }) => seats)]),
    ...(assured && { assured }),
  });
}
