import type { Progress } from "./evolution.js";

/**
 * Work in steps. After each it yields its progress, if it has any to report, and is told whether to
 * cut the work short. The steps are the same on every machine; only the driver knows about time.
 */
export type Steps<Result> = Generator<Progress | undefined, Result, boolean>;

export interface Control {
  readonly onProgress?: (progress: Progress) => unknown;

  readonly signal?: { readonly aborted: boolean };
}

/** Where and why work was cut short. */
export interface Cut {
  readonly step: number;
  readonly reason: "cancelled" | "time-limit";
}

export interface Limits {
  /** In seconds. */
  readonly timeLimit?: number;
  /** Replays a run that was cut short. */
  readonly cutAtStep?: number;
}

const MS_BETWEEN_PAUSES = 40;
let lastPause = 0;

/** Now and then gives the thread back, so that timers, clicks and Ctrl-C get through. */
export function pause(): Promise<void> | undefined {
  if (performance.now() - lastPause < MS_BETWEEN_PAUSES) return undefined;
  return new Promise((resume) => {
    setTimeout(() => {
      lastPause = performance.now();
      resume();
    });
  });
}

export async function runSteps<Result>(
  steps: Steps<Result>,
  { onProgress, signal }: Control,
  { timeLimit = Infinity, cutAtStep }: Limits,
): Promise<{ result: Result; cut?: Cut }> {
  const deadline = performance.now() + 1000 * timeLimit;
  let cut: Cut | undefined;
  let next = steps.next();
  for (let step = 0; !next.done; step++) {
    const reported = next.value && onProgress?.(next.value);
    if (reported instanceof Promise) await reported;
    const paused = pause();
    if (paused) await paused;
    if (signal?.aborted || step === cutAtStep) cut ??= { step, reason: "cancelled" };
    if (performance.now() >= deadline) cut ??= { step, reason: "time-limit" };
    next = steps.next(cut !== undefined);
  }
  return { result: next.value, cut };
}
