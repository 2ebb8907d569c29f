import { seen } from "../base/seen.js";
import { checkPriorities } from "./check-priorities.js";
import { checkRules } from "./check-rules.js";
import { checkSpelling } from "./check-spelling.js";
import { checkStudents } from "./check-students.js";
import { checkWishes } from "./check-wishes.js";
import { Checker } from "./checker.js";
import { fieldsOf, RULE_FIELDS } from "./fields.js";
import type { Input, School } from "./input.js";
import type { InputProblem } from "./input-error.js";
import { MAX_PRIORITIES, MAX_SCHOOLS, MAX_STUDENTS } from "./limits.js";
import type { ProblemOptions } from "./open-choices.js";
import { inputProblem } from "./problems.js";

/** Everything that is wrong with an input. It trusts no type, since callers may have none. */
export function checkInput(input: Input, options: ProblemOptions = {}): InputProblem[] {
  return checkWith(input, (checker) => {
    checkRules(checker, options);
    checkSpelling(checker);
  });
}

/** For the widget, which refuses admission rules. */
export function checkPlainInput(input: Input): InputProblem[] {
  return checkWith(input, refuseRules);
}

function checkWith(input: Input, checkRest: (checker: Checker) => void): InputProblem[] {
  const shapeProblems = checkShape(input);
  if (shapeProblems.length > 0) return shapeProblems;
  const checker = new Checker(input);
  checkSchools(checker);
  checkStudents(checker);
  checkWishes(checker);
  checkPriorities(checker);
  checkRest(checker);
  return checker.problems.all();
}

function refuseRules(checker: Checker): void {
  for (const table of ["schools", "students"] as const) {
    for (const field of RULE_FIELDS[table]) {
      const index = checker.input[table].findIndex(
        (record) => String(record[field as keyof typeof record] ?? "") !== "",
      );
      if (index >= 0) checker.reporter(table, index)({ code: "rule-in-widget", params: { field } });
    }
  }
}

function checkShape(input: Input): InputProblem[] {
  const problems: InputProblem[] = [];
  const limits = { schools: MAX_SCHOOLS, students: MAX_STUDENTS, priorities: MAX_PRIORITIES };
  for (const table of ["schools", "students", "priorities"] as const) {
    const records: unknown = input?.[table];
    if (table === "priorities" && records === undefined) continue;
    if (!Array.isArray(records)) {
      problems.push(
        inputProblem({ path: table, code: "not-a-table", params: { table, value: seen(records) } }),
      );
    } else if (records.length > limits[table]) {
      const params = { table, count: records.length, most: limits[table] };
      problems.push(inputProblem({ path: table, code: "too-many-records", params }));
    } else {
      for (let index = 0; index < records.length; index++) {
        const record: unknown = records[index];
        if (typeof record === "object" && record !== null) continue;
        const path = `${table}[${index}]`;
        problems.push(
          inputProblem({ path, code: "not-a-record", params: { value: seen(record) } }),
        );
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
      report({
        code: "bad-capacity",
        params: { school: seen(school.id), value: seen(school.capacity) },
      });
    }
    const levels: unknown = school.levels ?? [];
    if (!Array.isArray(levels) || levels.some((level) => typeof level !== "string")) {
      report({ code: "bad-levels", params: { value: seen(levels) } });
    }
    for (const field of fieldsOf("schools", "text"))
      checker.optionalText("schools", index, field, school[field]);
  });
}
