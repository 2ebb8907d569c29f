import type { GeneticParameters } from "../contract/evolution.js";
import type { Run } from "../contract/method.js";
import type { Settings } from "../contract/options.js";
import { METHOD_OPTIONS } from "../contract/options.js";
import type { MutationOperator } from "../kernel/kernel.js";
import type { Objective } from "../objective/objective.js";
import { hasWishes } from "../objective/objective.js";

/** A smaller market gets as many chains as one of this size, or a generation would do next to nothing. */
const SMALLEST_FOR_CHAINS = 1024;
/** Up to here, a generation takes the same time whatever the size. */
const LARGEST_FOR_RESTARTS = 1024;
/** A solver without a budget finds the last ranks of a larger market sooner than further generations do. */
const PATIENCE_BEFORE_A_PROOF = 3;

export function paperParameters(settings: Settings, objective: Objective): GeneticParameters {
  return { ...withDefaults(settings, objective, "paper"), patience: Infinity, polish: false };
}

export function scalingParameters({ settings }: Run, objective: Objective): GeneticParameters {
  // Chains and cycles follow the built-in cost, so a user's own fitness gets the blind operators.
  const blind = settings.fitness !== undefined;
  const parameters = withDefaults(settings, objective, blind ? "blind" : "scaling");
  const polish = !blind && (settings.polish ?? METHOD_OPTIONS.polish.default);
  const prove = blind ? "never" : proveMode(settings);
  const byChains = parameters.mutationOperator === "chain";
  const restarts =
    byChains &&
    !blind &&
    hasWishes(objective.wishes) &&
    objective.market.studentCount <= LARGEST_FOR_RESTARTS;

  const isLeftToSolver =
    prove === "always" &&
    hasWishes(objective.wishes) &&
    objective.market.studentCount > LARGEST_FOR_RESTARTS;
  const withChains = restarts || onlyOpens(parameters, objective) ? 20 : 40;
  return {
    ...parameters,
    ...{ prove, restarts },
    patience: byChains ? (isLeftToSolver ? PATIENCE_BEFORE_A_PROOF : withChains) : 500,
    polish,
  };
}

export function proveMode({ prove, polish, inSeries }: Settings): NonNullable<Settings["prove"]> {
  return prove ?? ((polish ?? METHOD_OPTIONS.polish.default) && !inSeries ? "auto" : "never");
}

function withDefaults(
  settings: Settings,
  objective: Objective,
  kind: "scaling" | "blind" | "paper",
): Omit<GeneticParameters, "patience" | "polish"> {
  const { market, wishes, limits } = objective;
  const {
    population = METHOD_OPTIONS.population.default[kind],
    generations = METHOD_OPTIONS.generations.default[kind],
    crossover = METHOD_OPTIONS.crossover.default[kind],
    selection = METHOD_OPTIONS.selection.default[kind],
    crossoverOperator = METHOD_OPTIONS.crossoverOperator.default[kind],
    mutationOperator = METHOD_OPTIONS.mutationOperator.default[kind],

    start = METHOD_OPTIONS.start.default[
      kind === "scaling" && (hasWishes(wishes) || limits) ? "withWishes" : kind
    ],
  } = settings;
  const isLight = mutationOperator === "chain" && onlyOpens({ start }, objective);
  const {
    mutation = isLight
      ? METHOD_OPTIONS.mutation.default.withLimits
      : usualMutation(mutationOperator, market.studentCount),
  } = settings;
  return {
    population,
    generations,
    crossover,
    mutation,
    selection,
    crossoverOperator,
    mutationOperator,
    start,
  };
}

/** Such a run starts with the best allocation for the schools that are open in it. */
function onlyOpens(
  { start }: Pick<GeneticParameters, "start">,
  { limits, wishes }: Objective,
): boolean {
  return limits !== undefined && !hasWishes(wishes) && start === "optimal";
}

function usualMutation(operator: MutationOperator, studentCount: number): number {
  const usual = METHOD_OPTIONS.mutation.default;
  return operator === "swap" ? Math.min(1, usual.swapsPerChild / studentCount) : usual[operator];
}

export function triesPerStudent(
  { mutation, mutationOperator }: GeneticParameters,
  studentCount: number,
): number {
  const small =
    mutationOperator === "chain" && studentCount > 0 && studentCount < SMALLEST_FOR_CHAINS;
  return small ? (mutation * SMALLEST_FOR_CHAINS) / studentCount : mutation;
}

/** What `--prove auto` may spend, in the solver's units. A thousand take about a second. */
export const USUAL_WORK = 9_000;
