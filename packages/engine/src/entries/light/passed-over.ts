import { type Positions, schoolAt } from "../../model/market.js";
import type { Model } from "../../model/model.js";
import { priorityAt } from "../../model/priority.js";

/** A last look at the result. The audit's own is larger, since it knows twins, ties and reserved seats. */
export function assertNobodyPassedOver(model: Model, positions: Positions): void {
  const { market } = model;
  const weakest = new Float64Array(market.capacity.length).fill(-Infinity);
  positions.forEach((own, student) => {
    const school = schoolAt(market, student, own);
    weakest[school] = Math.max(weakest[school], priorityAt(model, student, own));
  });
  positions.forEach((own, student) => {
    for (let better = 0; better < own; better++) {
      if (priorityAt(model, student, better) < weakest[schoolAt(market, student, better)])
        throw new Error("The method passed a student over. This is a fault in schoolmatch.");
    }
  });
}
