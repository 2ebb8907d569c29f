import { foldName, formatCount, quote } from "../base/text.js";
import { checkInput } from "../problem/check-input.js";
import type { Origin } from "../problem/input.js";
import type { InputProblem, Location } from "../problem/input-error.js";
import { admitsLevel } from "../problem/levels.js";
import { MAX_LIST_LENGTH, MAX_STUDENTS } from "../problem/limits.js";
import type { Demand } from "./demand.js";

/** Fitting takes time in the square of the schools that one level can choose from. */
const MAX_DEMAND_SCHOOLS = 2_000;

export function checkDemand(demand: Demand): InputProblem[] {
  const { schools, levels } = demand ?? {};
  if (![schools, levels].every((rows) => Array.isArray(rows) && rows.every(Boolean))) {
    return [
      {
        option: "demand",
        cause: "It lacks schools or levels.",
        remedy: "Give both as arrays of objects.",
      },
    ];
  }
  const problems = checkInput({ schools, students: [] });
  if (schools.length > MAX_DEMAND_SCHOOLS) {
    const cause = `It has ${formatCount(schools.length)} schools.`;
    problems.push({
      option: "demand",
      cause,
      remedy: `Fit at most ${formatCount(MAX_DEMAND_SCHOOLS)}.`,
    });
  }
  const requireCount = (where: Location, name: string, value: number, most: number): void => {
    if (Number.isInteger(value) && value >= 0 && value <= most) return;
    const remedy = `Give a whole number from 0 to ${formatCount(most)}.`;
    problems.push({ ...where, cause: `The ${name} is ${quote(value)}.`, remedy });
  };

  schools.forEach((school, index) => {
    const where = locate(school.origin, `demand.schools[${index}]`);
    requireCount(where, "number of first choices", school.firstChoices, MAX_STUDENTS);
    requireCount(where, "number of second choices", school.secondChoices, MAX_STUDENTS);
    requireCount(where, "number of third choices", school.thirdChoices, MAX_STUDENTS);
  });
  const seen = new Set<string>();
  levels.forEach(({ level, students, listLength, origin }, index) => {
    const where = locate(origin, `demand.levels[${index}]`);
    requireCount(where, "number of students", students, MAX_STUDENTS);
    requireCount(where, "list length", listLength, MAX_LIST_LENGTH);
    if (typeof level !== "string" || level === "" || seen.has(foldName(level))) {
      problems.push({
        ...where,
        cause: `The level ${quote(level)} is empty or repeated.`,
        remedy: "Give each level one row.",
      });
    } else if (!schools.some((school) => admitsLevel(school, level))) {
      problems.push({
        ...where,
        cause: `No school admits level ${quote(level)}.`,
        remedy: "Correct the level, or the schools' levels.",
      });
    }
    seen.add(foldName(String(level)));
  });
  return problems;
}

function locate(origin: Origin | undefined, path: string): Location {
  return origin ? { file: origin.file, row: origin.row } : { path };
}
