import { oneOf } from "../../base/rule.js";
import type { Warned } from "../../locales/warnings.js";
import { wordWarnings } from "../../locales/warnings.js";
import type { Input } from "../../model/input.js";
import { LOTTERY_NAMES, type MethodName } from "../../solve/contract/names.js";
import { seedOf } from "../../solve/options/task-options.js";
import type { CompleteLists } from "../../solve/runner/complete-list-field.js";
import { completeListField } from "../../solve/runner/complete-list-field.js";
import { unusedOptions } from "../../solve/runner/recorded-options.js";
import type { CohortOptions } from "../cohorts/options.js";
import { thisThread } from "./batch.js";
import { chanceExperiment } from "./chance-experiment.js";
import { ChanceTallies, type LotteryBand, type Odds } from "./chance-tallies.js";
import { COHORTS, withChild } from "./child.js";
import { conduct } from "./conduct.js";
import { givenChild, groupWarnings } from "./given-child.js";
import type { ChancesOptions } from "./options.js";
import { CHANCES_OPTIONS } from "./options.js";
import { methodsOfStudy, optionsOfRuns, prepareSource, settingsOf } from "./source.js";
import type { ChanceStudy, Workforce } from "./study.js";

export interface Chances extends Odds, CompleteLists, Warned {
  readonly method: MethodName;
  readonly seed: string;
  readonly runs: number;
  /** Where the list has ties: the rank of each of `schools`, as in 1, 1, 2. */
  readonly ranks?: readonly number[];
  /** For methods with one lottery: the same by tenth of the lottery numbers. */
  readonly byLottery: readonly LotteryBand[];
}

/** One more child's chance of each school on their list, with 95% intervals. */
export function chances(source: Input | CohortOptions, options: ChancesOptions): Promise<Chances> {
  return chancesOn(thisThread(chanceExperiment), source, options);
}

export async function chancesOn(
  workforce: Workforce,
  given: Input | CohortOptions,
  options: ChancesOptions,
): Promise<Chances> {
  const seed = seedOf(options);
  const prepared = prepareSource(
    given,
    { ...options, list: options?.list ?? null },
    CHANCES_OPTIONS,
    seed,
  );
  const { source, sample, warnings } = prepared;
  const { runs: wanted, onProgress, signal } = options;
  const child = givenChild(sample, options);
  // The child's ties are a rule too.
  const [method] = methodsOfStudy(
    { ...prepared, sample: child.ranks ? withChild(sample, child) : sample },
    options,
    options.method && [options.method],
    [CHANCES_OPTIONS.method.default],
    "method",
  );
  warnings.push(...groupWarnings(sample, child, options));
  const runs =
    wanted ??
    CHANCES_OPTIONS.runs.default[oneOf(LOTTERY_NAMES).accepts(method) ? "lottery" : "optimising"];
  const study: ChanceStudy = {
    kind: "chances",
    seed,
    source,
    methods: [method],
    options: optionsOfRuns(options, source, [method]),
    child,
    runsPerCohort: "input" in source ? runs : Math.ceil(runs / COHORTS),
  };
  const settings = settingsOf(study, method, seed);
  warnings.push(...unusedOptions([method], settings));

  const tallies = new ChanceTallies(study, sample.students.length + 1);
  const done = await conduct(study, {
    workforce,
    runs,
    onProgress,
    signal,
    receive(first, result) {
      for (const [index, record] of result.records.entries()) tallies.add(first + index, record);
      warnings.push(...result.warnings);
    },
  });
  return {
    method,
    seed,
    runs: done,
    ...completeListField(sample.students, [method], settings),
    ...tallies.overall(),
    ...(child.ranks && { ranks: child.ranks }),
    byLottery: tallies.byLottery(),
    ...wordWarnings(warnings),
  };
}
