import type { FILE_PROBLEMS } from "../base/english/file-problems.js";
import type { INPUT_PROBLEMS } from "../base/english/input-problems.js";
import type { OPTION_PROBLEMS } from "../base/english/option-problems.js";
import type { RULE_PROBLEMS } from "../base/english/rule-problems.js";
import type { TABLE_PROBLEMS } from "../base/english/table-problems.js";
import type { TASK_PROBLEMS } from "../base/english/task-problems.js";
import type { ParamsOf } from "../base/message.js";
import type { InputProblem } from "../problem/input-error.js";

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
