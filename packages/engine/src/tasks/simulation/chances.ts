import { drawSeed } from "../../base/random.js";
import { foldName } from "../../base/text.js";
import type { CohortOptions } from "../../cohorts/city.js";
import { LOTTERY_NAMES, type MethodName } from "../../contract/names.js";
import { CHANCES_RULES } from "../../options/schemas.js";
import type { Input } from "../../problem/input.js";
import { throwIfAny } from "../../problem/input-error.js";
import { unusedOptions } from "../../runner/unhonoured.js";
import { thisThread } from "./batch.js";
import { chanceExperiment } from "./chance-experiment.js";
import { ChanceTallies, type LotteryBand, type Odds } from "./chance-tallies.js";
import { COHORTS, checkChild } from "./child.js";
import { conduct } from "./conduct.js";
import { prepareSource, settingsOf, withCompleteLists } from "./source.js";
import type { ChanceStudy, StudyControl, StudyMethodOptions, Workforce } from "./study.js";

export interface ChancesOptions extends StudyMethodOptions, StudyControl {
  /** The child's schools, best first. */
  readonly list: readonly string[];
  readonly level?: string;
  /** The school where the child holds priority. */
  readonly priorityAt?: string;
  /** Default: `amsterdam`. */
  readonly method?: MethodName;
  /** Default: 4,000 for a lottery, and 200 for an optimising method. */
  readonly runs?: number;
  readonly seed?: string | number;
}

export interface Chances extends Odds {
  readonly method: MethodName;
  readonly seed: string;
  readonly runs: number;
  /** For methods with one lottery: the same by tenth of the lottery numbers. */
  readonly byLottery: readonly LotteryBand[];
  readonly warnings: readonly string[];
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
  const seed = String(options?.seed ?? drawSeed());
  const { source, sample, warnings } = prepareSource(
    given,
    { ...options, list: options?.list ?? null },
    CHANCES_RULES,
    seed,
  );
  const {
    list,
    level,
    priorityAt,
    method = "amsterdam",
    runs: wanted,
    onProgress,
    signal,
    seed: _,
    ...rest
  } = options;
  const runs = wanted ?? (LOTTERY_NAMES.some((name) => name === method) ? 4000 : 200);
  const spelt = (name: string): string =>
    (
      sample.schools.find(({ id }) => id === name) ??
      sample.schools.find(({ id }) => foldName(id) === foldName(name))
    )?.id ?? name;
  const child = { choices: list.map(spelt), level, priority: priorityAt && spelt(priorityAt) };
  throwIfAny(checkChild(sample, child));
  const study: ChanceStudy = {
    kind: "chances",
    seed,
    source,
    methods: [method],
    options: withCompleteLists(rest, source, [method]),
    child,
    runsPerCohort: "input" in source ? runs : Math.ceil(runs / COHORTS),
  };
  warnings.push(...unusedOptions([method], settingsOf(study, method, seed)));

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
    ...tallies.overall(),
    byLottery: tallies.byLottery(),
    warnings,
  };
}
