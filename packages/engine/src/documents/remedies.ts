import type { ParamsOf } from "../base/message.js";
import type { FILE_PROBLEMS } from "../locales/en/messages/file-problems.js";
import type { INPUT_PROBLEMS } from "../locales/en/messages/input-problems.js";
import type { OPTION_PROBLEMS } from "../locales/en/messages/option-problems.js";
import type { RULE_PROBLEMS } from "../locales/en/messages/rule-problems.js";
import type { TABLE_PROBLEMS } from "../locales/en/messages/table-problems.js";
import type { TASK_PROBLEMS } from "../locales/en/messages/task-problems.js";
import type { InputProblem } from "../model/input-error.js";

type Problems = typeof INPUT_PROBLEMS &
  typeof OPTION_PROBLEMS &
  typeof RULE_PROBLEMS &
  typeof TASK_PROBLEMS &
  typeof FILE_PROBLEMS &
  typeof TABLE_PROBLEMS;

/** A front end's own remedies, where the engine's would name something that it does not have. */
export type Remedies = {
  readonly [Code in keyof Problems]?: (params: ParamsOf<Problems[Code]>, usual: string) => string;
};

export function withRemedy(problem: InputProblem, remedies: Remedies): InputProblem {
  const own = remedies[problem.code as keyof Problems];
  return own ? { ...problem, remedy: own(problem.params as never, problem.remedy) } : problem;
}

export function hasCode(problem: InputProblem, ...codes: (keyof Problems)[]): boolean {
  return codes.includes(problem.code as keyof Problems);
}
