import { EVOLUTION_DEFAULTS as USUAL } from "../contract/defaults.js";
import type { GeneticParameters } from "../contract/evolution.js";
import type { MethodOptions, Settings } from "../contract/options.js";
import type { MutationOperator } from "../kernel/kernel.js";
import type { Objective } from "../objective/objective.js";
import { hasWishes } from "../objective/objective.js";

type Kind = "scaling" | "blind" | "paper";

/** A smaller market gets as many chains as one of this size, or a generation would do next to nothing. */
const SMALLEST_FOR_CHAINS = 1024;
/** Up to here, a generation takes the same time whatever the size. */
const LARGEST_FOR_RESTARTS = 1024;
/** A solver without a budget finds the last ranks of a larger market sooner than further generations do. */
const PATIENCE_BEFORE_A_PROOF = 3;

/** A generation of cut-offs takes time by the entries of the lists, and in a large market the last few gain next to nothing. */
const CUT_OFF_PATIENCE = { least: 6, most: 20, entriesInVain: 1_000_000 };
/** A market with few students at each cut-off has many local optima, and can afford a longer search. A tiny one needs none. */
const FOR_FEW_ENTRIES = { least: 100, most: 20_000, restarts: 2, mutationFactor: 2 };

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
    restarts: Number(restarts),
    patience: byChains ? (isLeftToSolver ? PATIENCE_BEFORE_A_PROOF : withChains) : 500,
    polish,
  };
}

/** Where a second search follows, the options are meant for that one. */
export function cutOffParameters(
  parameters: GeneticParameters,
  objective: Objective,
): GeneticParameters {
  const own = needsSecondSearch(parameters, objective)
    ? withDefaults({}, objective, "scaling")
    : parameters;
  const entries = objective.market.listSchool.length;
  const { least, most, entriesInVain } = CUT_OFF_PATIENCE;
  const isFew = entries >= FOR_FEW_ENTRIES.least && entries <= FOR_FEW_ENTRIES.most;
  const { restarts = 0, mutationFactor = 1 } = isFew ? FOR_FEW_ENTRIES : {};
  return {
    ...parameters,
    ...own,
    generations: parameters.generations,
    mutation: own.mutation * mutationFactor,
    patience: Math.max(least, Math.min(most, Math.round(entriesInVain / entries))),
    restarts,
  };
}

/** Only the kernel whose genome is the allocation knows friends, balance and other operators. */
export function needsSecondSearch(
  { crossoverOperator, mutationOperator }: GeneticParameters,
  { wishes }: Objective,
): boolean {
  return hasWishes(wishes) || crossoverOperator !== "cycle" || mutationOperator !== "chain";
}

export function withUsualEvolution(settings: Settings): Settings {
  return {
    ...settings,
    population: undefined,
    generations: undefined,
    crossover: undefined,
    mutation: undefined,
    selection: undefined,
    crossoverOperator: undefined,
    mutationOperator: undefined,
    polish: undefined,
  };
}

export function proveMode({ prove, polish, inSeries }: Settings): NonNullable<Settings["prove"]> {
  return prove ?? ((polish ?? USUAL.polish) && !inSeries ? "auto" : "never");
}

function withDefaults(
  settings: MethodOptions,
  objective: Objective,
  kind: Kind,
): Omit<GeneticParameters, "patience" | "polish"> {
  const { market } = objective;
  const {
    population = USUAL.population[kind],
    generations = USUAL.generations[kind],
    crossover = USUAL.crossover[kind],
    selection = USUAL.selection[kind],
    crossoverOperator = USUAL.crossoverOperator[kind],
    mutationOperator = USUAL.mutationOperator[kind],
    start = usualStart(objective, kind),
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

function usualStart(
  { wishes, limits, priority, keepsPriority }: Objective,
  kind: Kind,
): GeneticParameters["start"] {
  if (priority || keepsPriority) return USUAL.start.withPriority;
  return USUAL.start[kind === "scaling" && (hasWishes(wishes) || limits) ? "withWishes" : kind];
}

/** Such a run starts with the best allocation for the schools that are open in it. */
function onlyOpens(
  { start }: Pick<GeneticParameters, "start">,
  { limits, wishes, priority }: Objective,
): boolean {
  return limits !== undefined && !priority && !hasWishes(wishes) && start === "optimal";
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
