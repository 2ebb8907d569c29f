import { remembering } from "../../base/remembering.js";
import { mayRepeat } from "../../base/repeats.js";
import { seen } from "../../base/seen.js";
import { foldName } from "../../base/text.js";
import { fieldsOf } from "../fields.js";
import type { School, Student } from "../input.js";
import { admitsLevel } from "../levels.js";
import { MAX_LIST_LENGTH } from "../limits.js";
import { NONE } from "../market.js";
import { tiersOf } from "../ties.js";
import type { Checker, Fault } from "./checker.js";

const TEXT_FIELDS = fieldsOf("students", "text");

export function checkStudents(checker: Checker): void {
  const { students } = checker.input;
  const marks = mayRepeat(students, ({ id }) => (typeof id === "string" ? id : ""));
  const isUsable = usableLists(checker);
  const textFields = TEXT_FIELDS.filter((field) => checker.mayHave(field));
  students.forEach((student, index) => {
    checker.registerId("students", index, !marks[index]);
    for (const field of textFields) checker.optionalText("students", index, field, student[field]);
    if (!isUsable(student, index)) checkList(checker, student, index);
    const { priority } = student;
    if (typeof priority === "string" && priority !== "" && !checker.findSchool(priority)) {
      const params = { student: seen(student.id), ...checker.unknownSchool(priority) };
      checker.reporter("students", index)({ code: "priority-at-unknown-school", params });
    }
  });
  if (checker.mayHave("lottery")) checkLottery(checker);
  if (checker.mayHave("completeListLength")) checkCompleteLists(checker);
}

function checkCompleteLists(checker: Checker): void {
  const { students } = checker.input;
  const fold = remembering(foldName);
  const firstOfLevel = new Map<string, number>();
  students.forEach(({ level, completeListLength: length }, index) => {
    if (length === undefined) return;
    const report = checker.reporter("students", index);
    if (!Number.isInteger(length) || length < 0 || length > MAX_LIST_LENGTH) {
      report({
        code: "bad-count",
        params: { field: "completeListLength", value: seen(length), most: MAX_LIST_LENGTH },
      });
      return;
    }
    const key = fold(String(level ?? ""));
    const first = firstOfLevel.get(key) ?? index;
    firstOfLevel.set(key, first);
    if (students[first].completeListLength !== length)
      report({
        code: "conflicting-complete-list",
        params: { length, first: checker.placeOf("students", first) },
      });
  });
}

/** Tells at less cost whether `checkList` would find nothing. */
function usableLists({ input, indexOf }: Checker): (student: Student, index: number) => boolean {
  const lastLister = new Int32Array(input.schools.length).fill(NONE);
  const lastAdmitted = input.schools.map((): string | undefined => undefined);
  return ({ choices, level }, index) => {
    if (!Array.isArray(choices) || choices.length > MAX_LIST_LENGTH) return false;
    if (level !== undefined && typeof level !== "string") return false;
    for (let position = 0; position < choices.length; position++) {
      const school = indexOf.schools.get(choices[position]);
      if (school === undefined || lastLister[school] === index) return false;
      if (level !== lastAdmitted[school] && !admitsLevel(input.schools[school], level))
        return false;
      lastAdmitted[school] = level;
      lastLister[school] = index;
    }
    return true;
  };
}

function checkList(checker: Checker, student: Student, index: number): void {
  const { choices } = student;
  if (!Array.isArray(choices)) {
    checker.reporter("students", index)({ code: "bad-choices", params: { value: seen(choices) } });
  } else if (choices.length > MAX_LIST_LENGTH) {
    const params = { student: seen(student.id), length: choices.length, most: MAX_LIST_LENGTH };
    checker.reporter("students", index)({ code: "list-too-long", params });
  } else {
    for (let position = 0; position < choices.length; position++) {
      const fault = choiceFault(student, position, checker.findSchool(choices[position]));
      if (!fault) continue;
      if (fault.code === "unknown-choice")
        Object.assign(fault.params, checker.unknownSchool(choices[position]));
      checker.reporter("students", index, position)(fault);
    }
  }
}

/** Why a choice cannot be used, if it cannot. Suggesting a school is left to the caller. */
export function choiceFault(
  student: Student,
  position: number,
  school: School | undefined,
): Fault | undefined {
  const choice = student.choices[position];
  const first = student.choices.indexOf(choice);
  const level = typeof student.level === "string" ? student.level : undefined;
  if (school && first === position && admitsLevel(school, level)) return undefined;
  const rankOf = (at: number): number =>
    (Array.isArray(student.ranks) ? tiersOf(student)[at] : at) + 1;
  const params = { student: seen(student.id), rank: rankOf(position), school: seen(choice) };
  if (!school) return { code: "unknown-choice", params };
  if (first !== position)
    return { code: "repeated-choice", params: { ...params, firstRank: rankOf(first) } };
  const admitted = school.levels?.map(seen) ?? [];
  return { code: "choice-of-other-level", params: { ...params, level: seen(level), admitted } };
}

function checkLottery(checker: Checker): void {
  const { students } = checker.input;
  if (students.every(({ lottery }) => lottery === undefined)) return;
  const holders = new Map<number, number>();
  students.forEach(({ id, lottery, twins }, index) => {
    const report = checker.reporter("students", index);
    if (lottery === undefined || !Number.isFinite(lottery)) {
      report({ code: "bad-lottery-number", params: { student: seen(id), value: seen(lottery) } });
      return;
    }
    const holder = holders.get(lottery);
    if (holder === undefined) holders.set(lottery, index);
    else if (!twins || twins !== students[holder].twins) {
      const first = checker.placeOf("students", holder);
      report({ code: "repeated-lottery-number", params: { number: lottery, first } });
    }
  });
}
