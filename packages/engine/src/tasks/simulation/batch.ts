import { WarningList } from "../../locales/warnings.js";
import { pause } from "../../solve/contract/steps.js";
import { loadHighs } from "../../solve/exact/program/highs.js";
import type { Batch, BatchResult, Experiment, Study, Workforce } from "./study.js";

export function runBatch(experiment: Experiment, { first, count, trials }: Batch): BatchResult {
  const start = performance.now();
  const warnings = new WarningList();
  const records = Array.from({ length: count }, (_, index) =>
    experiment(first + index, (warning) => first + index === 1 && warnings.add(warning), trials),
  );
  return { records, warnings: [...warnings], ms: performance.now() - start };
}

/** A run cannot wait for the solver to load. If it does not, each run that needs it warns. */
export async function prepareFor({ options: { prove = "never" } }: Study): Promise<void> {
  if (prove !== "never") await loadHighs().catch(() => {});
}

export function thisThread<Kind extends Study>(
  createExperiment: (study: Kind) => Experiment,
): Workforce {
  const experiments = new Map<Study, Experiment>();
  return {
    width: 1,
    batchMs: 100,
    async work(study, batch) {
      await pause();
      await prepareFor(study);
      const experiment = experiments.get(study) ?? createExperiment(study as Kind);
      experiments.set(study, experiment);
      return runBatch(experiment, batch);
    },
  };
}
