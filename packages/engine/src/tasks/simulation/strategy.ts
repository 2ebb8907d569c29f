import type { Warned } from "../../locales/warnings.js";
import { wordWarnings } from "../../locales/warnings.js";
import type { Input } from "../../model/input.js";
import { buildProblem } from "../../model/problem.js";
import type { MethodName } from "../../solve/contract/names.js";
import { seedOf } from "../../solve/options/task-options.js";
import type { CompleteLists } from "../../solve/runner/complete-list-field.js";
import { completeListField } from "../../solve/runner/complete-list-field.js";
import { unusedOptions } from "../../solve/runner/recorded-options.js";
import { isStrategyProof } from "../../solve/runner/strategy-proof.js";
import { joinIgnored } from "../../solve/runner/unhonoured.js";
import type { CohortOptions } from "../cohorts/options.js";
import { thisThread } from "./batch.js";
import { conduct, type Watcher } from "./conduct.js";
import type { StrategyOptions } from "./options.js";
import { STRATEGY_OPTIONS } from "./options.js";
import { methodsOfStudy, optionsOfRuns, prepareSource, settingsOf } from "./source.js";
import { runsPerDraw, SHARES, strategyExperiment } from "./strategy-experiment.js";
import { type TacticResult, TacticTally } from "./strategy-tallies.js";
import type { RunRecord, StrategyStudy, Workforce } from "./study.js";

export interface StrategyTest extends CompleteLists, Warned {
  readonly seed: string;
  readonly students: number;
  readonly methods: readonly {
    readonly method: MethodName;
    readonly strategyProof: boolean;
    readonly tactics: readonly TacticResult[];
  }[];
}

/** Measures whether a list that is not honest pays, taking the lists of an input or one cohort as the truth. */
export function testStrategies(
  source: Input | CohortOptions,
  options: StrategyOptions = {},
): Promise<StrategyTest> {
  return testStrategiesOn(thisThread(strategyExperiment), source, options);
}

export async function testStrategiesOn(
  workforce: Workforce,
  given: Input | CohortOptions,
  options: StrategyOptions,
  watch?: Watcher<StrategyTest>,
): Promise<StrategyTest> {
  const seed = seedOf(options);
  const prepared = prepareSource(given, options, STRATEGY_OPTIONS, seed);
  const { source, sample, warnings } = prepared;
  const methods = methodsOfStudy(
    prepared,
    options,
    options.methods,
    STRATEGY_OPTIONS.methods.default,
  );
  const {
    tactics = STRATEGY_OPTIONS.tactics.default,
    samples = STRATEGY_OPTIONS.samples.default,
    draws = STRATEGY_OPTIONS.draws.default,
    onProgress,
    signal,
  } = options;
  const lone: StrategyStudy = {
    kind: "lone tactic",
    seed,
    source: { input: sample },
    methods,
    tactics,
    options: optionsOfRuns(options, source, methods),
  };
  const settings = settingsOf(lone, methods[0], seed);
  warnings.push(...unusedOptions(methods, settings));
  const problem = buildProblem(sample, options);
  const students = sample.students.length;
  const tallies = methods.map(() => tactics.map((tactic) => new TacticTally(tactic, students)));
  const completeLists = completeListField(sample.students, methods, settings);
  const soFar = (): StrategyTest => ({
    seed,
    students,
    ...completeLists,
    methods: methods.map((method, index) => ({
      method,
      strategyProof: isStrategyProof(method, problem, settings),
      tactics: tallies[index].map((tally) => tally.result()),
    })),
    ...wordWarnings(joinIgnored(warnings)),
  });

  const addDraw = (study: StrategyStudy, records: readonly RunRecord[]): void => {
    for (const [method, ofMethod] of tallies.entries()) {
      for (const [tactic, tally] of ofMethod.entries()) {
        if (study === lone) tally.addLone(records[0], tactic * methods.length + method);
        else tally.addShared(records.slice(tactic * SHARES.length), method);
      }
    }
  };

  let done = 0;
  for (const [study, count] of [
    [lone, samples],
    [{ ...lone, kind: "shared tactic" }, draws],
  ] as const) {
    if (study !== lone && signal?.aborted) break;
    const parts = runsPerDraw(study);
    // A draw counts only once all its runs are in.
    const waiting: RunRecord[] = [];
    await conduct(study, {
      workforce,
      runs: count * parts,
      signal,
      dispensable: study !== lone,
      receive(_first, result) {
        waiting.push(...result.records);
        if (waiting.length < parts) return;
        for (; waiting.length >= parts; done++) addDraw(study, waiting.splice(0, parts));
        if (study === lone) warnings.push(...result.warnings);
        watch?.(soFar);
        onProgress?.({ done, total: samples + draws });
      },
    });
  }
  return soFar();
}
