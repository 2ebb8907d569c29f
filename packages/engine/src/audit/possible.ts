import { countOf, quote } from "../base/text.js";
import type { Assignment } from "../problem/input.js";
import { describeLocation, throwIfAny } from "../problem/input-error.js";
import { listLength, type Market, type Positions, schoolAt } from "../problem/market.js";
import type { Problem } from "../problem/problem.js";
import type { Violation } from "./types.js";

export function countLoads(market: Market, positions: Positions): Int32Array {
  const load = new Int32Array(market.schoolCount + 1);
  for (let student = 0; student < market.studentCount; student++) {
    load[schoolAt(market, student, positions[student])]++;
  }
  return load;
}

/** A last look at our own result, so that a fault in a method cannot reach a child. */
export function assertPossible(
  market: Market,
  positions: Positions,
  capacity: Int32Array = market.capacity,
): void {
  const listed = positions.every((position, student) => position <= listLength(market, student));
  if (!listed || countLoads(market, positions).some((load, school) => load > capacity[school])) {
    throw new Error("The method gave an impossible allocation. This is a fault in schoolmatch.");
  }
}

/** Reads an allocation by names. The positions mean something only if there are no violations. */
export function readAssignments(
  problem: Problem,
  assignments: readonly Assignment[],
  mostSeats: (capacity: number) => number,
): { positions: Positions; load: Int32Array; violations: Violation[] } {
  const { students, schools, studentNumber, schoolNumber } = problem;
  const violations: Violation[] = [];
  const positions = new Uint8Array(students.length);
  const seen = new Uint8Array(students.length);
  const load = new Int32Array(schools.length);

  for (const { student: id, school, rank, origin } of assignments) {
    const violate = (kind: Violation["kind"], predicate: string): void => {
      const message = `${origin ? `${describeLocation(origin)}: ` : ""}Student ${quote(id)} ${predicate}.`;
      violations.push({ kind, student: id, ...(school ? { school } : {}), message });
    };
    const student = studentNumber.get(id);
    const schoolIndex = school ? schoolNumber.get(school) : undefined;
    if (schoolIndex !== undefined) load[schoolIndex]++;
    if (student === undefined) {
      violate("unknown-student", "is not among the students");
      continue;
    }
    if (seen[student]) violate("repeated-student", "is in the allocation more than once");
    seen[student] = 1;
    const { choices } = students[student];
    const position = school ? choices.indexOf(school) : choices.length;
    positions[student] = position;
    if (school && schoolIndex === undefined) {
      violate("unknown-school", `is at ${quote(school)}, which is not a known school`);
    } else if (position < 0) {
      violate("not-listed", `is at ${quote(school)}, which is not on their list`);
    } else if (rank !== undefined && rank !== null && (!school || rank !== position + 1)) {
      const truth = school ? `${quote(school)} is their choice ${position + 1}` : "no school";
      violate("wrong-rank", `has rank ${quote(rank)}, but ${truth}`);
    }
  }

  for (const student of problem.inputOrder.filter((number) => !seen[number])) {
    const { id } = students[student];
    const message = `Student ${quote(id)} is not in the allocation.`;
    violations.push({ kind: "missing-student", student: id, message });
  }
  schools.forEach(({ id, capacity }, school) => {
    if (load[school] <= mostSeats(capacity)) return;
    const message = `School ${quote(id)} has ${countOf(load[school], "student")} for ${countOf(mostSeats(capacity), "seat")}.`;
    violations.push({ kind: "over-capacity", school: id, message });
  });
  return { positions, load, violations };
}

/** An allocation that must at least fit the lists. Capacities are left to `audit`. */
export function readPossible(problem: Problem, allocation: readonly Assignment[]): Positions {
  const { positions, violations } = readAssignments(problem, allocation, () => Infinity);
  throwIfAny(
    violations.map(({ message }) => ({ cause: message, remedy: "Correct the allocation." })),
  );
  return positions;
}
