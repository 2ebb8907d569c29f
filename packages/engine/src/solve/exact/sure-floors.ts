// Where few students hold priority, a school that took nobody else would lose more than the whole gap to the bound. Then
// it admits weaker students in every allocation worth having, and the stronger ones have a floor there.
import { applicationStarts } from "../../model/applications.js";
import type { Positions } from "../../model/market.js";
import { lastOfTier } from "../../model/ties.js";
import { isTwin, type Objective, type Priority, ring, type Score } from "../objective/objective.js";
import { entriesBySchool } from "../objective/priority.js";
import { studentsOfEntries } from "../objective/shorten.js";
import { MARGIN, Relaxation } from "./relaxation.js";

interface Sure {
  readonly floor: Positions;
  /** The applications to the schools whose cut-off is still to be decided. */
  readonly openEntries: number;
}

/** The floors that every allocation keeps which passes nobody over and is no worse than `best`. Any prices will do. */
export function sureFloors(objective: Objective, prices: Float64Array, best: Score): Sure {
  const { market, wishes, costs, nowhere } = objective;
  const { listStart, capacity } = market;
  const { classOf, reserves } = objective.priority as Priority;
  const relaxation = new Relaxation(objective);
  const weight = best.unplaced * costs.unplaced + best.cost;
  const gap = weight * (1 + MARGIN) + MARGIN - relaxation.value(prices);
  const { alone, together } = relaxation.surcharges(prices);
  const [start, bySchool] = [applicationStarts(market), entriesBySchool(market, classOf)];
  const studentOf = studentsOfEntries(market);
  // A set's surcharge is that of all its members together.
  const lossWithout = (entry: number): number => {
    const student = studentOf[entry];
    let least = Infinity;
    for (
      let other = listStart[student];
      other <= listStart[student] + objective.floor[student];
      other++
    )
      if (other !== entry) least = Math.min(least, alone[other], together[other]);
    return (
      least / ring(isTwin(wishes, student) ? wishes.nextTwin : wishes.nextFriend, student).length
    );
  };

  const floor = objective.floor.slice();
  let openEntries = 0;
  for (let school = 0; school < nowhere; school++) {
    const entries = bySchool.subarray(start[school], start[school + 1]);
    const hasReserve = reserves.some((reserve) => reserve.school === school);
    // From the weakest class up, until barring them all would cost too much. Those before `served` are stronger.
    let [served, loss] = [hasReserve ? 0 : entries.length, 0];
    while (served > 0) {
      const weakest = classOf[entries[served - 1]];
      while (served > 0 && classOf[entries[served - 1]] === weakest)
        loss += lossWithout(entries[--served]);
      if (loss + prices[school] * Math.max(0, capacity[school] - served) > gap) break;
    }
    for (const entry of entries.subarray(0, served)) {
      const student = studentOf[entry];
      if (isTwin(wishes, student)) continue;
      floor[student] = Math.min(
        floor[student],
        lastOfTier(market, student, entry - listStart[student]),
      );
    }
    if (hasReserve || classOf[entries[served]] !== classOf[entries[entries.length - 1]])
      openEntries += entries.length;
  }
  return { floor, openEntries };
}
