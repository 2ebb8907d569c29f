// A page that was opened from disk may load no module, and start no worker from a file.
import type { Plugin } from "vite";

export const classicScript: Plugin = {
  name: "classic-script",
  apply: "build",
  transformIndexHtml: {
    order: "post",
    handler: (html) => html.replace('type="module"', "defer").replaceAll(" crossorigin", ""),
  },
};

/** In a worker the script runs. Loaded by the page, it hands over its code: see `start-worker.ts`. */
export const WORKER_WRAPPER = {
  postBanner: "(self.schoolmatchTakeWorker||(run=>run()))(function(){",
  postFooter: "});",
} as const;

const NOT_HERE = "\0solver-not-here";

/** A classic script cannot load parts of itself later, and only the solver's own worker calls HiGHS. */
export function solverInItsWorkerOnly(): Plugin {
  let isSolver = false;
  return {
    name: "solver-in-its-worker-only",
    enforce: "pre",
    options({ input }) {
      isSolver = String(input).includes("solver-worker");
    },
    resolveId: (source) =>
      !isSolver && (source === "highs" || source === "virtual:highs-wasm") ? NOT_HERE : undefined,
    load: (id) => (id === NOT_HERE ? "export {};" : undefined),
  };
}
