import { say } from "../../base/message.js";
import type { Seen } from "../../base/seen.js";
import { seen } from "../../base/seen.js";
import { VIOLATIONS } from "../../locales/en/messages/violations.js";
import type { Assignment, School } from "../../model/input.js";
import { throwIfAny } from "../../model/input-error.js";
import type { Positions } from "../../model/market.js";
import { listLength, NONE, positionOf, rankAt, schoolAt } from "../../model/market.js";
import { claimOf } from "../../model/open-choices.js";
import type { Seats } from "../../model/placements.js";
import type { Problem } from "../../model/problem.js";
import { taskProblem } from "../../model/problems.js";
import type { Fault } from "./rule-breaches.js";
import { breachesOfLoads, breachesOfReserves, breachOfStudent } from "./rule-breaches.js";
import type { Violation } from "./types.js";

/** Reads an allocation by names. The positions mean something only if there are no violations. */
export function checkAssignments(
  problem: Problem,
  assignments: readonly Assignment[],
  /** `sets` has the sizes of the sets of twins at the school. */
  mostSeats: (school: School, sets: readonly number[]) => number,
  placeRest: boolean = false,
): Seats & { load: Int32Array; violations: Violation[] } {
  const rest = new Map<number, number>();
  const { market, students, schools, studentNumber, schoolNumber } = problem;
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
    if (school && schoolIndex === undefined) {
      violate({ code: "unknown-school", params: placed() });
      continue;
    }
    const position = positionOf(market, student, schoolIndex ?? market.schoolCount);
    const isRest = position === NONE && placeRest;
    positions[student] = isRest ? listLength(market, student) : position;
    if (isRest) rest.set(student, schoolIndex as number);
    const trueRank = position === NONE ? null : rankAt(market, student, position);
    const breach = breachOfStudent(problem, students[student], school || null);
    if (position === NONE && !isRest && (!breach || breach === "other-level")) {
      violate({ code: "not-listed", params: placed() });
    } else if (breach) {
      const promised = claimOf(students[student]);
      violate({ code: breach, params: { ...placed(), ...(promised && { promised }) } });
    } else if (rank !== undefined && rank !== null && rank !== trueRank) {
      violate({ code: "wrong-rank", params: { ...placed(), rank: seen(rank), trueRank } });
    }
  }

  for (const student of problem.inputOrder.filter((number) => !isListed[number])) {
    const { id } = students[student];
    violations.push(
      toViolation({ code: "missing-student", params: { student: id } }, { student: id }),
    );
  }
  const sets = schools.map((): number[] => []);
  for (const set of violations.length === 0 ? problem.twins : [])
    sets[schoolAt(market, set[0], positions[set[0]])]?.push(set.length);
  schools.forEach((record, school) => {
    const { id } = record;
    const seats = mostSeats(record, sets[school]);
    if (load[school] <= seats) return;
    const params = { school: id, students: load[school], seats };
    violations.push(toViolation({ code: "over-capacity", params }, { school: id }));
  });
  return { positions, ...(placeRest && { rest }), load, violations };
}

/** What the rules over several students make impossible, in an allocation whose rows fit the lists. */
export function checkLimits(
  problem: Problem,
  seats: Seats,
  load: Int32Array,
  withReserves: boolean,
): Violation[] {
  return [
    ...breachesOfLoads(problem, load),
    ...(withReserves ? breachesOfReserves(problem, seats, load) : []),
  ].map((fault) =>
    toViolation(fault, "school" in fault.params ? { school: fault.params.school as string } : {}),
  );
}

/** An allocation that must at least fit the lists. Capacities are left to `audit`. */
export function readPossible(
  problem: Problem,
  allocation: readonly Assignment[],
  placeRest?: boolean,
): Seats {
  const { positions, rest, violations } = checkAssignments(
    problem,
    allocation,
    () => Infinity,
    placeRest,
  );
  throwIfAny(
    violations.map(({ messageCode }) =>
      taskProblem({ code: "impossible-allocation", params: { violation: messageCode as Fault } }),
    ),
  );
  return { positions, rest };
}

function toViolation(fault: Fault, ids: Pick<Violation, "student" | "school">): Violation {
  return { kind: fault.code, ...ids, message: say(VIOLATIONS, fault), messageCode: fault };
}

/** A start may be from before a rule was made. A student whose school the rules forbid starts where they allow. */
export function readStart(
  problem: Problem,
  start: readonly Assignment[],
  placeRest?: boolean,
): Positions {
  const { students, studentNumber, schoolNumber } = problem;
  const allowed = start.map((row) => {
    const student = students[studentNumber.get(row.student) as number];
    const isKnown = student && (!row.school || schoolNumber.has(row.school));
    const breach =
      isKnown && problem.rules && breachOfStudent(problem, student, row.school || null);
    return breach ? { ...row, school: claimOf(student), rank: null } : row;
  });
  return readPossible(problem, allowed, placeRest).positions;
}
