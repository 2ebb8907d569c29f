import type { ParamsOf, ProblemWords } from "../base/message.js";
import type { LOCALE } from "../locales/en/index.js";
import { RULE_PROBLEMS, type SetOption } from "../locales/en/messages/rule-problems.js";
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

/** The remedy of a conflict of rules, with a front end's own way to set an option. */
export function withOptionsSetBy(problem: InputProblem, set: SetOption): InputProblem {
  const { code = "", params } = problem;
  const entries: Record<string, (params: never, set: SetOption) => ProblemWords> = RULE_PROBLEMS;
  if (!Object.hasOwn(entries, code)) return problem;
  return { ...problem, remedy: entries[code](params as never, set)[1] };
}

export function hasCode(problem: InputProblem, ...codes: (keyof Problems)[]): boolean {
  return codes.includes(problem.code as keyof Problems);
}
