import { InputError, type InputProblem } from "@schoolmatch/engine";
import type { BatchResult } from "@schoolmatch/engine/private/studies";

/** The records end to end: one block crosses to another thread much quicker than many arrays. */
interface Packed extends Pick<BatchResult, "warnings" | "ms"> {
  readonly count: number;
  readonly numbers: ArrayLike<number>;
}

/** A batch's result or its failure, as plain data that can cross to another thread or machine. */
export type Reply =
  Packed | { readonly problems: readonly InputProblem[] } | { readonly failure: string };

export function resultReply({ records, warnings, ms }: BatchResult): Packed {
  const numbers = new Float64Array(records.length * records[0].length);
  for (const [index, record] of records.entries()) numbers.set(record, index * record.length);
  return { count: records.length, numbers, warnings, ms };
}

export function failureReply(error: unknown): Reply {
  if (error instanceof InputError) return { problems: error.problems };
  return { failure: error instanceof Error ? error.message : String(error) };
}

export function fromReply(reply: Reply): BatchResult {
  if ("problems" in reply) throw new InputError(reply.problems);
  if ("failure" in reply) throw new Error(reply.failure);
  const { count, warnings, ms } = reply;
  const numbers = new Float64Array(reply.numbers);
  const width = numbers.length / count;
  const records = Array.from({ length: count }, (_, index) =>
    numbers.subarray(index * width, (index + 1) * width),
  );
  return { records, warnings, ms };
}
