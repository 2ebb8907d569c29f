import type { MessageIn } from "../base/message.js";
import { isListOf, isObject, isText } from "../base/rule.js";
import { seen, seenWithContent } from "../base/seen.js";
import { foldName } from "../base/text.js";
import type { RULE_PROBLEMS } from "../locales/en/messages/rule-problems.js";
import type { Checker } from "./checker.js";
import { RULE_FIELDS } from "./fields.js";
import type { School, Student } from "./input.js";
import { admitsLevel } from "./levels.js";
import { MAX_GROUPS, MAX_RESERVES } from "./limits.js";
import type { ProblemOptions } from "./open-choices.js";
import { ruleProblem, updateProblem } from "./problems.js";
import { findConflicts } from "./rule-conflicts.js";
import { foldGroup, ruleNamesOf } from "./rules.js";

type Report = (fault: MessageIn<typeof RULE_PROBLEMS>) => void;

/** Each rule by itself, and then, in an input that is otherwise right, whether they can all hold. */
export function checkRules(checker: Checker, options: ProblemOptions): void {
  const { input, problems } = checker;
  const reporter =
    (table: "schools" | "students", index: number): Report =>
    (fault) =>
      problems.add(ruleProblem({ ...checker.locate(table, index), ...fault }));
  const firstOfInstitution = new Map<string, number>();
  input.schools.forEach((school, index) => {
    const report = reporter("schools", index);
    checkSeats(school, input.students.length, report);
    const { institution, institutionCapacity: seats } = school;
    if (!isText(institution) || institution.trim() === "") {
      if (seats !== undefined)
        report({ code: "capacity-without-institution", params: { school: seen(school.id) } });
      return;
    }
    const first = firstOfInstitution.get(foldName(institution)) ?? index;
    firstOfInstitution.set(foldName(institution), first);
    const firstSeats = input.schools[first].institutionCapacity;
    if (seats === firstSeats || ![seats ?? 0, firstSeats ?? 0].every(isCount)) return;
    report({
      code: "conflicting-institution-capacity",
      params: {
        institution,
        seats: seats ?? null,
        firstSeats: firstSeats ?? null,
        first: checker.placeOf("schools", first),
      },
    });
  });
  const ofRules = [...RULE_FIELDS.students, "keep"] as const;
  const students = ofRules.some((field) => checker.mayHave(field)) ? input.students : [];
  students.forEach((student, index) => {
    const { ranks, refusedBy, fixedSchool, guaranteedSchool, keep } = student;
    if (keep !== undefined && typeof keep !== "boolean") {
      const params = { student: seen(student.id), value: seen(keep) };
      problems.add(
        updateProblem({ ...checker.locate("students", index), code: "bad-keep", params }),
      );
    }
    if (ranks !== undefined) checkRanks(student, reporter("students", index));
    if (refusedBy !== undefined || fixedSchool || guaranteedSchool)
      checkSchoolsNamed(checker, student, reporter("students", index));
  });
  if (problems.all().length > 0 || ruleNamesOf({ ...input, students }, options).length === 0)
    return;
  checkReserveCount(input.schools, (fault) =>
    problems.add(ruleProblem({ path: "schools", ...fault })),
  );
  checkGroups(checker, reporter);
  for (const conflict of findConflicts(checker, options)) problems.add(conflict);
}

function isCount(value: unknown): value is number {
  return Number.isSafeInteger(value) && (value as number) >= 0;
}

function checkSeats(school: School, students: number, report: Report): void {
  const { capacity, minimum, institutionCapacity, reserved = {} } = school;
  const id = seen(school.id);
  const groups = isObject(reserved) && !Array.isArray(reserved) ? Object.keys(reserved) : [""];
  const keys = new Set(groups.map(foldGroup));
  if (keys.has("") || keys.size < groups.length) {
    report({ code: "bad-reserved", params: { value: seenWithContent(reserved) } });
    return;
  }
  const given = [
    ["minimum", minimum === undefined ? [] : [minimum]],
    ["institutionCapacity", institutionCapacity === undefined ? [] : [institutionCapacity]],
    ["reserved", Object.values(reserved)],
  ] as const;
  const bad = given.flatMap(([field, values]) =>
    values.flatMap((value) => (isCount(value) ? [] : { field, school: id, value: seen(value) })),
  );
  for (const params of bad) report({ code: "bad-seats", params });
  // A school without seats is closed, whatever else its row says. One with a seat for everyone may be "unlimited".
  if (bad.length > 0 || !isCount(capacity) || capacity === 0 || capacity === students) return;
  if (minimum !== undefined && minimum > capacity)
    report({ code: "minimum-above-capacity", params: { school: id, minimum, seats: capacity } });
  const total = Object.values(reserved).reduce((sum, seats) => sum + seats, 0);
  if (total > capacity) {
    const params = { school: id, reserved: total, seats: capacity };
    report({ code: "reserved-above-capacity", params });
  }
}

function checkReserveCount(schools: readonly School[], report: Report): void {
  const groups = schools.flatMap(({ reserved = {} }) => Object.keys(reserved).map(foldGroup));
  for (const [of, count, most] of [
    ["groups", new Set(groups).size, MAX_GROUPS],
    ["reservations", groups.length, MAX_RESERVES],
  ] as const) {
    if (count > most) report({ code: "too-many-reserves", params: { of, count, most } });
  }
}

/** `a|b` would be a third group, without the seats of either. */
function checkGroups(
  { input }: Checker,
  reporter: (table: "students", index: number) => Report,
): void {
  const groups = new Set(
    input.schools.flatMap(({ reserved = {} }) => Object.keys(reserved).map(foldGroup)),
  );
  if (groups.size === 0) return;
  input.students.forEach(({ id, group: label }, index) => {
    const parts = label?.split(/[|;,+/&]/) ?? [];
    if (!label || parts.length < 2 || groups.has(foldGroup(label))) return;
    const group = parts.find((part) => groups.has(foldGroup(part)))?.trim();
    if (group)
      reporter(
        "students",
        index,
      )({ code: "several-groups", params: { student: id, label, group } });
  });
}

function checkRanks({ choices, ranks }: Student, report: Report): void {
  if (!Array.isArray(choices)) return;
  const fits =
    isListOf(ranks, isCount) &&
    ranks.length === choices.length &&
    ranks.every((rank, position) => rank >= (ranks[position - 1] ?? 1));
  if (!fits)
    report({
      code: "bad-ranks",
      params: { value: seenWithContent(ranks), choices: choices.length },
    });
}

function checkSchoolsNamed(checker: Checker, student: Student, report: Report): void {
  const { refusedBy = [], level } = student;
  const id = seen(student.id);
  const named: ["fixedSchool" | "guaranteedSchool" | "refusedBy", string][] = [];
  if (isListOf(refusedBy, isText)) for (const name of refusedBy) named.push(["refusedBy", name]);
  else report({ code: "bad-refusals", params: { value: seenWithContent(refusedBy) } });
  for (const field of ["fixedSchool", "guaranteedSchool"] as const)
    if (isText(student[field]) && student[field] !== "") named.push([field, student[field]]);

  for (const [field, name] of named) {
    const school = checker.findSchool(name);
    if (!school) {
      const params = { student: id, field, ...checker.unknownSchool(name) };
      report({ code: "rule-of-unknown-school", params });
    } else if (field !== "refusedBy" && isText(level) && !admitsLevel(school, level)) {
      const admitted = school.levels?.map(seen) ?? [];
      report({
        code: "claim-of-other-level",
        params: { student: id, field, school: name, level, admitted },
      });
    }
  }
}
