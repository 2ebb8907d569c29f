import type { OptionValues } from "../../base/option.js";
import { drawSeed } from "../../base/random.js";
import { oneOf } from "../../base/rule.js";
import { checkPlainInput } from "../../model/checks/check-input.js";
import type { Input, Placement } from "../../model/input.js";
import { throwIfAny } from "../../model/input-error.js";
import { toPlacements } from "../../model/placements.js";
import { buildPlainProblem } from "../../model/plain-problem.js";
import { assertPossible } from "../../solve/audit/possible.js";
import { measureRanks } from "../../solve/audit/ranks.js";
import type { Proof, RankMeasures } from "../../solve/audit/types.js";
import { EVOLUTION_RULES } from "../../solve/contract/defaults.js";
import type { Settings } from "../../solve/contract/options.js";
import type { Control } from "../../solve/contract/steps.js";
import { plainAcceptance } from "../../solve/mechanisms/plain.js";
import { checkOptions } from "../../solve/options/check-options.js";
import { cityFor } from "../../tasks/cohorts/city.js";
import { drawInput } from "../../tasks/cohorts/records.js";
import { PRESETS } from "../../tasks/cohorts/strata.js";
import { assertNobodyPassedOver } from "./passed-over.js";
import { runGenerations } from "./run-generations.js";
import { evolve } from "./searches.js";

const LIGHT_OPTIONS = {
  population: { rule: EVOLUTION_RULES.population },
  generations: { rule: EVOLUTION_RULES.generations },
  crossover: { rule: EVOLUTION_RULES.crossover },
  mutation: { rule: EVOLUTION_RULES.mutation },
  method: { rule: oneOf(["genetic", "genetic-2016"]) },
  /** Used where there is no input. */
  preset: { rule: oneOf(PRESETS) },
};

export interface LightOptions extends OptionValues<typeof LIGHT_OPTIONS> {
  readonly seed?: string;
}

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
  { seed = drawSeed(), ...options }: LightOptions,
  control: Control & { onLottery(ranks: RankMeasures): void },
): Promise<LightResult> {
  throwIfAny([
    ...checkOptions(options, LIGHT_OPTIONS),
    ...(given === undefined ? [] : checkPlainInput(given)),
  ]);
  const { preset, method = "genetic" } = options;
  const whole = buildPlainProblem(given ?? drawInput(cityFor({ preset }), {}, seed));
  const problem = { ...whole, twins: [], friends: [] };
  const { market } = problem;
  const lottery = plainAcceptance(problem, seed);
  control.onLottery(measureRanks(market, { positions: lottery }));

  const isOf2016 = method === "genetic-2016";
  const keepsPriority = problem.priority !== undefined && !isOf2016;
  const settings: Settings = { ...options, method, seed, backend: "wasm" };
  const steps = evolve(problem, settings, (own) => plainAcceptance(problem, own));
  const { positions, bound } = await runGenerations(steps, control);
  assertPossible(market, positions);
  if (keepsPriority) assertNobodyPassedOver(problem, positions);

  const ranks = measureRanks(market, { positions });
  return {
    allocation: toPlacements(problem, { positions }),
    summary: {
      ...ranks,
      seed,
      provenOptimal: ranks.unplaced === bound.unplaced && ranks.rankSum === bound.cost,
      boundKeeps: keepsPriority ? ["priority"] : [],
    },
    ignoredWishes:
      whole.twins.length + whole.friends.length > 0 || (isOf2016 && whole.priority !== undefined),
  };
}
