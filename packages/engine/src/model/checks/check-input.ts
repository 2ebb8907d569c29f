import { seen } from "../../base/seen.js";
import type { Input } from "../input.js";
import type { InputProblem } from "../input-error.js";
import type { ProblemOptions } from "../open-choices.js";
import { updateProblem } from "../problems.js";
import { checkRules } from "../rules/list.js";
import { checkPriorities } from "./check-priorities.js";
import { checkSchoolsAnd, refuseRules } from "./check-schools.js";
import { checkSpelling } from "./check-spelling.js";
import { checkStudents } from "./check-students.js";
import { checkWishes } from "./check-wishes.js";
import { Checker } from "./checker.js";

/** Everything that is wrong with an input. It trusts no type, since callers may have none. */
export function checkInput(input: Input, options: ProblemOptions = {}): InputProblem[] {
  return checkSchoolsAnd(input, Checker, (checker) => {
    checkPeople(checker);
    checkKeep(checker);
    checkRules(checker, options);
    checkSpelling(checker);
  });
}

/** For the widget, which refuses admission rules. */
export function checkPlainInput(input: Input): InputProblem[] {
  return checkSchoolsAnd(input, Checker, (checker) => {
    checkPeople(checker);
    refuseRules(checker);
  });
}

function checkPeople(checker: Checker): void {
  checkStudents(checker);
  checkWishes(checker);
  checkPriorities(checker);
}

function checkKeep(checker: Checker): void {
  if (!checker.mayHave("keep")) return;
  checker.input.students.forEach(({ id, keep }, index) => {
    if (keep === undefined || typeof keep === "boolean") return;
    const fault = { code: "bad-keep", params: { student: seen(id), value: seen(keep) } } as const;
    checker.problems.add(updateProblem({ ...checker.locate("students", index), ...fault }));
  });
}
