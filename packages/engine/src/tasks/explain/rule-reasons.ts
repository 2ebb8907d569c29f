// The admission rules that decided on a student's school, or stood in the way of another.

import { institutionLoads } from "../../audit/possible.js";
import type { Reason } from "../../base/english/reasons.js";
import type { Placement } from "../../problem/input.js";
import { countLoads, NONE, type Positions, schoolAt } from "../../problem/market.js";
import type { Problem } from "../../problem/problem.js";
import { reserveUses } from "../../problem/reserve-use.js";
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

export interface Hindrances {
  /** Whether a limit leaves no seat to free at all. */
  readonly final: boolean;
  /** Whether the school itself has the seats. */
  readonly hasRoom: boolean;
  readonly reasons: readonly Reason[];
}

/** The limits that bear on moving a student and their twins, `seats` in all, to a school. */
export function hindrancesOf(
  problem: Problem,
  positions: Positions,
  student: number,
  seats: number,
): (school: number) => Hindrances {
  const { market, rules, schools } = problem;
  const loads = countLoads(market, positions);
  const shared = rules && institutionLoads(rules, loads);
  const uses = reserveUses(problem, positions, false);
  const own = schoolAt(market, student, positions[student]);
  return (school) => {
    const hasRoom = loads[school] + seats <= market.capacity[school];
    if (!rules || !shared || market.capacity[school] === 0)
      return { final: false, hasRoom, reasons: [] };
    const { minimum, institutionOf, institutions } = rules;
    const only = (reason: Reason): Hindrances => ({ final: true, hasRoom, reasons: [reason] });
    if (loads[school] === 0 && minimum[school] > 0) {
      const applicants = market.listSchool.filter((listed) => listed === school).length;
      return only({
        code: "school-closed",
        params: { minimum: schools[school].minimum ?? 0, applicants },
      });
    }
    const claimed = positions.filter(
      (position, other) =>
        rules.claim[other] === school && schoolAt(market, other, position) === school,
    ).length;
    const reasons: Reason[] =
      !hasRoom && claimed > 0 ? [{ code: "seats-claimed", params: { seats: claimed } }] : [];
    for (const use of hasRoom
      ? []
      : uses.filter((one) => one.school === school && one.admitted > 0)) {
      const isOwn = use.group === rules.groupOf[student];
      reasons.push({
        code: "seats-reserved",
        params: { group: rules.groups[use.group], seats: use.seats, own: isOwn },
      });
    }
    const institution = institutionOf[school];
    if (hasRoom && institution !== NONE && institution !== institutionOf[own]) {
      const { name, seats: most } = institutions[institution];
      if (shared[institution] + seats > most)
        reasons.push({
          code: "institution-full",
          params: { institution: name, seats: most, promised: 0 },
        });
    }
    if (minimum[own] > 0 && loads[own] - seats < minimum[own])
      reasons.push({
        code: "needed-for-minimum",
        params: { school: schools[own].id, minimum: minimum[own] },
      });
    return { final: false, hasRoom, reasons };
  };
}
