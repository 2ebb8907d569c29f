import { listLengths, type Positions } from "../../model/market.js";
import type { Model } from "../../model/model.js";
import { NO_PRIORITY, priorityAt } from "../../model/priority.js";
import type { FloorPlan } from "../contract/floor-plan.js";

/** A student whom deferred acceptance seats where they hold priority, or in a reserved seat, does no worse than that seat. */
export function priorityFloors(
  model: Model,
  accepted: Positions,
  inReservedSeat?: ReadonlySet<number>,
): FloorPlan {
  const floor = listLengths(model.market);
  accepted.forEach((position, student) => {
    if (priorityAt(model, student, position) !== NO_PRIORITY || inReservedSeat?.has(student))
      floor[student] = position;
  });
  return { floor, keptBy: accepted };
}
