import { formatCount } from "../base/text.js";
import { MAX_PROBLEMS } from "./limits.js";

/** One thing wrong with the input or the options. */
export interface InputProblem {
  readonly file?: string;
  readonly row?: number;
  /** Where it is in plain objects, such as `students[3]`. */
  readonly path?: string;
  /** The option at fault, such as `population`. */
  readonly option?: string;
  readonly cause: string;
  readonly remedy: string;
}

export type Location = Omit<InputProblem, "cause" | "remedy">;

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

export function describeLocation({ file, row, path, option }: Location): string {
  const parts = [file, row === undefined ? undefined : `row ${row}`, path, option];
  return parts.filter((part) => part !== undefined).join(", ");
}

export function throwIfAny(problems: readonly InputProblem[]): void {
  if (problems.length > 0) throw new InputError(problems);
}

/** Keeps problems up to a limit, and counts the rest. */
export class ProblemList {
  private readonly kept: InputProblem[] = [];
  private leftOut = 0;

  add(problem: InputProblem): void {
    if (this.kept.length < MAX_PROBLEMS) this.kept.push(problem);
    else this.leftOut++;
  }

  all(): InputProblem[] {
    if (this.leftOut === 0) return this.kept;
    const cause = `There are ${formatCount(this.leftOut)} more problems.`;
    return [...this.kept, { cause, remedy: "Correct those above to see them." }];
  }
}
