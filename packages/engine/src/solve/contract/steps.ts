import type { Round, Standing } from "../exact/program/prover.js";
import type { Solver, SolverState } from "../exact/program/solver.js";
import { NOT_STARTED } from "../exact/program/solver.js";
import type { Progress, ProofProgress } from "./evolution.js";

/**
 * Work in steps. After each it yields its progress, if it has any to report, and is told whether to
 * cut the work short. The steps are the same on every machine; only the driver knows about time.
 */
export type Steps<Result> = Generator<Progress | Proving | Job | undefined, Result, boolean>;

/** A step of a proof that needs no solver. */
export interface Proving {
  standing(): Standing;
}

/** A call of the solver, which the driver makes and answers. Each of its ticks counts as a step. */
export interface Job {
  readonly round: Round;
  /** Whether there is no allocation without it. Then nothing cuts it short, and it is one step. */
  readonly isNeeded?: boolean;
  answer?: SolverState;
  /** Why the solver could not run. */
  failure?: string;
}

export interface Control {
  readonly onProgress?: (progress: Progress) => unknown;

  readonly onProof?: (gap: ProofProgress) => unknown;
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
  { onProgress, onProof, signal }: Control,
  { timeLimit = Infinity, cutAtStep = Infinity }: Limits,
  solver?: Solver,
): Promise<{ result: Result; cut?: Cut }> {
  const deadline = performance.now() + 1000 * timeLimit;
  let cut: Cut | undefined;
  let next = steps.next();
  for (let step = 0; !next.done; step++) {
    const { value } = next;
    if (value && "round" in value && value.isNeeded) {
      await answerJob(value, solver as Solver, { mostTicks: Infinity, isCut: () => false });
    } else if (value && "round" in value) {
      const isCut = (): boolean => signal?.aborted === true || performance.now() >= deadline;
      if (cut) value.answer = NOT_STARTED;
      else
        await answerJob(value, solver as Solver, { mostTicks: cutAtStep - step, isCut, onProof });
      // The end of a call is a step of its own, so that a cut at the last tick differs from one after it.
      step += (value.answer?.ticks ?? 0) + Number(value.answer?.ended !== undefined);
    } else if (value && "standing" in value) {
      onProof?.(proofProgress(value.standing()));
    } else {
      const reported = value && onProgress?.(value);
      if (reported instanceof Promise) await reported;
    }
    const paused = pause();
    if (paused) await paused;
    if (signal?.aborted || step === cutAtStep) cut ??= { step, reason: "cancelled" };
    if (performance.now() >= deadline) cut ??= { step, reason: "time-limit" };
    next = steps.next(cut !== undefined);
  }
  return { result: next.value, cut };
}

export function proofProgress({ best, bound }: Standing): ProofProgress {
  return { ...best, bound: bound.cost, boundUnplaced: bound.unplaced };
}

async function answerJob(
  job: Job,
  solver: Solver,
  { mostTicks, isCut, onProof }: Pick<Control, "onProof"> & { mostTicks: number; isCut(): boolean },
): Promise<void> {
  const { gapAt, ...request } = job.round;
  let told = NOT_STARTED;
  let ofListener: { error: unknown } | undefined;
  const onTick = (state: SolverState): void => {
    if (!onProof || (state.cost === told.cost && Math.ceil(state.bound) === Math.ceil(told.bound)))
      return;
    told = state;
    try {
      onProof(proofProgress(gapAt(state)));
    } catch (error) {
      ofListener = { error };
    }
  };
  try {
    job.answer = await solver.solve(
      { ...request, mostTicks },
      { onTick, isCut: () => !!ofListener || isCut() },
    );
  } catch (error) {
    job.failure = error instanceof Error ? error.message : String(error);
  }
  if (ofListener) throw ofListener.error;
}

/** Without pauses or limits. A solver must have been loaded before. */
export function runStepsNow<Result>(steps: Steps<Result>, solver?: Required<Solver>): Result {
  let next = steps.next();
  for (; !next.done; next = steps.next(false)) {
    const job = next.value;
    if (!job || !("round" in job)) continue;
    try {
      job.answer = solver?.solveNow(
        { ...job.round, mostTicks: Infinity },
        { onTick() {}, isCut: () => false },
      );
    } catch (error) {
      job.failure = error instanceof Error ? error.message : String(error);
    }
  }
  return next.value;
}
