import { seen } from "../../base/seen.js";
import { type Detail, detailsOf, fieldsOf } from "../fields.js";
import type { Input, School } from "../input.js";
import type { InputProblem } from "../input-error.js";
import { MAX_PRIORITIES, MAX_SCHOOLS, MAX_STUDENTS } from "../limits.js";
import { schoolProblem } from "../problems.js";
import { SchoolChecker } from "./checker.js";

/** Any other field is taken for a rule, so that a new one is refused and not dropped. */
const WITHOUT_RULES: readonly (Detail<"schools"> | Detail<"students">)[] = [
  "levels",
  "institution",
  "maxCapacity",
  "level",
  "priority",
  "lottery",
  "twins",
  "friends",
  "group",
  "completeListLength",
  "keep",
];

/** Checks the shape of the tables, and the schools but for their rules. If the shape is right, `checkRest` follows. */
export function checkSchoolsAnd<Checker extends SchoolChecker>(
  input: Input,
  Kind: new (input: Input) => Checker,
  checkRest: (checker: Checker) => void,
): InputProblem[] {
  const shapeProblems = checkShape(input);
  if (shapeProblems.length > 0) return shapeProblems;
  const checker = new Kind(input);
  checkSchools(checker);
  checkRest(checker);
  return checker.problems.all();
}

/** For the widget, which refuses admission rules. */
export function checkSchoolsOnly(schools: readonly School[]): InputProblem[] {
  return checkSchoolsAnd({ schools, students: [] }, SchoolChecker, refuseRules);
}

export function refuseRules(checker: SchoolChecker): void {
  for (const table of ["schools", "students"] as const) {
    const records = checker.input[table];
    for (const field of detailsOf(table).filter((one) => !WITHOUT_RULES.includes(one))) {
      const index = records.findIndex((record) => String(Reflect.get(record, field) ?? ""));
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
        schoolProblem({
          path: table,
          code: "not-a-table",
          params: { table, value: seen(records) },
        }),
      );
    } else if (records.length > limits[table]) {
      const params = { table, count: records.length, most: limits[table] };
      problems.push(schoolProblem({ path: table, code: "too-many-records", params }));
    } else {
      for (let index = 0; index < records.length; index++) {
        const record: unknown = records[index];
        if (typeof record === "object" && record !== null) continue;
        const path = `${table}[${index}]`;
        problems.push(
          schoolProblem({ path, code: "not-a-record", params: { value: seen(record) } }),
        );
      }
    }
  }
  return problems;
}

function checkSchools(checker: SchoolChecker): void {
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
