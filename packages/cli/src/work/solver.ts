import { remoteSolver, useSolver } from "@schoolmatch/engine/private/solver";

const SOLVER_SCRIPT = new URL(/* @vite-ignore */ "./solver.js", import.meta.url);

/** Keeps this thread free for the progress bar and Ctrl-C. */
export function solveInAnotherThread(): void {
  useSolver(
    remoteSolver((hear) => {
      // Few runs need the solver, and loading this takes some milliseconds.
      const { Worker } = process.getBuiltinModule("node:worker_threads");
      const worker = new Worker(SOLVER_SCRIPT);
      worker.on("message", hear).on("error", ({ message }) => hear({ failure: message }));
      worker.unref();
      return { send: (request) => worker.postMessage(request), end: () => void worker.terminate() };
    }),
  );
}
