import { VIOLATIONS } from "../base/english/violations.js";
import type { MessageIn } from "../base/message.js";
import { say } from "../base/message.js";
import type { Seen } from "../base/seen.js";
import { seen } from "../base/seen.js";
import type { Assignment } from "../problem/input.js";
import { throwIfAny } from "../problem/input-error.js";
import type { Positions } from "../problem/market.js";
import type { Problem } from "../problem/problem.js";
import { taskProblem } from "../problem/problems.js";
import type { Violation } from "./types.js";

type Fault = MessageIn<typeof VIOLATIONS>;

/** Reads an allocation by names. The positions mean something only if there are no violations. */
export function checkAssignments(
  problem: Problem,
  assignments: readonly Assignment[],
  mostSeats: (capacity: number) => number,
): { positions: Positions; load: Int32Array; violations: Violation[] } {
  const { students, schools, studentNumber, schoolNumber } = problem;
  const violations: Violation[] = [];
  const positions = new Uint8Array(students.length);
  const isListed = new Uint8Array(students.length);
  const load = new Int32Array(schools.length);

  for (const { student: id, school, rank, origin } of assignments) {
    const row = {
      student: seen(id),
      ...(origin && { where: { file: origin.file, row: origin.row } }),
    };
    const placed = (): typeof row & { school: Seen } => ({ ...row, school: seen(school || null) });
    const violate = (fault: Fault): void => {
      violations.push(toViolation(fault, { student: id, ...(school ? { school } : {}) }));
    };
    const student = studentNumber.get(id);
    const schoolIndex = school ? schoolNumber.get(school) : undefined;
    if (schoolIndex !== undefined) load[schoolIndex]++;
    if (student === undefined) {
      violate({ code: "unknown-student", params: row });
      continue;
    }
    if (isListed[student]) violate({ code: "repeated-student", params: row });
    isListed[student] = 1;
    const { choices } = students[student];
    const position = school ? choices.indexOf(school) : choices.length;
    positions[student] = position;
    if (school && schoolIndex === undefined) {
      violate({ code: "unknown-school", params: placed() });
    } else if (position < 0) {
      violate({ code: "not-listed", params: placed() });
    } else if (rank !== undefined && rank !== null && (!school || rank !== position + 1)) {
      violate({
        code: "wrong-rank",
        params: { ...placed(), rank: seen(rank), trueRank: position + 1 },
      });
    }
  }

  for (const student of problem.inputOrder.filter((number) => !isListed[number])) {
    const { id } = students[student];
    violations.push(
      toViolation({ code: "missing-student", params: { student: id } }, { student: id }),
    );
  }
  schools.forEach(({ id, capacity }, school) => {
    if (load[school] <= mostSeats(capacity)) return;
    const params = { school: id, students: load[school], seats: mostSeats(capacity) };
    violations.push(toViolation({ code: "over-capacity", params }, { school: id }));
  });
  return { positions, load, violations };
}

/** An allocation that must at least fit the lists. Capacities are left to `audit`. */
export function readPossible(problem: Problem, allocation: readonly Assignment[]): Positions {
  const { positions, violations } = checkAssignments(problem, allocation, () => Infinity);
  throwIfAny(
    violations.map(({ messageCode }) =>
      taskProblem({ code: "impossible-allocation", params: { violation: messageCode as Fault } }),
    ),
  );
  return positions;
}

function toViolation(fault: Fault, ids: Pick<Violation, "student" | "school">): Violation {
  return { kind: fault.code, ...ids, message: say(VIOLATIONS, fault), messageCode: fault };
}
