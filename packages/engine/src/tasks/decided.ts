import type { Input } from "../model/input.js";
import type { Problem } from "../model/problem.js";
import type { WaitingLists } from "../solve/contract/waiting.js";
import type { Result } from "./allocate.js";
import { type Explainer, findStudent } from "./explain/explainer.js";
import type { Explanation } from "./explain/types.js";

/** A result with how it came about, so that asking why does not run the method again. */
export interface Decision<Decided extends Result = Result> {
  readonly input: Input;
  readonly result: Decided;
  explain(student: string): Promise<Explanation>;
  /** Undefined unless the method goes by lottery numbers, and for an update of `da-mtb` that had no waiting lists. */
  waitingLists(): WaitingLists | undefined;
}

/** What a decision is asked. Each is called once at most, and only if there is a question. */
export interface Answers {
  readonly problem: Problem;
  explainer(): Explainer;
  waitingLists(): WaitingLists | undefined;
}

export function createDecision<Decided extends Result>(
  input: Input,
  result: Decided,
  answers: Answers,
): Decision<Decided> {
  let explainer: Explainer | undefined;
  let lists: WaitingLists | undefined;
  return {
    input,
    result,
    async explain(id) {
      const student = findStudent(answers.problem, id);
      explainer ??= answers.explainer();
      return explainer(student);
    },
    waitingLists: () => (lists ??= answers.waitingLists()),
  };
}
