import { drawSeed } from "../../base/random.js";
import type { CohortOptions } from "../../cohorts/city.js";
import type { MethodName } from "../../contract/names.js";
import { STRATEGY_RULES } from "../../options/schemas.js";
import type { Input } from "../../problem/input.js";
import { REGISTRY } from "../../runner/registry.js";
import { joinIgnored, unusedOptions } from "../../runner/unhonoured.js";
import { thisThread } from "./batch.js";
import { conduct } from "./conduct.js";
import { prepareSource, settingsOf, withCompleteLists } from "./source.js";
import { strategyExperiment } from "./strategy-experiment.js";
import { type TacticResult, TacticTally } from "./strategy-tallies.js";
import type { StrategyStudy, StudyControl, StudyMethodOptions, Workforce } from "./study.js";
import { TACTICS } from "./tactics.js";

export interface StrategyOptions extends Omit<StudyMethodOptions, "start">, StudyControl {
  /** Default: `da-stb`, `boston`, `optimal` and `genetic`. */
  readonly methods?: readonly MethodName[];
  /** Students who try each tactic alone, each in a draw of their own. Default: 200. */
  readonly samples?: number;
  /** Draws for each share of students using a tactic together. Default: 3. */
  readonly draws?: number;
  readonly seed?: string | number;
}

export interface StrategyTest {
  readonly seed: string;
  readonly students: number;
  readonly methods: readonly {
    readonly method: MethodName;
    readonly strategyProof: boolean;
    readonly tactics: readonly TacticResult[];
  }[];
  readonly warnings: readonly string[];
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
): Promise<StrategyTest> {
  const seed = String(options?.seed ?? drawSeed());
  const { source, sample, warnings } = prepareSource(given, options, STRATEGY_RULES, seed);
  const {
    methods = ["da-stb", "boston", "optimal", "genetic"],
    samples = 200,
    draws = 3,
    onProgress,
    signal,
    seed: _,
    ...rest
  } = options;
  const lone: StrategyStudy = {
    kind: "lone tactic",
    seed,
    source: { input: sample },
    methods,
    options: withCompleteLists(rest, source, methods),
  };
  warnings.push(...unusedOptions(methods, settingsOf(lone, methods[0], seed)));
  const students = sample.students.length;
  const tallies = methods.map((_, method) =>
    TACTICS.map(
      (tactic, index) => new TacticTally(tactic, method * TACTICS.length + index, students),
    ),
  );

  for (const [study, runs, before] of [
    [lone, samples, 0],
    [{ ...lone, kind: "shared tactic" }, draws, samples],
  ] as const) {
    if (study !== lone && signal?.aborted) break;
    await conduct(study, {
      workforce,
      runs,
      signal,
      onProgress: ({ done }) => onProgress?.({ done: before + done, total: samples + draws }),
      receive(_first, result) {
        for (const record of result.records) {
          for (const tally of tallies.flat())
            study === lone ? tally.addLone(record) : tally.addShared(record);
        }
        if (study === lone) warnings.push(...result.warnings);
      },
    });
  }
  return {
    seed,
    students,
    methods: methods.map((method, index) => ({
      method,
      strategyProof: REGISTRY[method].strategyProof,
      tactics: tallies[index].map((tally) => tally.result()),
    })),
    warnings: joinIgnored(warnings),
  };
}
