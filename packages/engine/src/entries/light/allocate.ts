import type { OptionTable, OptionValues } from "../../base/option.js";
import { option } from "../../base/option.js";
import { oneOf } from "../../base/rule.js";
import { checkPlainInput } from "../../model/check-input.js";
import type { Input, Placement } from "../../model/input.js";
import { throwIfAny } from "../../model/input-error.js";
import { toPlacements } from "../../model/placements.js";
import { buildProblem } from "../../model/problem.js";
import { rulesOf } from "../../solve/audit/floors.js";
import { measureRanks } from "../../solve/audit/ranks.js";
import type { Proof, RankMeasures } from "../../solve/audit/types.js";
import type { RunOptions } from "../../solve/contract/options.js";
import { RUN_OPTIONS } from "../../solve/contract/options.js";
import { goalOf } from "../../solve/contract/outcome.js";
import type { Control } from "../../solve/contract/steps.js";
import { checkOptions } from "../../solve/options/check-options.js";
import { resolveSettings } from "../../solve/options/task-options.js";
import { Runner } from "../../solve/runner/runner.js";
import { cityFor } from "../../tasks/cohorts/city.js";
import { COHORT_OPTIONS } from "../../tasks/cohorts/options.js";
import { drawInput } from "../../tasks/cohorts/records.js";
import { LIGHT_TOOLKIT } from "./toolkit.js";

const { population, generations, crossover, mutation } = RUN_OPTIONS;
const LIGHT_OPTIONS = {
  population,
  generations,
  crossover,
  mutation,
  method: option({ rule: oneOf(["genetic", "genetic-2016"]) }),
  /** Used where there is no input. */
  preset: COHORT_OPTIONS.preset,
} satisfies OptionTable;

export interface LightOptions
  extends OptionValues<typeof LIGHT_OPTIONS>,
    Pick<RunOptions, "seed"> {}

export interface LightResult {
  readonly allocation: readonly Placement[];
  readonly summary: RankMeasures &
    Pick<Proof, "provenOptimal" | "boundKeeps"> & { readonly seed: string };
  /** Whether the input had twins or friends, or priorities that the method does not read. */
  readonly ignoredWishes: boolean;
}

/** A genetic run on ranks and priorities. `onLottery` first gets what `da-stb` gives with the same seed. */
export async function lightAllocate(
  given: Input | undefined,
  { seed, ...options }: LightOptions,
  control: Control & { onLottery(ranks: RankMeasures): void },
): Promise<LightResult> {
  throwIfAny([
    ...checkOptions(options, LIGHT_OPTIONS),
    ...(given === undefined ? [] : checkPlainInput(given)),
  ]);
  const settings = resolveSettings({ ...options, seed }, options.method);
  const whole = buildProblem(
    given ?? drawInput(cityFor({ preset: options.preset }), {}, settings.seed),
  );
  const problem = { ...whole, twins: [], friends: [] };
  const runner = new Runner(problem, LIGHT_TOOLKIT);
  const lottery = runner.solveNow({ ...settings, method: "da-stb" });
  control.onLottery(measureRanks(problem.market, lottery));

  const result = await runner.solve(settings, control);
  const goal = goalOf(result) ?? runner.goal(settings);
  const bound = goal.bound();
  const ranks = measureRanks(problem.market, result);
  return {
    allocation: toPlacements(problem, result),
    summary: {
      ...ranks,
      seed: settings.seed,
      provenOptimal: ranks.unplaced === bound.unplaced && ranks.rankSum === bound.cost,
      boundKeeps: rulesOf(goal.objective),
    },
    ignoredWishes:
      whole.twins.length + whole.friends.length > 0 ||
      (settings.method === "genetic-2016" && whole.priority !== undefined),
  };
}
