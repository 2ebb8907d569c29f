import { type Control, pause, type Steps } from "../../solve/contract/steps.js";

/** What `runSteps` does where there is no proof, solver or time limit. */
export async function runGenerations<Result>(
  steps: Steps<Result>,
  { onProgress, signal }: Control,
): Promise<Result> {
  let next = steps.next();
  for (; !next.done; next = steps.next(signal?.aborted === true)) {
    if (next.value && "generation" in next.value) await onProgress?.(next.value);
    await pause();
  }
  return next.value;
}
