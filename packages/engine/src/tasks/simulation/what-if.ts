import { closestName, foldName } from "../../base/text.js";
import { checkInput } from "../../model/checks/check-input.js";
import type { Input } from "../../model/input.js";
import type { InputProblem } from "../../model/input-error.js";
import type { ProblemOptions } from "../../model/open-choices.js";
import { taskProblem } from "../../model/problems.js";
import { ruleNamesOf } from "../../model/rules/list.js";
import { lengthByLevel } from "../cohorts/city.js";
import type { CohortOptions } from "../cohorts/options.js";
import type { WhatIf } from "./options.js";
import { inputsFrom } from "./source.js";
import type { Source } from "./study.js";

/** As `inputsFrom`, with the changes made. The students of a seed are the same with and without them. */
export function changedInputsFrom(
  source: Source,
  { addSeats = {}, listLength }: WhatIf,
): (seed: string) => Input {
  const seatsAdded = new Map(Object.entries(addSeats));
  const withSeats = (input: Input): Input => ({
    ...input,
    schools: input.schools.map((school) => ({
      ...school,
      capacity: Math.max(0, school.capacity + (seatsAdded.get(school.id) ?? 0)),
    })),
  });
  if ("input" in source)
    return inputsFrom({ input: withSeats(cutLists(source.input, listLength)) });
  const draw = inputsFrom({ cohort: withListLength(source.cohort, listLength) });
  return (seed) => withSeats(draw(seed));
}

export function withListLength(
  cohort: CohortOptions,
  listLength: WhatIf["listLength"],
): CohortOptions {
  const own = cohort.listLength;
  const isByLevel = typeof own === "object" && typeof listLength === "object";
  return { ...cohort, listLength: isByLevel ? { ...own, ...listLength } : (listLength ?? own) };
}

/** Twins keep their whole lists, which may have only a late choice in common. */
function cutLists(input: Input, listLength: WhatIf["listLength"]): Input {
  const lengthOf = lengthByLevel(listLength);
  const institutionOf = new Map(
    input.schools.map(({ id, institution }) => [id, institution ? `+${institution}` : `-${id}`]),
  );
  const students = input.students.map((student) => {
    const length = student.twins ? undefined : lengthOf(student.level ?? "");
    if (length === undefined) return student;
    const listed = new Set<string | undefined>();
    const choices = student.choices.filter(
      (school) => listed.size < length && listed.add(institutionOf.get(school)),
    );
    return { ...student, choices, ranks: student.ranks?.slice(0, choices.length) };
  });
  return { ...input, students };
}

export function checkWhatIf(
  sample: Input,
  whatIf: WhatIf,
  options: ProblemOptions,
): InputProblem[] {
  const { schools, students } = sample;
  const { addSeats = {}, listLength } = whatIf;
  // Fewer seats or shorter lists can bring rules into conflict. A school that falls below its minimum closes.
  const conflicts =
    ruleNamesOf(sample, options).length === 0
      ? []
      : checkInput(changedInputsFrom({ input: sample }, whatIf)(""), options)
          .filter(({ code }) => code !== "minimum-above-capacity")
          .map((problem) => ({
            ...problem,
            path: undefined,
            option: whatIf.addSeats ? "addSeats" : "listLength",
          }));
  const ids = schools.map(({ id }) => id);
  const levels = new Set(students.map(({ level }) => foldName(level ?? "")));
  const unknownSchools = Object.keys(addSeats).filter((id) => !ids.includes(id));
  const unknownLevels = Object.keys(typeof listLength === "object" ? listLength : {}).filter(
    (level) => !levels.has(foldName(level)),
  );
  return [
    ...unknownSchools.map((school) =>
      taskProblem({
        option: "addSeats",
        code: "seats-for-unknown-school",
        params: { school, suggestion: closestName(school, ids) },
      }),
    ),
    ...conflicts,
    ...unknownLevels.map((level) =>
      taskProblem({ option: "listLength", code: "level-without-students", params: { level } }),
    ),
  ];
}
