// The admission rules that decided on a student's school, or stood in the way of another.

import type { Reason } from "../../locales/en/messages/reasons.js";
import type { Placement } from "../../model/input.js";
import { countLoads, type Positions, schoolAt } from "../../model/market.js";
import type { Problem } from "../../model/problem.js";
import { Room } from "../../model/room.js";
import { reserveUses } from "../../model/rules/reserve-use.js";
import type { Grounds } from "./types.js";

export function ruleThatPlaced(
  problem: Problem,
  student: number,
  placement: Placement,
): Reason | undefined {
  const { fixedSchool, guaranteedSchool } = problem.students[student];
  if (placement.school === null) return undefined;
  if (fixedSchool) return { code: "placed-by-pin", params: {} };
  if (placement.school === guaranteedSchool) return { code: "placed-by-guarantee", params: {} };
  return placement.rank === null ? { code: "placed-as-rest", params: {} } : undefined;
}

/** For a school above the student's own that the rules took off their list. */
export function ruledOut({ students, rules }: Problem, student: number, school: string): Grounds {
  const { fixedSchool } = students[student];
  if (fixedSchool)
    return { reasons: [{ code: "fixed-elsewhere", params: { school: fixedSchool } }] };
  const code =
    rules?.refusals(students[student], school) === "refusedBy" ? "refuses-student" : "not-ranked";
  return { reasons: [{ code, params: {} }] };
}

/** For a school that is not open to a student's twin. */
export function twinRuledOut(
  { students, schools, rules }: Problem,
  twin: number,
  school: number,
): Reason {
  const { fixedSchool, guaranteedSchool, choices } = students[twin];
  const { id } = schools[school];
  if (fixedSchool) return { code: "twin-fixed-elsewhere", params: { school: fixedSchool } };
  if (!choices.includes(id)) return { code: "twin-does-not-list", params: {} };
  const refusal = rules?.refusals(students[twin], id);
  if (!refusal && guaranteedSchool)
    return { code: "twin-guaranteed-better", params: { school: guaranteedSchool } };
  return { code: refusal === "onlyRanked" ? "twin-not-ranked" : "refuses-twin", params: {} };
}

/** Lets a sentence about some of a school's seats know whether those are all. */
export function withCapacity(reason: Reason, capacity: number): Reason {
  const { code, params } = reason;
  return code === "seats-claimed" || code === "seats-reserved" || code === "rest-claimed"
    ? ({ code, params: { ...params, capacity } } as Reason)
    : reason;
}

export interface Hindrances {
  /** Whether the school has a minimum and no students. */
  readonly isClosed: boolean;
  /** Whether the school itself has the seats. */
  readonly hasRoom: boolean;
  /** The school's seats that rules gave to others. */
  readonly taken: readonly Reason[];
  /** The limits that the move would break by itself. */
  readonly limits: readonly Reason[];
}

/** The limits that bear on moving a student and their twins, `seats` in all, to a school. */
export function hindrancesOf(
  problem: Problem,
  positions: Positions,
): (student: number, seats: number, school: number) => Hindrances {
  const { market, rules, schools } = problem;
  const loads = countLoads(market, positions);
  const room = new Room(problem, loads);
  const uses = reserveUses(problem, positions, false);
  return (student, seats, school) => {
    const own = schoolAt(market, student, positions[student]);
    const hasRoom = room.bySchool[school] >= seats;
    const unhindered = { isClosed: false, hasRoom, taken: [], limits: [] };
    if (!rules || market.capacity[school] === 0) return unhindered;
    const { minimum, institutionOf, institutions } = rules;
    if (loads[school] === 0 && minimum[school] > 0) return { ...unhindered, isClosed: true };
    const claimed = positions.filter(
      (position, other) =>
        rules.claim[other] === school && schoolAt(market, other, position) === school,
    ).length;
    const taken: Reason[] =
      !hasRoom && claimed > 0 ? [{ code: "seats-claimed", params: { seats: claimed } }] : [];
    for (const use of hasRoom
      ? []
      : uses.filter((one) => one.school === school && one.admitted > 0)) {
      const isOwn = use.group === rules.groupOf[student];
      taken.push({
        code: "seats-reserved",
        params: { group: rules.groups[use.group], seats: use.seats, own: isOwn },
      });
    }
    const limits: Reason[] = [];
    const institution = institutionOf[school];
    if (hasRoom && institution !== institutionOf[own] && room.sharedAt(school) < seats) {
      const { name, seats: most } = institutions[institution];
      limits.push({
        code: "institution-full",
        params: { institution: name, seats: most, promised: 0 },
      });
    }
    if (minimum[own] > 0 && loads[own] - seats < minimum[own])
      limits.push({
        code: "needed-for-minimum",
        params: { school: schools[own].id, minimum: minimum[own] },
      });
    return { ...unhindered, taken, limits };
  };
}
