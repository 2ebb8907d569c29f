import type { MethodName } from "../../solve/contract/names.js";
import { Counter } from "./counter.js";
import { quickCohortLotteries } from "./quick-study.js";
import { addToRecord } from "./run-record.js";
import { inputsFrom } from "./source.js";
import { type Experiment, type OutcomeStudy, seedOfRun } from "./study.js";
import { changedInputsFrom, withListLength } from "./what-if.js";

export interface Arm {
  readonly method: MethodName;
  /** Whether the what-if applies. */
  readonly changed: boolean;
}

export function armsOf({ methods, whatIf }: OutcomeStudy): Arm[] {
  return (whatIf ? [false, true] : [false]).flatMap((changed) =>
    methods.map((method) => ({ method, changed })),
  );
}

export function outcomeExperiment(study: OutcomeStudy): Experiment {
  const { source, whatIf } = study;
  const scenarios = [inputsFrom(source), ...(whatIf ? [changedInputsFrom(source, whatIf)] : [])];
  const counters: Counter[] = [];
  const quickRun = quickRunOf(study);
  return (run, warn) => {
    const seed = seedOfRun(study.seed, run);
    // The first run gives the methods' warnings.
    if (quickRun && run > 1) return quickRun(seed);
    const record: number[] = [];
    scenarios.forEach((inputFor, scenario) => {
      const input = inputFor(seed);
      if (counters[scenario]?.input !== input) counters[scenario] = new Counter(input, study);
      for (const method of study.methods) counters[scenario].addRun(method, seed, record);
      for (const warning of counters[scenario].runner.warnings) warn(warning);
    });
    return record;
  };
}

/** For fresh cohorts under lotteries alone, which need no names. */
function quickRunOf(study: OutcomeStudy): ((seed: string) => number[]) | undefined {
  const { source, whatIf, levels, methods } = study;
  if ("input" in source) return undefined;
  const { cohort } = source;
  const changed = whatIf && {
    cohort: withListLength(cohort, whatIf.listLength),
    addSeats: whatIf.addSeats,
  };
  const scenarios = [{ cohort }, ...(changed ? [changed] : [])].map((plan) =>
    quickCohortLotteries(study, { ...plan, levels }),
  );
  if (!scenarios.every((scenario) => scenario !== undefined)) return undefined;
  return (seed) => {
    const record: number[] = [];
    for (const load of scenarios) {
      const { lottery, layout } = load(seed);
      for (const method of methods) addToRecord(record, lottery.draw(method, seed), layout, study);
    }
    return record;
  };
}
