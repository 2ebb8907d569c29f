import type { SeriesOptions } from "../../solve/options/task-options.js";
import type { BatchResult, Study, Workforce } from "./study.js";

/** Keeps a batch's result small, however quick its runs are. */
const LARGEST_BATCH = 1000;

interface Listenable {
  readonly aborted: boolean;
  addEventListener?(type: "abort", listener: () => void): void;
  removeEventListener?(type: "abort", listener: () => void): void;
}

/** Called as runs come in. `soFar` gives the result of those that are in by then, and costs nothing unless it is called. */
export type Watcher<Result> = (soFar: () => Result) => void;

export interface Commission extends SeriesOptions {
  readonly workforce: Workforce;
  readonly runs: number;
  /** The runs that are already in. */
  readonly done?: number;
  /** Whether there is a result without any of these runs. Otherwise a cancelled study still waits for one. */
  readonly dispensable?: boolean;
  /** Gets the batches in the order of their runs, so that sums do not depend on who was quickest. */
  receive(first: number, result: BatchResult): void;
}

/** Hands out a study's runs in batches. Gives how many are done: all, unless it was cancelled. */
export async function conduct(study: Study, commission: Commission): Promise<number> {
  const { workforce, runs, signal, onProgress } = commission;
  const underWay: Promise<BatchResult>[] = [];
  let done = commission.done ?? 0;
  let handedOut = done;
  let size = 1;
  while (done < runs) {
    const stop = done > 0 || commission.dispensable ? signal : undefined;
    if (stop?.aborted) break;
    while (underWay.length < workforce.width && handedOut < runs) {
      // Batches shrink towards the end, so that nobody is left with a long one.
      const count = Math.min(size, Math.ceil((runs - handedOut) / workforce.width));
      const result = workforce.work(study, { first: handedOut + 1, count });
      // A failure is raised in its turn.
      result.catch(() => {});
      underWay.push(result);
      handedOut += count;
    }
    const result = await unlessAborted(underWay.shift() as Promise<BatchResult>, stop);
    if (!result) break;
    commission.receive(done + 1, result);
    done += result.records.length;
    const fitting = Math.floor((result.records.length * workforce.batchMs) / (result.ms + 0.01));
    size = Math.max(1, Math.min(fitting, 4 * size, LARGEST_BATCH));
    onProgress?.({ done, total: runs });
  }
  return done;
}

/** A batch may never come. A signal that is only a flag cannot cut the wait short. */
function unlessAborted(
  result: Promise<BatchResult>,
  signal: Listenable | undefined,
): Promise<BatchResult | undefined> {
  return new Promise((resolve, reject) => {
    const giveUp = (): void => resolve(undefined);
    signal?.addEventListener?.("abort", giveUp);
    result.then(resolve, reject).finally(() => signal?.removeEventListener?.("abort", giveUp));
  });
}
