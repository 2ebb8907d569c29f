import { measureRanks } from "../audit/ranks.js";
import type { RankMeasures } from "../audit/types.js";
import { cityFor } from "../cohorts/city.js";
import { drawCohort } from "../cohorts/cohort.js";
import { findFloors } from "../contract/floors.js";
import { createMemory } from "../contract/memory.js";
import type { RunOptions } from "../contract/options.js";
import { type Control, runSteps } from "../contract/steps.js";
import { paperParameters, scalingParameters } from "../genetic/parameters.js";
import { search } from "../genetic/search.js";
import { checkOptions, resolveSettings } from "../options/check-options.js";
import { oneOf, PARAMETER_RULES } from "../options/rule.js";
import { checkInput } from "../problem/check-input.js";
import type { Input, Placement } from "../problem/input.js";
import { throwIfAny } from "../problem/input-error.js";
import { toPlacements } from "../problem/placements.js";
import { buildProblem } from "../problem/problem.js";
import { lightRun } from "./run.js";

export interface LightOptions extends Pick<RunOptions, "seed" | keyof typeof PARAMETER_RULES> {
  readonly method: "genetic" | "genetic-2016";
  /** Used where there is no input. */
  readonly preset: "amsterdam" | "paper";
}

export interface LightResult {
  readonly allocation: readonly Placement[];
  readonly summary: RankMeasures & { readonly seed: string; readonly provenOptimal: boolean };
  /** Whether the input had twins or friends, or priorities that the method does not read. */
  readonly ignoredWishes: boolean;
}

const RULES = {
  ...PARAMETER_RULES,
  method: oneOf(["genetic", "genetic-2016"]),
  preset: oneOf(["amsterdam", "paper"]),
};

/** A genetic run on ranks and priorities. `onLottery` first gets what `da-stb` gives with the same seed. */
export async function lightAllocate(
  given: Input | undefined,
  { seed, ...options }: LightOptions,
  control: Control & { onLottery(ranks: RankMeasures): void },
): Promise<LightResult> {
  throwIfAny([...checkOptions(options, RULES), ...(given === undefined ? [] : checkInput(given))]);
  const settings = resolveSettings({ ...options, seed }, options.method);
  const whole = buildProblem(
    given ?? drawCohort(cityFor({ preset: options.preset }), {}, settings.seed),
  );
  const problem = { ...whole, twins: [], friends: [] };
  const run = lightRun(problem, settings, createMemory());
  control.onLottery(measureRanks(problem.market, run.lottery("da-stb", settings.seed).positions));

  const scales = options.method === "genetic";
  const floors = scales ? findFloors(run, false) : undefined;
  const goal = run.goal({}, { floor: floors?.floor });
  const { objective } = goal;
  const bound = goal.bound();
  const parameters = (scales ? scalingParameters : paperParameters)(settings, objective);
  const { result } = await runSteps(
    search(run, { objective, bound, parameters, floors, seeksBound: scales }),
    control,
    {},
  );
  const ranks = measureRanks(problem.market, result.positions);
  return {
    allocation: toPlacements(problem, result.positions),
    summary: {
      ...ranks,
      seed: settings.seed,
      provenOptimal: ranks.unplaced === bound.unplaced && ranks.rankSum === bound.cost,
    },
    ignoredWishes:
      whole.twins.length + whole.friends.length > 0 || (!scales && whole.priority !== undefined),
  };
}
