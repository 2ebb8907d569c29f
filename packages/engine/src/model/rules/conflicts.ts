// Rules that cannot all hold, as far as counting shows it. What only a search shows is found by `genetic`.

import type { Location } from "../../base/message.js";
import { foldName } from "../../base/text.js";
import { ROWS_SHOWN } from "../../locales/en/messages/phrases.js";
import type { Places } from "../../locales/en/messages/rule-problems.js";
import type { Checker } from "../checks/checker.js";
import type { InputProblem } from "../input-error.js";
import type { ProblemOptions, Refusals } from "../open-choices.js";
import { claimOf, openChoices, rankedChoices, refusalsOf } from "../open-choices.js";
import { ruleProblem } from "../problems.js";
import { studentsSharing } from "../wish-sets.js";
import { foldGroup } from "./compiled.js";

export function placesOf(records: readonly number[], locate: (record: number) => Location): Places {
  return { first: records.slice(0, ROWS_SHOWN).map(locate), count: records.length };
}

/** The input must be right in all else. */
export function findConflicts(checker: Checker, options: ProblemOptions): InputProblem[] {
  const refusals = refusalsOf(checker.input, options);
  const own = [...conflictsInRows(checker, refusals)];
  if (own.length > 0) return own;
  return [...twinsApart(checker, refusals), ...conflictsOverSeats(checker, refusals)];
}

function studentRows(checker: Checker, students: readonly number[]): Places {
  return placesOf(
    students.toSorted((one, other) => one - other),
    (index) => checker.locate("students", index),
  );
}

function* conflictsInRows(checker: Checker, refusals: Refusals): Generator<InputProblem> {
  for (const [index, student] of checker.input.students.entries()) {
    const school = claimOf(student);
    if (!school) continue;
    const { fixedSchool, guaranteedSchool } = student;
    const where = checker.locate("students", index);
    const field = fixedSchool ? "fixedSchool" : "guaranteedSchool";
    const claimed = { student: student.id, field, school } as const;
    const rule = refusals(student, school);
    if (rule) yield ruleProblem({ ...where, code: "claim-refused", params: { ...claimed, rule } });
    if (!fixedSchool || !guaranteedSchool) continue;
    const tierOf = (id: string): number =>
      rankedChoices(student).find((choice) => choice.school === id)?.tier ?? Infinity;
    if (tierOf(fixedSchool) <= tierOf(guaranteedSchool)) continue;
    const params = { ...claimed, guaranteed: guaranteedSchool };
    yield ruleProblem({ ...where, code: "fixed-below-guarantee", params });
  }
}

function* twinsApart(checker: Checker, refusals: Refusals): Generator<InputProblem> {
  const { students } = checker.input;
  for (const set of studentsSharing(students, "twins")) {
    const twins = set.map((twin) => students[twin]);
    if (!twins.some(claimOf)) continue;
    const lists = twins.map((twin) => openChoices(twin, refusals).map(({ school }) => school));
    if (lists[0].some((school) => lists.every((list) => list.includes(school)))) continue;
    yield ruleProblem({
      ...checker.locate("students", set[set.length - 1]),
      code: "twins-claimed-apart",
      params: { label: twins[0].twins as string, students: studentRows(checker, set) },
    });
  }
}

/** What a school or an institution must hold seats for. */
interface Need {
  readonly claimants: readonly number[];
  /** Reserved seats that the claimants do not use, and that others of the group may want. */
  readonly reserved: number;
}

function* conflictsOverSeats(checker: Checker, refusals: Refusals): Generator<InputProblem> {
  const { schools, students } = checker.input;
  if (!students.some(claimOf) && schools.every(({ reserved }) => !reserved)) return;
  const applicants = new Map(schools.map(({ id }): [string, number[]] => [id, []]));
  students.forEach((student, index) => {
    for (const { school } of openChoices(student, refusals)) applicants.get(school)?.push(index);
  });
  const groupOf = students.map(({ group }) => group && foldGroup(group));
  const overfull = (
    kind: "school" | "institution",
    index: number,
    name: string,
    seats: number,
    { claimants, reserved }: Need,
  ): InputProblem[] => {
    if (claimants.length + reserved <= seats) return [];
    const params = { kind, name, seats, reserved, students: studentRows(checker, claimants) };
    const where = checker.locate("schools", index);
    return [ruleProblem({ ...where, code: "claims-above-capacity", params })];
  };

  const institutions = new Map<string, Need & { first: number }>();
  for (const [index, school] of schools.entries()) {
    const { id, capacity, minimum = 0, institution = "", institutionCapacity } = school;
    const own = applicants.get(id) as number[];
    const claimants = own.filter((student) => claimOf(students[student]) === id);
    let reserved = 0;
    for (const [group, seats] of Object.entries(capacity > 0 ? (school.reserved ?? {}) : {})) {
      const key = foldGroup(group);
      const count = (some: number[]): number => some.filter((one) => groupOf[one] === key).length;
      reserved += Math.max(0, Math.min(seats, count(own)) - count(claimants));
    }
    yield* overfull("school", index, id, capacity, { claimants, reserved });

    const pinned = claimants.filter((student) => students[student].fixedSchool);
    const most = Math.min(own.length, institutionCapacity ?? Infinity);
    if (pinned.length > 0 && most < minimum) {
      yield ruleProblem({
        ...checker.locate("schools", index),
        code: "pins-below-minimum",
        params: { school: id, minimum, applicants: most, students: studentRows(checker, pinned) },
      });
    }
    if (institutionCapacity === undefined) continue;
    const before = institutions.get(foldName(institution));
    institutions.set(foldName(institution), {
      first: before?.first ?? index,
      claimants: [...(before?.claimants ?? []), ...claimants],
      reserved: (before?.reserved ?? 0) + reserved,
    });
  }
  for (const need of institutions.values()) {
    const { institution = "", institutionCapacity = 0 } = schools[need.first];
    yield* overfull("institution", need.first, institution, institutionCapacity, need);
  }
}
