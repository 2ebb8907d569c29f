// The admission rules, checked on an allocation from their definitions.

import type { MessageIn } from "../../base/message.js";
import type { VIOLATIONS } from "../../locales/en/messages/violations.js";
import type { Student } from "../../model/input.js";
import { admitsLevel } from "../../model/levels.js";
import { claimOf, rankedChoices } from "../../model/open-choices.js";
import { type Seats, schoolIn } from "../../model/placements.js";
import type { Problem } from "../../model/problem.js";
import { reserveUses, takenReserves } from "../../model/rules/reserve-use.js";
import { institutionLoads } from "./possible.js";

export type Fault = MessageIn<typeof VIOLATIONS>;

/** The rule that a student's own school, or their having none, breaks. */
export function breachOfStudent(
  { rules, schools, schoolNumber }: Problem,
  student: Student,
  school: string | null,
): "not-at-fixed-school" | "below-guarantee" | "refused" | "other-level" | undefined {
  const { fixedSchool, guaranteedSchool } = student;
  if (fixedSchool) return school === fixedSchool ? undefined : "not-at-fixed-school";
  if (guaranteedSchool) {
    const tierOf = (id: string | null): number =>
      rankedChoices(student).find((choice) => choice.school === id)?.tier ?? Infinity;
    if (tierOf(school) > tierOf(guaranteedSchool)) return "below-guarantee";
  }
  if (school === null) return undefined;
  if (rules?.refusals(student, school)) return "refused";
  return admitsLevel(schools[schoolNumber.get(school) as number], student.level)
    ? undefined
    : "other-level";
}

export function breachesOfLoads({ rules, schools }: Problem, loads: Int32Array): Fault[] {
  if (!rules) return [];
  const faults: Fault[] = [];
  schools.forEach(({ id, minimum = 0 }, school) => {
    if (loads[school] > 0 && loads[school] < minimum)
      faults.push({
        code: "below-minimum",
        params: { school: id, students: loads[school], minimum },
      });
  });
  institutionLoads(rules, loads).forEach((students, institution) => {
    const { name, seats } = rules.institutions[institution];
    if (students > seats)
      faults.push({
        code: "institution-over-capacity",
        params: { institution: name, students, seats },
      });
  });
  return faults;
}

/**
 * Reserved seats that went to others while a student of the group was turned away. A twin does not count as turned
 * away, since one seat may not be enough for them. A reserved seat that is empty is a wasted one.
 */
export function breachesOfReserves(
  problem: Problem,
  seats: Seats,
  loads: Int32Array,
  keepTwins: boolean = true,
): Fault[] {
  const { rules, schools, students } = problem;
  const uses = reserveUses(problem, seats.positions, keepTwins);
  return takenReserves(problem, uses, loads).map(
    ({ school, group, seats: reserved, admitted, wanting }) => ({
      code: "reserved-seat-taken",
      params: {
        school: schools[school].id,
        group: rules?.groups[group] ?? "",
        reserved,
        admitted,
        student: students[wanting[0]].id,
      },
    }),
  );
}

/** A last look at our own result. */
export function assertRulesKept(problem: Problem, seats: Seats & { capacity?: Int32Array }): void {
  const { market, rules, students, schools } = problem;
  if (!rules && !seats.rest) return;
  const loads = new Int32Array(market.schoolCount + 1);
  const onlyRanked = rules?.names.includes("onlyRanked");
  let isKept = true;
  students.forEach((student, number) => {
    const school = schoolIn(market, seats, number);
    const seatsLeft = (seats.capacity ?? market.capacity)[school] - ++loads[school];
    const hasRule = onlyRanked || claimOf(student) || student.refusedBy || seats.rest?.has(number);
    isKept &&=
      seatsLeft >= 0 &&
      !(hasRule && breachOfStudent(problem, student, schools[school]?.id ?? null));
  });
  const faults = [...breachesOfLoads(problem, loads), ...breachesOfReserves(problem, seats, loads)];
  if (!isKept || faults.length > 0)
    throw new Error("The method broke an admission rule. This is a fault in schoolmatch.");
}
