import type { Warn } from "../base/warnings.js";
import { choiceFault } from "../problem/check-students.js";
import type { Student } from "../problem/input.js";
import type { SchoolNames } from "./tables/school-names.js";

/** The student without the choices that cannot be used. Each of those gets a warning. */
export function dropUnusableChoices(student: Student, names: SchoolNames, warn: Warn): Student {
  const { origin } = student;
  const choices = student.choices.filter((choice, position) => {
    const fault = choiceFault(student, position, names.byId.get(choice));
    if (!fault) return true;
    const where = { file: origin?.file, row: origin?.choiceRows?.[position] ?? origin?.row };
    warn({ code: "choice-dropped", params: { where, problem: fault } });
    return false;
  });
  return choices.length === student.choices.length ? student : { ...student, choices };
}
