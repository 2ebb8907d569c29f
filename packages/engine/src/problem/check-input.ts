import { countOf, formatCount, quote } from "../base/text.js";
import { checkPriorities } from "./check-priorities.js";
import { checkStudents } from "./check-students.js";
import { checkWishes } from "./check-wishes.js";
import { Checker } from "./checker.js";
import type { Input, School } from "./input.js";
import type { InputProblem } from "./input-error.js";
import { MAX_PRIORITIES, MAX_SCHOOLS, MAX_STUDENTS } from "./limits.js";

/** Everything that is wrong with an input. It trusts no type, since callers may have none. */
export function checkInput(input: Input): InputProblem[] {
  const shapeProblems = checkShape(input);
  if (shapeProblems.length > 0) return shapeProblems;
  const checker = new Checker(input);
  checkSchools(checker);
  checkStudents(checker);
  checkWishes(checker);
  checkPriorities(checker);
  return checker.problems.all();
}

function checkShape(input: Input): InputProblem[] {
  const problems: InputProblem[] = [];
  const limits = { schools: MAX_SCHOOLS, students: MAX_STUDENTS, priorities: MAX_PRIORITIES };
  for (const table of ["schools", "students", "priorities"] as const) {
    const records: unknown = input?.[table];
    if (table === "priorities" && records === undefined) continue;
    if (!Array.isArray(records)) {
      const cause = `Expected a list, but it is ${quote(records)}.`;
      problems.push({ path: table, cause, remedy: `Give the ${table} as an array of objects.` });
    } else if (records.length > limits[table]) {
      problems.push({
        path: table,
        cause: `There are ${countOf(records.length, table, table)}.`,
        remedy: `Use at most ${formatCount(limits[table])}.`,
      });
    } else {
      for (const [index, record] of records.entries()) {
        if (typeof record === "object" && record !== null) continue;
        const cause = `Expected an object, but it is ${quote(record)}.`;
        problems.push({ path: `${table}[${index}]`, cause, remedy: "Replace or remove it." });
      }
    }
  }
  return problems;
}

function checkSchools(checker: Checker): void {
  checker.input.schools.forEach((school: School, index) => {
    const report = checker.reporter("schools", index);
    checker.registerId("schools", index);
    if (!Number.isSafeInteger(school.capacity) || school.capacity < 0) {
      report(
        `The capacity of school ${quote(school.id)} is ${quote(school.capacity)}.`,
        "Give the number of seats as a whole number, 0 or more.",
      );
    }
    const levels: unknown = school.levels ?? [];
    if (!Array.isArray(levels) || levels.some((level) => typeof level !== "string")) {
      report(`The levels are ${quote(levels)}.`, "Give them as a list of texts.");
    }
    checker.optionalText("schools", index, "institution", school.institution);
  });
}
