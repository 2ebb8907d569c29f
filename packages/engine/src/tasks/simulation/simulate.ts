import { studentsByLevel } from "../../audit/breakdown.js";
import { drawSeed } from "../../base/random.js";
import type { CohortOptions } from "../../cohorts/city.js";
import type { MethodName } from "../../contract/names.js";
import { SIMULATE_RULES } from "../../options/schemas.js";
import type { Input } from "../../problem/input.js";
import { throwIfAny } from "../../problem/input-error.js";
import { joinIgnored, unusedOptions } from "../../runner/unhonoured.js";
import { thisThread } from "./batch.js";
import { conduct } from "./conduct.js";
import { armsOf, outcomeExperiment } from "./outcome-experiment.js";
import { type ArmResult, type Difference, OutcomeTallies } from "./outcome-tallies.js";
import { prepareSource, settingsOf, withCompleteLists } from "./source.js";
import type {
  BatchResult,
  OutcomeStudy,
  StudyControl,
  StudyMethodOptions,
  WhatIf,
  Workforce,
} from "./study.js";
import { checkWhatIf } from "./what-if.js";

export interface SimulateOptions extends StudyMethodOptions, StudyControl, WhatIf {
  /** Default: `amsterdam` and `genetic`. */
  readonly methods?: readonly MethodName[];
  /** Default: 100. */
  readonly runs?: number;
  readonly seed?: string | number;
}

export interface Simulation {
  readonly format: "schoolmatch-simulation";
  readonly version: 1;
  /** Run n is what `allocate` gives with the seed `${seed}/${n}`, on a cohort generated with that seed too. */
  readonly seed: string;
  /** The runs that were completed. */
  readonly runs: number;
  readonly students: number;
  /** Whether every run had a cohort of its own. */
  readonly freshCohorts: boolean;
  readonly whatIf?: WhatIf;
  readonly results: readonly ArmResult[];
  readonly differences: readonly Difference[];
  readonly warnings: readonly string[];
}

/** Keeps runs as they come in, and gives back those of an earlier attempt. */
export interface RunStore {
  /** Passes the stored runs to `receive`, in order, and says how many it passed. */
  resume(
    study: OutcomeStudy,
    mostRuns: number,
    receive: (result: BatchResult) => void,
  ): Promise<number>;
  append(first: number, result: BatchResult): void;
}

/** Repeats methods over fresh lotteries on an input, or over fresh cohorts. Intervals are 95%. */
export function simulate(
  source: Input | CohortOptions,
  options: SimulateOptions = {},
): Promise<Simulation> {
  return simulateOn(thisThread(outcomeExperiment), source, options);
}

export async function simulateOn(
  workforce: Workforce,
  given: Input | CohortOptions,
  options: SimulateOptions,
  store?: RunStore,
): Promise<Simulation> {
  const seed = String(options?.seed ?? drawSeed());
  const { source, sample, warnings } = prepareSource(given, options, SIMULATE_RULES, seed);
  const {
    methods = ["amsterdam", "genetic"],
    runs = 100,
    addSeats,
    listLength,
    onProgress,
    signal,
    seed: _,
    ...rest
  } = options;
  const whatIf = addSeats || listLength !== undefined ? { addSeats, listLength } : undefined;
  throwIfAny(checkWhatIf(sample, whatIf ?? {}));
  if (listLength !== undefined && "input" in source)
    warnings.push("Given lists can be cut shorter, but not made longer.");
  const levels = studentsByLevel(sample).map(({ level }) => level);
  const study: OutcomeStudy = {
    kind: "outcomes",
    seed,
    source,
    methods,
    options: withCompleteLists(rest, source, methods),
    whatIf,
    levels,
  };
  warnings.push(...unusedOptions(methods, settingsOf(study, methods[0], seed)));

  const tallies = new OutcomeTallies(armsOf(study), levels);
  const take = (result: BatchResult): void => {
    for (const record of result.records) tallies.add(record);
    warnings.push(...result.warnings);
  };
  const done = await conduct(study, {
    workforce,
    runs,
    done: await store?.resume(study, runs, take),
    onProgress,
    signal,
    receive(first, result) {
      store?.append(first, result);
      take(result);
    },
  });
  return {
    format: "schoolmatch-simulation",
    version: 1,
    seed,
    runs: done,
    students: sample.students.length,
    freshCohorts: "cohort" in source,
    ...(whatIf && { whatIf }),
    results: tallies.results(),
    differences: tallies.differences(),
    warnings: joinIgnored(warnings),
  };
}
