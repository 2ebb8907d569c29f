import { Worker } from "node:worker_threads";
import { remoteSolver, useSolver } from "@schoolmatch/engine/private/solver";

const SOLVER_SCRIPT = new URL(/* @vite-ignore */ "./solver.js", import.meta.url);

/** Keeps this thread free for the progress bar and Ctrl-C. */
export function solveInAnotherThread(): void {
  useSolver(
    remoteSolver((hear) => {
      const worker = new Worker(SOLVER_SCRIPT);
      worker.on("message", hear).on("error", ({ message }) => hear({ failure: message }));
      worker.unref();
      return { send: (request) => worker.postMessage(request), end: () => void worker.terminate() };
    }),
  );
}
