import { sortByKey } from "../../base/sort.js";
import { NONE } from "../../model/market.js";
import type { Objective } from "../objective/objective.js";
import { costsOfObjective, type ListCosts } from "./list-costs.js";

/** Few choices depend on more of a list than this. */
const DEEPEST_SHARED = 4;

/**
 * Students who each take the place with the least cost plus price, as if no school could be full. A choice mostly
 * depends on the top of a list alone, so it is made once for all whose lists begin alike.
 */
export class Choosers {
  /** Of the latest `choose`: the school, and how many schools at the top of the list decided that. */
  school: number = NONE;
  private depth = 0;
  // Markets come in several shapes, which makes reading their fields slow.
  private readonly listStart: Int32Array;
  private readonly listSchool: Uint16Array;
  private readonly tier: Uint8Array | undefined;
  private readonly floor: Uint8Array;
  private readonly costs: ListCosts;
  /** Lists that begin alike stand together. */
  private readonly students: Int32Array;
  /** By depth less 1 and then by index in `students`, where the lists end that are alike down to there. */
  private readonly alikeUntil: Int32Array[];

  constructor(objective: Objective, students: Int32Array) {
    const { market } = objective;
    this.listStart = market.listStart;
    this.listSchool = market.listSchool;
    this.tier = market.tier;
    this.floor = objective.floor;
    this.costs = costsOfObjective(objective);
    // With ties, lists of the same schools may have different costs.
    const columns = Array.from({ length: market.tier ? 0 : DEEPEST_SHARED }, (_, position) =>
      schoolsAt(objective, position),
    );
    this.students = columns.reduceRight(
      (sorted, column) => sortByKey(sorted, column, market.schoolCount + 2),
      students,
    );
    const differs = new Uint8Array(students.length);
    this.alikeUntil = columns.map((column) => findAlike(this.students, column, differs));
  }

  /** Adds everyone to the `load` of the school that they choose, and gives the sum of cost plus price. */
  chooseAll(prices: Float64Array, load: Int32Array): number {
    const { students, alikeUntil } = this;
    let total = 0;
    for (let index = 0; index < students.length; ) {
      const least = this.choose(students[index], prices);
      const next = this.depth <= alikeUntil.length ? alikeUntil[this.depth - 1][index] : index + 1;
      load[this.school] += next - index;
      total += (next - index) * least;
      index = next;
    }
    return total;
  }

  /** The least cost plus price for any one student. */
  choose(student: number, prices: Float64Array): number {
    const { listStart, listSchool, tier } = this;
    const { table, byEntry, rises, unplacedNode, unplaced } = this.costs;
    const start = listStart[student];
    const last = this.floor[student];
    let least = Infinity;
    let best = NONE;
    let position = 0;
    for (; position <= last; position++) {
      const entry = start + position;
      const asRank = table[byEntry ? entry : tier ? tier[entry] : position];
      if (asRank >= least && rises) break;
      const school = listSchool[entry];
      const value = (school === unplacedNode ? unplaced : asRank) + prices[school];
      if (value >= least) continue;
      least = value;
      best = school;
    }
    this.school = best;
    // That a list ends decides too.
    this.depth = position > last ? position + 1 : position;
    return least;
  }
}

/** By student, the school at a position. Beyond their floor it is one that does not exist. */
function schoolsAt({ market, floor }: Objective, position: number): Int32Array {
  const { listStart, listSchool, schoolCount } = market;
  const schools = new Int32Array(floor.length).fill(schoolCount + 1);
  for (let student = 0; student < floor.length; student++)
    if (position <= floor[student]) schools[student] = listSchool[listStart[student] + position];
  return schools;
}

/** `differs` marks the students whose list differs from the next one's in the columns so far. */
function findAlike(students: Int32Array, column: Int32Array, differs: Uint8Array): Int32Array {
  const until = new Int32Array(students.length).fill(students.length);
  for (let index = students.length - 2; index >= 0; index--) {
    if (column[students[index]] !== column[students[index + 1]]) differs[index] = 1;
    until[index] = differs[index] ? index + 1 : until[index + 1];
  }
  return until;
}
