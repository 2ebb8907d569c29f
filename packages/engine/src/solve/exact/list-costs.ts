import { listLength, listLengths, NONE, type Positions } from "../../model/market.js";
import { isBarred, type Objective, placeCost } from "../objective/objective.js";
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

/** For an objective without limits, in which the `held` students do not move. */
export function costsOfObjective(objective: Objective, held: Iterable<number> = []): ListCosts {
  const { byTier, byEntry, unplaced } = objective.costs;
  const table = new Float64Array(byEntry?.length ?? TIER_COUNT);
  table.set(byEntry ?? byTier);
  return {
    table,
    byEntry: byEntry !== undefined,
    unplacedNode: objective.market.schoolCount,
    unplaced,
    last: lastOpenPositions(objective, held),
    rises: !byEntry,
  };
}

/** Each student where they would sit if no school could be full. */
export function cheapestPositions(objective: Objective): Positions {
  const { floor, costs } = objective;
  if (!costs.byEntry) return new Uint8Array(floor.length);
  return floor.map((last, student) => {
    let best = 0;
    for (let position = 1; position <= last; position++)
      if (placeCost(objective, student, position) < placeCost(objective, student, best))
        best = position;
    return best;
  });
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
export function costsOfGraph({ market, applications, applicationCost }: SchoolGraph): ListCosts {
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
