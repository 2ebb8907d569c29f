import { foldName, listWith, quote } from "../../base/text.js";
import { checkInput } from "../../problem/check-input.js";
import type { Input, Student } from "../../problem/input.js";
import type { InputProblem } from "../../problem/input-error.js";

/** A child's runs are spread over this many generated cohorts. */
export const COHORTS = 20;

/** The child joins as one more student, in the last row. */
export function withChild(input: Input, child: Omit<Student, "id">): Input {
  let id = "the child";
  while (input.students.some((student) => student.id === id)) id += "'";
  return { ...input, students: [...input.students, { ...child, id }] };
}

export function checkChild(
  { schools, students }: Input,
  child: Omit<Student, "id">,
): InputProblem[] {
  const levels = [
    ...new Set([
      ...schools.flatMap((school) => school.levels ?? []),
      ...students.flatMap(({ level }) => level ?? []),
    ]),
  ];
  const known = levels.some((level) => foldName(level) === foldName(child.level ?? ""));
  if (levels.length > 0 && !known) {
    return [
      {
        option: "level",
        cause: `It is ${quote(child.level)}.`,
        remedy: `Use ${listWith("or", levels)}.`,
      },
    ];
  }
  return checkInput({ schools, students: [{ ...child, id: "?" }] }).map(({ cause, remedy }) => ({
    option: cause.startsWith("The priority") ? "priorityAt" : "list",
    cause: cause.replace(' of student "?"', ""),
    remedy,
  }));
}
