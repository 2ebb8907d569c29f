import { listWith, quote } from "../base/text.js";
import type { Checker } from "./checker.js";
import type { School, Student } from "./input.js";
import { admitsLevel } from "./levels.js";
import { MAX_LIST_LENGTH } from "./limits.js";

const TEXT_FIELDS = ["level", "priority", "twins", "friends", "group"] as const;

export function checkStudents(checker: Checker): void {
  checker.input.students.forEach((student, index) => {
    const report = checker.reporter("students", index);
    checker.registerId("students", index);
    for (const field of TEXT_FIELDS) checker.optionalText("students", index, field, student[field]);
    checkList(checker, student, index);
    const { priority } = student;
    if (typeof priority === "string" && priority !== "" && !checker.findSchool(priority)) {
      report(
        `The priority of student ${quote(student.id)} is at ${quote(priority)}, which is not a known school.`,
        checker.remedyForUnknownSchool(priority),
      );
    }
  });
  checkLottery(checker);
}

function checkList(checker: Checker, student: Student, index: number): void {
  const { choices } = student;
  const report = checker.reporter("students", index);
  if (!Array.isArray(choices)) {
    report(`The choices are ${quote(choices)}.`, "Give them as a list of school ids, best first.");
  } else if (choices.length > MAX_LIST_LENGTH) {
    const cause = `Student ${quote(student.id)} lists ${choices.length} schools.`;
    report(cause, `Shorten the list to ${MAX_LIST_LENGTH}.`);
  } else {
    for (let position = 0; position < choices.length; position++) {
      const fault = choiceFault(student, position, checker.findSchool(choices[position]));
      if (!fault) continue;
      const remedy = fault.remedy ?? checker.remedyForUnknownSchool(choices[position]);
      checker.reporter("students", index, position)(fault.cause, remedy);
    }
  }
}

/** Why a choice cannot be used, if it cannot. The remedy for an unknown school is left to the caller. */
export function choiceFault(
  student: Student,
  position: number,
  school: School | undefined,
): { cause: string; remedy?: string } | undefined {
  const choice = student.choices[position];
  const first = student.choices.indexOf(choice);
  const level = typeof student.level === "string" ? student.level : undefined;
  if (school && first === position && admitsLevel(school, level)) return undefined;
  const subject = `Choice ${position + 1} of student ${quote(student.id)} is ${quote(choice)}`;
  if (!school) return { cause: `${subject}, which is not a known school.` };
  if (first !== position) {
    return {
      cause: `${subject}, which is also choice ${first + 1}.`,
      remedy: "List each school once.",
    };
  }
  const admitted = listWith("and", school.levels?.map(quote) ?? []);
  return {
    cause: `${subject}, which does not admit level ${quote(level)}: it admits ${admitted}.`,
    remedy: "Remove the choice, or correct the level.",
  };
}

function checkLottery(checker: Checker): void {
  const { students } = checker.input;
  if (students.every(({ lottery }) => lottery === undefined)) return;
  const holders = new Map<number, number>();
  students.forEach(({ id, lottery, twins }, index) => {
    const report = checker.reporter("students", index);
    if (lottery === undefined || !Number.isFinite(lottery)) {
      report(
        `The lottery number of student ${quote(id)} is ${quote(lottery)}.`,
        "Give every student a number, or give none to have them drawn.",
      );
      return;
    }
    const holder = holders.get(lottery);
    if (holder === undefined) holders.set(lottery, index);
    else if (!twins || twins !== students[holder].twins) {
      report(
        `Lottery number ${lottery} is already in ${checker.nameOf("students", holder)}.`,
        "Give each student a number of their own; only twins may share one.",
      );
    }
  });
}
