import type { AllocateOptions } from "@schoolmatch/engine";
import type { Progress } from "../types.js";

export type Report = (progress: Progress) => void;

const MS_BETWEEN_REPORTS = 80;

/** The options with which a run tells the page how far it is, and hears "Stop". */
export function watched(
  report: Report,
  signal: AllocateOptions["signal"],
): Pick<AllocateOptions, "signal" | "onProgress" | "onProof"> {
  let last = -Infinity;
  return {
    signal,
    onProgress({ generation, cost, bound }) {
      if (performance.now() - last < MS_BETWEEN_REPORTS) return;
      last = performance.now();
      report({ of: "generations", done: generation, cost, bound });
    },
    onProof: ({ unplaced, cost, bound, boundUnplaced }) =>
      report(
        unplaced > boundUnplaced
          ? { of: "unplaced", best: unplaced, bound: boundUnplaced }
          : { of: "cost", best: cost, bound },
      ),
  };
}
