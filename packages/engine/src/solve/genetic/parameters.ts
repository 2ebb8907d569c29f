import { EVOLUTION_DEFAULTS as USUAL } from "../contract/defaults.js";
import type { GeneticParameters } from "../contract/evolution.js";
import type { Settings } from "../contract/options.js";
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

export function scalingParameters(settings: Settings, objective: Objective): GeneticParameters {
  // Chains and cycles follow the built-in cost, so a user's own fitness gets the blind operators.
  const blind = settings.fitness !== undefined;
  const parameters = withDefaults(settings, objective, blind ? "blind" : "scaling");
  const polish = !blind && (settings.polish ?? USUAL.polish);
  const prove = blind ? "never" : proveMode(settings);
  const byChains = parameters.mutationOperator === "chain";
  const withWishes = hasWishes(objective.wishes);
  const isSmall = objective.market.studentCount <= LARGEST_FOR_RESTARTS;
  const restarts = byChains && !blind && withWishes && isSmall;
  const isLeftToSolver = prove === "always" && withWishes && !isSmall;
  const withChains = restarts || onlyOpens(parameters, objective) ? 20 : 40;
  return {
    ...parameters,
    prove,
    restarts,
    patience: byChains ? (isLeftToSolver ? PATIENCE_BEFORE_A_PROOF : withChains) : 500,
    polish,
  };
}

export function proveMode({ prove, polish, inSeries }: Settings): NonNullable<Settings["prove"]> {
  return prove ?? ((polish ?? USUAL.polish) && !inSeries ? "auto" : "never");
}

function withDefaults(
  settings: Settings,
  objective: Objective,
  kind: "scaling" | "blind" | "paper",
): Omit<GeneticParameters, "patience" | "polish"> {
  const { market, wishes, limits } = objective;
  const {
    population = USUAL.population[kind],
    generations = USUAL.generations[kind],
    crossover = USUAL.crossover[kind],
    selection = USUAL.selection[kind],
    crossoverOperator = USUAL.crossoverOperator[kind],
    mutationOperator = USUAL.mutationOperator[kind],
    start = USUAL.start[kind === "scaling" && (hasWishes(wishes) || limits) ? "withWishes" : kind],
  } = settings;
  const isLight = mutationOperator === "chain" && onlyOpens({ start }, objective);
  const {
    mutation = isLight
      ? USUAL.mutation.withLimits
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
  const usual = USUAL.mutation;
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
