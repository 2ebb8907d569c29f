import { seen } from "../../base/seen.js";
import { foldName } from "../../base/text.js";
import { checkInput } from "../../model/checks/check-input.js";
import type { Fault } from "../../model/checks/checker.js";
import type { Input, Student } from "../../model/input.js";
import type { InputProblem } from "../../model/input-error.js";
import { inputProblem, optionProblem } from "../../model/problems.js";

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
    const expected = { code: "one-of", params: { choices: levels } } as const;
    return [
      optionProblem({
        option: "level",
        code: "bad-option",
        params: { value: seen(child.level), expected },
      }),
    ];
  }
  return checkInput({
    schools: schools.map(({ id, capacity, levels }) => ({ id, capacity, levels })),
    students: [{ ...child, id: "?" }],
  }).map(({ code, params }) => {
    // The child has no id of their own, and is given by options.
    const { student: _, ...own } = params ?? {};
    const option = code === "priority-at-unknown-school" ? "priorityAt" : "list";
    return inputProblem({ option, ...({ code, params: own } as Fault) });
  });
}
