import { listLengths } from "../../model/market.js";
import type { Model } from "../../model/model.js";
import { NO_PRIORITY } from "../../model/priority.js";
import type { FloorPlan } from "../contract/floor-plan.js";

/**
 * Where each school has room for all who hold priority or a claim there, there is no cut-off to decide. A school that
 * turned one of them away would have a free seat, so without wishes and limits the optimum gives each such a school or better.
 */
export function floorsOfPriority({ market, priority, rules }: Model): FloorPlan | undefined {
  const hasLimits =
    rules && (rules.reserves.length + rules.institutions.length > 0 || rules.minimum.some(Boolean));
  if (!priority || hasLimits) return undefined;
  const { listStart, listSchool, studentCount } = market;
  const room = market.capacity.slice();
  const floor = listLengths(market);
  for (let student = 0; student < studentCount; student++) {
    for (let entry = listStart[student + 1] - 2; entry >= listStart[student]; entry--) {
      const school = listSchool[entry];
      if (priority[entry] === NO_PRIORITY && rules?.claim[student] !== school) continue;
      if (--room[school] < 0) return undefined;
      floor[student] = entry - listStart[student];
    }
  }
  return { floor, keptBy: floor, isOfPriority: true };
}
