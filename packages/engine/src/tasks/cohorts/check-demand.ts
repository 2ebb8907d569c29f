import type { Location, ParamsOf } from "../../base/message.js";
import { seen } from "../../base/seen.js";
import { foldName } from "../../base/text.js";
import type { SCHOOL_PROBLEMS } from "../../locales/en/messages/school-problems.js";
import { checkInput } from "../../model/checks/check-input.js";
import { checkSchoolsOnly } from "../../model/checks/check-schools.js";
import type { Origin, School } from "../../model/input.js";
import type { InputProblem } from "../../model/input-error.js";
import { admitsLevel } from "../../model/levels.js";
import { MAX_LIST_LENGTH, MAX_STUDENTS } from "../../model/limits.js";
import { schoolProblem } from "../../model/problems.js";
import type { Demand } from "./demand.js";

/** Fitting takes time in the square of the schools that one level can choose from. */
const MAX_DEMAND_SCHOOLS = 2_000;

type Counted = ParamsOf<(typeof SCHOOL_PROBLEMS)["bad-count"]>["field"];

export function checkDemand(demand: Demand): InputProblem[] {
  return checkWith(demand, (schools) => checkInput({ schools, students: [] }));
}

/** For the widget, which refuses admission rules. */
export function checkPlainDemand(demand: Demand): InputProblem[] {
  return checkWith(demand, checkSchoolsOnly);
}

function checkWith(
  demand: Demand,
  checkSchools: (schools: readonly School[]) => InputProblem[],
): InputProblem[] {
  const { schools, levels } = demand ?? {};
  if (![schools, levels].every((rows) => Array.isArray(rows) && rows.every(Boolean))) {
    return [schoolProblem({ option: "demand", code: "incomplete-demand", params: {} })];
  }
  const problems = checkSchools(schools);
  if (schools.length > MAX_DEMAND_SCHOOLS) {
    const params = { count: schools.length, most: MAX_DEMAND_SCHOOLS };
    problems.push(schoolProblem({ option: "demand", code: "too-many-schools-to-fit", params }));
  }
  const requireCount = (where: Location, field: Counted, value: number, most: number): void => {
    if (Number.isInteger(value) && value >= 0 && value <= most) return;
    problems.push(
      schoolProblem({ ...where, code: "bad-count", params: { field, value: seen(value), most } }),
    );
  };

  schools.forEach((school, index) => {
    const where = locate(school.origin, `demand.schools[${index}]`);
    for (const field of ["firstChoices", "secondChoices", "thirdChoices"] as const)
      requireCount(where, field, school[field], MAX_STUDENTS);
    if (typeof (school.name ?? "") !== "string") {
      const params = { field: "name", value: seen(school.name) };
      problems.push(schoolProblem({ ...where, code: "not-text", params }));
    }
  });
  const known = new Set<string>();
  levels.forEach(({ level, students, listLength, origin }, index) => {
    const where = locate(origin, `demand.levels[${index}]`);
    requireCount(where, "students", students, MAX_STUDENTS);
    requireCount(where, "listLength", listLength, MAX_LIST_LENGTH);
    if (typeof level !== "string" || level === "" || known.has(foldName(level))) {
      problems.push(schoolProblem({ ...where, code: "bad-level", params: { level: seen(level) } }));
    } else if (!schools.some((school) => admitsLevel(school, level))) {
      problems.push(schoolProblem({ ...where, code: "level-without-school", params: { level } }));
    }
    known.add(foldName(String(level)));
  });
  return problems;
}

function locate(origin: Origin | undefined, path: string): Location {
  return origin ? { file: origin.file, row: origin.row } : { path };
}
