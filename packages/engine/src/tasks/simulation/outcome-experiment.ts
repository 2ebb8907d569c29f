import type { MethodName } from "../../contract/names.js";
import { Counter } from "./counter.js";
import { inputsFrom } from "./source.js";
import { type Experiment, type OutcomeStudy, seedOfRun } from "./study.js";
import { changedInputsFrom } from "./what-if.js";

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
  return (run, warn) => {
    const seed = seedOfRun(study.seed, run);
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
