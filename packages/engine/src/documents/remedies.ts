import type { ParamsOf } from "../base/message.js";
import type { LOCALE } from "../locales/en/index.js";
import type { InputProblem } from "../model/input-error.js";

type Problems = typeof LOCALE.messages.problems;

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
