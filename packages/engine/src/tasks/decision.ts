import type { WaitingLists } from "../contract/waiting.js";
import { prepare } from "../options/prepare.js";
import {
  ALLOCATE_OPTIONS,
  type AllocateOptions,
  resolveSettings,
} from "../options/task-options.js";
import type { Input } from "../problem/input.js";
import { allocateProblem, type Result } from "./allocate.js";
import { explain } from "./explain/explain.js";
import type { Explanation } from "./explain/types.js";
import { createReceipt } from "./receipt/receipt.js";

/** A result with how it came about, so that asking why does not run the method again. */
export interface Decision<Decided extends Result = Result> {
  readonly input: Input;
  readonly result: Decided;
  explain(student: string): Promise<Explanation>;
  /** Undefined unless the method goes by lottery numbers. */
  waitingLists(): WaitingLists | undefined;
}

export async function decide(input: Input, options: AllocateOptions = {}): Promise<Decision> {
  const problem = prepare(input, options, ALLOCATE_OPTIONS);
  const result = await allocateProblem(problem, resolveSettings(options, options.method), options);
  return decisionOf(input, result);
}

/** For a result that was made before: it runs the method again, once. */
export async function decisionOf(input: Input, result: Result): Promise<Decision> {
  const receipt = createReceipt(input, result);
  return {
    input,
    result,
    explain: (student) => explain(input, student, { receipt }),
    waitingLists: () => undefined,
  };
}
