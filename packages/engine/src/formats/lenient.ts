import { choiceFault } from "../problem/check-students.js";
import type { Origin, Student } from "../problem/input.js";
import { MAX_LIST_LENGTH } from "../problem/limits.js";
import type { Reading } from "./tables/reading.js";
import type { SchoolNames } from "./tables/school-names.js";

/** The students without the choices that cannot be used. Each of those gets a warning, and is counted. */
export function dropUnusableChoices(
  students: readonly Student[],
  names: SchoolNames,
  reading: Reading,
): Student[] {
  const kept = students.map((student) => {
    const origin = student.origin as Origin;
    const usable = usableChoices(student, origin, names, reading);
    if (usable.length > MAX_LIST_LENGTH) {
      const params = {
        file: origin.file,
        row: origin.row,
        student: student.id,
        length: usable.length,
        most: MAX_LIST_LENGTH,
      };
      reading.warn({ code: "list-cut", params });
    }
    const choices = usable.slice(0, MAX_LIST_LENGTH);
    const droppedChoices = student.choices.length - choices.length;
    return droppedChoices === 0
      ? student
      : { ...student, choices, origin: { ...origin, droppedChoices } };
  });
  const first = students.find(({ choices }) => choices.length > 0);
  if (first && !reading.asFirstRelease && kept.every(({ choices }) => choices.length === 0))
    reading.report(first.origin as Origin, {
      code: "no-choice-left",
      params: { example: first.choices[0] },
    });
  return kept;
}

function usableChoices(
  student: Student,
  origin: Origin,
  names: SchoolNames,
  { warn }: Reading,
): string[] {
  return student.choices.filter((choice, position) => {
    const fault = choiceFault(student, position, names.byId.get(choice));
    if (!fault) return true;
    const where = { file: origin.file, row: origin.choiceRows?.[position] ?? origin.row };
    warn({ code: "choice-dropped", params: { where, problem: fault } });
    return false;
  });
}
