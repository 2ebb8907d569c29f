import type { Warned } from "../../locales/warnings.js";
import { wordWarnings } from "../../locales/warnings.js";
import type { Input } from "../../model/input.js";
import { throwIfAny } from "../../model/input-error.js";
import { studentsByLevel } from "../../solve/audit/breakdown.js";
import { twinsRuleOf } from "../../solve/contract/rule-options.js";
import { seedOf } from "../../solve/options/task-options.js";
import type { CompleteLists } from "../../solve/runner/complete-list-field.js";
import { completeListField } from "../../solve/runner/complete-list-field.js";
import { unusedOptions } from "../../solve/runner/recorded-options.js";
import { joinIgnored } from "../../solve/runner/unhonoured.js";
import type { CohortOptions } from "../cohorts/options.js";
import { thisThread } from "./batch.js";
import { conduct, type Watcher } from "./conduct.js";
import type { SimulateOptions, WhatIf } from "./options.js";
import { SIMULATE_OPTIONS } from "./options.js";
import { armsOf, outcomeExperiment } from "./outcome-experiment.js";
import { type ArmResult, type Difference, OutcomeTallies } from "./outcome-tallies.js";
import { methodsOfStudy, optionsOfRuns, prepareSource, settingsOf } from "./source.js";
import { asStored } from "./stored-runs.js";
import type { BatchResult, OutcomeStudy, Workforce } from "./study.js";
import { checkWhatIf } from "./what-if.js";

export interface Simulation extends CompleteLists, Warned {
  readonly format: "schoolmatch-simulation";
  readonly version: 1;
  /** Run n is what `allocate` gives with the same `prove` and the seed `${seed}/${n}`, on a cohort generated with that seed too. */
  readonly seed: string;
  /** The runs that were completed. */
  readonly runs: number;
  readonly students: number;
  /** Whether every run had a cohort of its own. */
  readonly freshCohorts: boolean;
  readonly whatIf?: WhatIf;
  readonly results: readonly ArmResult[];
  readonly differences: readonly Difference[];
}

/** Keeps runs as they come in, and gives back those of an earlier attempt. */
export interface RunStore {
  /** The first line of an earlier attempt, if there is one. */
  header(): Promise<Record<string, unknown> | undefined>;
  /** Passes the stored runs to `receive`, in order, and says how many it passed. No runs follow superseded ones. */
  resume(
    study: OutcomeStudy,
    mostRuns: number,
    receive: (result: BatchResult) => void,
    isSuperseded: boolean,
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
  watch?: Watcher<Simulation>,
): Promise<Simulation> {
  const seed = seedOf(options);
  const prepared = prepareSource(given, options, SIMULATE_OPTIONS, seed);
  const { source, sample, warnings } = prepared;
  const methods = methodsOfStudy(
    prepared,
    options,
    options.methods,
    SIMULATE_OPTIONS.methods.default,
  );
  const {
    runs = SIMULATE_OPTIONS.runs.default,
    addSeats,
    listLength,
    onProgress,
    signal,
  } = options;
  const whatIf = addSeats || listLength !== undefined ? { addSeats, listLength } : undefined;
  throwIfAny(checkWhatIf(sample, whatIf ?? {}, options));
  if (listLength !== undefined && "input" in source)
    warnings.push({ code: "lists-only-cut", params: {} });
  const levels = studentsByLevel(sample).map(({ level }) => level);
  const mayBeUnchosen = options.placeRest || sample.students.some(({ fixedSchool }) => fixedSchool);
  const hasTwins = sample.students.some(({ twins }) => twins);
  const asked: OutcomeStudy = {
    kind: "outcomes",
    seed,
    source,
    methods,
    options: {
      ...optionsOfRuns(options, source, methods),
      ...(hasTwins && { twinsRule: twinsRuleOf(options) }),
    },
    whatIf,
    levels,
    ...(mayBeUnchosen && { countsNotChosen: true }),
    ...(hasTwins && { countsSplitTwins: true }),
  };
  const header = await store?.header();
  const { study, isSuperseded } = header
    ? asStored(asked, header, options, sample)
    : { study: asked, isSuperseded: false };
  const settings = settingsOf(study, methods[0], seed);
  warnings.push(...unusedOptions(methods, settings));

  const tallies = new OutcomeTallies(armsOf(study), levels, study);
  const completeLists = completeListField(sample.students, methods, settings);
  let done = 0;
  const soFar = (): Simulation => ({
    format: "schoolmatch-simulation",
    version: 1,
    seed,
    runs: done,
    students: sample.students.length,
    freshCohorts: "cohort" in source,
    ...(whatIf && { whatIf }),
    ...completeLists,
    results: tallies.results(),
    differences: tallies.differences(),
    ...wordWarnings(joinIgnored(warnings)),
  });
  const take = (result: BatchResult): void => {
    for (const record of result.records) tallies.add(record);
    warnings.push(...result.warnings);
    done += result.records.length;
  };
  const stored = await store?.resume(study, runs, take, isSuperseded);
  if (isSuperseded) {
    warnings.push({ code: "runs-superseded", params: { runs: done } });
    return soFar();
  }
  await conduct(study, {
    workforce,
    runs,
    done: stored,
    onProgress,
    signal,
    receive(first, result) {
      store?.append(first, result);
      take(result);
      watch?.(soFar);
    },
  });
  return soFar();
}
