import type { Location, Message } from "../base/message.js";
import { describeLocation } from "../locales/en/messages/phrases.js";

/** One thing wrong with the input or the options. */
export interface InputProblem extends Location, Partial<Message> {
  /** In English. In every problem that schoolmatch raises, `code` and `params` say the same as data. */
  readonly cause: string;
  readonly remedy: string;
}

const PROBLEMS_IN_MESSAGE = 20;

/** Bad input or options. `problems` holds everything that was found. */
export class InputError extends Error {
  override readonly name = "InputError";

  constructor(readonly problems: readonly InputProblem[]) {
    const lines = problems.slice(0, PROBLEMS_IN_MESSAGE).map(describeProblem);
    const more = problems.length - lines.length;
    super([...lines, ...(more > 0 ? [`… and ${more} more.`] : [])].join("\n"));
  }
}

/** A problem as one line: where, what is wrong, and what to do. */
export function describeProblem(problem: InputProblem): string {
  const where = describeLocation(problem);
  return `${where === "" ? "" : `${where}: `}${problem.cause} ${problem.remedy}`;
}

export function throwIfAny(problems: readonly InputProblem[]): void {
  if (problems.length > 0) throw new InputError(problems);
}

export function refuse(problem: InputProblem): never {
  throw new InputError([problem]);
}
