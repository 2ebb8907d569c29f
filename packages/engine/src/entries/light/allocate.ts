import { wasmHex } from "@schoolmatch/core-as/small";
import type { OptionValues } from "../../base/option.js";
import { drawSeed } from "../../base/random.js";
import { oneOf } from "../../base/rule.js";
import { checkPlainInput } from "../../model/checks/check-input.js";
import type { Input, Placement } from "../../model/input.js";
import { throwIfAny } from "../../model/input-error.js";
import { toPlacements } from "../../model/placements.js";
import { buildPlainProblem } from "../../model/plain-problem.js";
import { assertFloors, rulesOf } from "../../solve/audit/floors.js";
import { assertPossible } from "../../solve/audit/possible.js";
import { measureRanks } from "../../solve/audit/ranks.js";
import type { Proof, RankMeasures } from "../../solve/audit/types.js";
import { EVOLUTION_RULES } from "../../solve/contract/defaults.js";
import type { Settings } from "../../solve/contract/options.js";
import { type Control, runSteps } from "../../solve/contract/steps.js";
import { minCostFlow } from "../../solve/exact/min-cost-flow.js";
import { priorityFloors } from "../../solve/floors/priority-floors.js";
import { paperParameters, scalingParameters } from "../../solve/genetic/parameters.js";
import { search } from "../../solve/genetic/search.js";
import type { Kernel, KernelSetup } from "../../solve/kernel/kernel.js";
import { requireMemory } from "../../solve/kernel/memory-guard.js";
import { wasmKernels } from "../../solve/kernel/wasm-build.js";
import { plainAcceptance } from "../../solve/mechanisms/plain.js";
import { scoreRanks } from "../../solve/objective/objective.js";
import { plainObjective } from "../../solve/objective/plain-objective.js";
import { checkOptions } from "../../solve/options/check-options.js";
import { cityFor } from "../../tasks/cohorts/city.js";
import { drawInput } from "../../tasks/cohorts/records.js";
import { PRESETS } from "../../tasks/cohorts/strata.js";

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

const createSmallKernel = wasmKernels(wasmHex);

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
  const floors = problem.priority && !isOf2016 ? priorityFloors(problem, lottery) : undefined;
  const objective = plainObjective(market, floors?.floor);
  const bound = scoreRanks(objective, minCostFlow(objective).positions);
  const settings: Settings = { ...options, method, seed, backend: "wasm" };
  const parameters = (isOf2016 ? paperParameters : scalingParameters)(settings, objective);
  const steps = search(
    { problem, settings, createKernel, warn() {} },
    { objective, bound, parameters, floors, seeksBound: !isOf2016 },
  );
  const { result } = await runSteps(steps, control, {});
  assertPossible(market, result.positions);
  assertFloors(objective, result.positions);

  const ranks = measureRanks(market, result);
  return {
    allocation: toPlacements(problem, result),
    summary: {
      ...ranks,
      seed,
      provenOptimal: ranks.unplaced === bound.unplaced && ranks.rankSum === bound.cost,
      boundKeeps: rulesOf(objective),
    },
    ignoredWishes:
      whole.twins.length + whole.friends.length > 0 || (isOf2016 && whole.priority !== undefined),
  };
}

/** There is no TypeScript kernel to fall back on. */
function createKernel(setup: KernelSetup): Kernel {
  requireMemory(setup);
  try {
    return createSmallKernel(setup);
  } catch {
    throw new Error(
      "WebAssembly cannot run here. In the content security policy, allow script-src 'wasm-unsafe-eval'.",
    );
  }
}
