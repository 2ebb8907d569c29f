import { choiceFault } from "../model/checks/check-students.js";
import type { Fault } from "../model/checks/checker.js";
import type { Origin, Student } from "../model/input.js";
import { MAX_LIST_LENGTH } from "../model/limits.js";
import type { Reading } from "./tables/reading.js";
import type { SchoolNames } from "./tables/school-names.js";
import { tiersOf } from "./ties.js";

/** The students without the choices that cannot be used. Each of those gets a warning, and is counted. */
export function dropUnusableChoices(
  students: readonly Student[],
  names: SchoolNames,
  reading: Reading,
  mayDrop: (fault: Fault) => boolean = () => true,
): Student[] {
  const kept = students.map((student) => {
    const origin = student.origin as Origin;
    const usable = usablePositions(student, origin, names, reading, mayDrop);
    if (usable.length <= MAX_LIST_LENGTH) return keeping(student, origin, usable);
    const params = { student: student.id, length: usable.length, most: MAX_LIST_LENGTH };
    if (!mayDrop({ code: "list-too-long", params })) return keeping(student, origin, usable);
    reading.warn({ code: "list-cut", params: { file: origin.file, row: origin.row, ...params } });
    return keeping(student, origin, usable.slice(0, MAX_LIST_LENGTH));
  });
  const first = students.find(({ choices }) => choices.length > 0);
  if (first && kept.every(({ choices }) => choices.length === 0))
    reading.report(first.origin as Origin, {
      code: "no-choice-left",
      params: { example: first.choices[0] },
    });
  return kept;
}

function keeping(student: Student, origin: Origin, positions: readonly number[]): Student {
  const droppedChoices = student.choices.length - positions.length;
  if (droppedChoices === 0) return student;
  const kept = <Item>(items: readonly Item[]): Item[] =>
    positions.map((position) => items[position]);
  const { choiceRows } = origin;
  return {
    ...student,
    choices: kept(student.choices),
    ranks: student.ranks && tiersOf(kept(student.ranks)),
    origin: { ...origin, ...(choiceRows && { choiceRows: kept(choiceRows) }), droppedChoices },
  };
}

function usablePositions(
  student: Student,
  origin: Origin,
  names: SchoolNames,
  { warn }: Reading,
  mayDrop: (fault: Fault) => boolean,
): number[] {
  return student.choices.flatMap((choice, position) => {
    const fault = choiceFault(student, position, names.byId.get(choice));
    if (!fault || !mayDrop(fault)) return position;
    const where = { file: origin.file, row: origin.choiceRows?.[position] ?? origin.row };
    warn({ code: "choice-dropped", params: { where, problem: fault } });
    return [];
  });
}
