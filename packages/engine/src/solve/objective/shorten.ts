import { listLength, listLengths, type Positions, tierAt } from "../../model/market.js";
import type { Objective } from "./objective.js";

/** An objective with fewer schools on its lists. */
export interface Shortened {
  readonly objective: Objective;
  /** Turn an allocation of the original into one of this objective, and back. A school that is gone becomes the next one left. */
  apply(positions: Positions): Positions;
  restore(positions: Positions): Positions;
}

/** Leaves the entries that are not `barred` and lie within `floor`. Their costs stay as they are. */
export function shorten(objective: Objective, barred: Uint8Array, floor: Positions): Shortened {
  const { market, costs, priority } = objective;
  const { studentCount } = market;
  const listStart = new Int32Array(studentCount + 1);
  const kept = new Int32Array(market.listSchool.length);
  const tier = new Uint8Array(kept.length);
  const keptBefore = new Uint8Array(kept.length);
  let count = 0;
  for (let student = 0; student < studentCount; student++) {
    const length = listLength(market, student);
    for (let position = 0; position <= length; position++) {
      const entry = market.listStart[student] + position;
      keptBefore[entry] = count - listStart[student];
      if (position < length && (position > floor[student] || barred[entry])) continue;
      tier[count] = tierAt(market, student, position);
      kept[count++] = entry;
    }
    listStart[student + 1] = count;
  }
  const source = kept.subarray(0, count);
  const listSchool = new Uint16Array(count);
  for (let entry = 0; entry < count; entry++) listSchool[entry] = market.listSchool[source[entry]];
  const shorter = { ...market, listStart, listSchool, tier: tier.slice(0, count) };
  const gather = (byEntry: Int32Array): Int32Array => source.map((entry) => byEntry[entry]);
  return {
    objective: {
      ...objective,
      market: shorter,
      floor: listLengths(shorter).map(
        (length, student) => length - Number(floor[student] < listLength(market, student)),
      ),
      costs: costs.byEntry ? { ...costs, byEntry: gather(costs.byEntry) } : costs,
      priority: priority && { ...priority, classOf: gather(priority.classOf) },
    },
    apply: (positions) =>
      positions.map((position, student) => keptBefore[market.listStart[student] + position]),
    restore: (positions) =>
      positions.map(
        (position, student) => source[listStart[student] + position] - market.listStart[student],
      ),
  };
}

/** By entry of the lists. */
export function studentsOfEntries({ listStart, listSchool }: Objective["market"]): Int32Array {
  const students = new Int32Array(listSchool.length);
  for (let student = 0; student < listStart.length - 1; student++)
    students.fill(student, listStart[student], listStart[student + 1]);
  return students;
}
