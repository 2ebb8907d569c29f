import { listLength, listLengths, NONE } from "../../model/market.js";
import { isBarred, type Objective } from "../objective/objective.js";
import type { SchoolGraph } from "./school-graph.js";

/** What the places on each applicant's list cost, for a search that goes down the lists. */
export interface ListCosts {
  /** By tier, or with `byEntry` by entry of the lists. */
  readonly table: Float64Array;
  readonly byEntry: boolean;
  /** The node at which a place costs `unplaced` whatever its tier, or `NONE`. */
  readonly unplacedNode: number;
  readonly unplaced: number;
  /** By applicant, the last position that they may move to, or `NONE`. */
  readonly last: Uint8Array | Int16Array;
  /** Whether no place costs less than one above it. */
  readonly rises: boolean;
}

const TIER_COUNT = 256;

/** For an objective without limits, in which the `held` students do not move. It takes no memory for each entry. */
export function costsByTier(objective: Objective, held: Iterable<number> = []): ListCosts {
  const { market, costs } = objective;
  const table = new Float64Array(TIER_COUNT);
  table.set(costs.byTier);
  return {
    table,
    byEntry: false,
    unplacedNode: market.schoolCount,
    unplaced: costs.unplaced,
    last: lastOpenPositions(objective, held),
    rises: true,
  };
}

/** The floors, but for those of twins, which may give way. */
function lastOpenPositions(objective: Objective, held: Iterable<number>): Int16Array {
  const { nextTwin } = objective.wishes;
  const last = new Int16Array(objective.floor);
  for (let student = 0; student < last.length; student++) {
    if (nextTwin[student] === student) continue;
    const unplaced = listLength(objective.market, student);
    last[student] = isBarred(objective, student, unplaced) ? unplaced - 1 : unplaced;
  }
  for (const student of held) last[student] = NONE;
  return last;
}

/** Those of a graph's edges, whatever has been done to them. */
export function costsByEntry({ market, applications, applicationCost }: SchoolGraph): ListCosts {
  const { listStart, studentCount } = market;
  const { applicant, position } = applications;
  const table = new Float64Array(applicant.length);
  for (let edge = 0; edge < table.length; edge++)
    table[listStart[applicant[edge]] + position[edge]] = applicationCost[edge];
  let rises = true;
  for (let student = 0; rises && student < studentCount; student++) {
    for (let entry = listStart[student] + 1; entry < listStart[student + 1]; entry++)
      rises &&= table[entry] >= table[entry - 1];
  }
  return {
    table,
    byEntry: true,
    unplacedNode: NONE,
    unplaced: 0,
    last: new Int16Array(listLengths(market)),
    rises,
  };
}
