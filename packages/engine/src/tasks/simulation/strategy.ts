import type { Warned } from "../../base/warnings.js";
import { wordWarnings } from "../../base/warnings.js";
import type { CohortOptions } from "../../cohorts/options.js";
import type { MethodName } from "../../contract/names.js";
import { seedOf } from "../../options/task-options.js";
import type { Input } from "../../problem/input.js";
import type { CompleteLists } from "../../runner/complete-list-field.js";
import { completeListField } from "../../runner/complete-list-field.js";
import { unusedOptions } from "../../runner/recorded-options.js";
import { REGISTRY } from "../../runner/registry.js";
import { joinIgnored } from "../../runner/unhonoured.js";
import { thisThread } from "./batch.js";
import { conduct, type Watcher } from "./conduct.js";
import type { StrategyOptions } from "./options.js";
import { STRATEGY_OPTIONS } from "./options.js";
import { methodsOfStudy, optionsOfRuns, prepareSource, settingsOf } from "./source.js";
import { strategyExperiment } from "./strategy-experiment.js";
import { type TacticResult, TacticTally } from "./strategy-tallies.js";
import type { StrategyStudy, Workforce } from "./study.js";
import { TACTICS } from "./tactics.js";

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
    options: optionsOfRuns(options, source, methods),
  };
  const settings = settingsOf(lone, methods[0], seed);
  warnings.push(...unusedOptions(methods, settings));
  const students = sample.students.length;
  const tallies = methods.map((_, method) =>
    TACTICS.map(
      (tactic, index) => new TacticTally(tactic, method * TACTICS.length + index, students),
    ),
  );
  const completeLists = completeListField(sample.students, methods, settings);
  const soFar = (): StrategyTest => ({
    seed,
    students,
    ...completeLists,
    methods: methods.map((method, index) => ({
      method,
      strategyProof: REGISTRY[method].strategyProof,
      tactics: tallies[index].map((tally) => tally.result()),
    })),
    ...wordWarnings(joinIgnored(warnings)),
  });

  for (const [study, runs, before] of [
    [lone, samples, 0],
    [{ ...lone, kind: "shared tactic" }, draws, samples],
  ] as const) {
    if (study !== lone && signal?.aborted) break;
    await conduct(study, {
      workforce,
      runs,
      signal,
      dispensable: study !== lone,
      onProgress: ({ done }) => onProgress?.({ done: before + done, total: samples + draws }),
      receive(_first, result) {
        for (const record of result.records) {
          for (const tally of tallies.flat())
            study === lone ? tally.addLone(record) : tally.addShared(record);
        }
        if (study === lone) warnings.push(...result.warnings);
        watch?.(soFar);
      },
    });
  }
  return soFar();
}
