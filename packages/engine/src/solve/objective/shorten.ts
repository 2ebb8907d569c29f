import { listLength, type Positions, tierAt } from "../../model/market.js";
import { isTwin, type Objective } from "./objective.js";

/** An objective with fewer schools on its lists. */
export interface Shortened {
  readonly objective: Objective;
  /** Turn an allocation of the original into one of this objective, and back. A school that is gone becomes the next one left. */
  apply(positions: Positions): Positions;
  restore(positions: Positions): Positions;
}

/** Leaves the entries that are not `barred`, at the costs that they have. Each student must keep one within their floor. */
export function shorten(objective: Objective, barred: Uint8Array, floor: Positions): Shortened {
  const { market, costs, wishes, priority } = objective;
  const { studentCount } = market;
  const listStart = new Int32Array(studentCount + 1);
  const kept = new Int32Array(market.listSchool.length);
  const tier = new Uint8Array(kept.length);
  const keptBefore = new Uint8Array(kept.length);
  const newFloor = new Uint8Array(studentCount);
  let count = 0;
  for (let student = 0; student < studentCount; student++) {
    const length = listLength(market, student);
    for (let position = 0; position <= length; position++) {
      const entry = market.listStart[student] + position;
      keptBefore[entry] = count - listStart[student];
      const isWithin = position <= floor[student];
      // A set may prefer a school that lies below the floor of one of them.
      if (position < length && (barred[entry] || !(isWithin || isTwin(wishes, student)))) continue;
      if (isWithin) newFloor[student] = keptBefore[entry];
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
      floor: newFloor,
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
