import type { GeneticParameters } from "../contract/evolution.js";
import type { Settings } from "../contract/options.js";
import type { MutationOperator } from "../kernel/kernel.js";
import { hasWishes, type Objective } from "../objective/objective.js";

/** The paper's setting with the best mean over seeds, in its section 4.3.6. */
const PAPER_MUTATION = 0.00025;
const CHAINS_PER_STUDENT = 0.125;
/** A smaller market gets as many chains as one of this size, or a generation would do next to nothing. */
const SMALLEST_FOR_CHAINS = 1024;
/** Swaps are blind: with more, hardly a child stays whole and the population drifts away from its best. */
const SWAPS_PER_CHILD = 0.5;

export function paperParameters(settings: Settings, { market }: Objective): GeneticParameters {
  const mutationOperator = settings.mutationOperator ?? "random";
  return {
    population: settings.population ?? 40,
    generations: settings.generations ?? 100,
    patience: Infinity,
    crossover: settings.crossover ?? 0.8,
    mutation: settings.mutation ?? mutationRate(mutationOperator, market.studentCount),
    selection: settings.selection ?? "roulette",
    crossoverOperator: settings.crossoverOperator ?? "school-block",
    mutationOperator,
    start: settings.start ?? "rsd",
    polish: false,
  };
}

export function scalingParameters(
  settings: Settings,
  { market, wishes }: Objective,
): GeneticParameters {
  // Chains and cycles follow the built-in cost, so a user's own fitness gets the blind operators.
  const blind = settings.fitness !== undefined;
  const mutationOperator = settings.mutationOperator ?? (blind ? "swap" : "chain");
  return {
    population: settings.population ?? 16,
    generations: settings.generations ?? Infinity,
    patience: mutationOperator === "chain" ? 40 : 500,
    crossover: settings.crossover ?? (blind ? 0.25 : 1),
    mutation: settings.mutation ?? mutationRate(mutationOperator, market.studentCount),
    selection: settings.selection ?? "tournament",
    crossoverOperator: settings.crossoverOperator ?? (blind ? "school-block" : "cycle"),
    mutationOperator,
    start: settings.start ?? (blind || hasWishes(wishes) ? "optimal" : "rsd"),
    polish: !blind && (settings.polish ?? true),
  };
}

function mutationRate(operator: MutationOperator, studentCount: number): number {
  if (operator === "random") return PAPER_MUTATION;
  if (operator === "swap") return Math.min(1, SWAPS_PER_CHILD / studentCount);
  return CHAINS_PER_STUDENT;
}

export function triesPerStudent(
  { mutation, mutationOperator }: GeneticParameters,
  studentCount: number,
): number {
  const small =
    mutationOperator === "chain" && studentCount > 0 && studentCount < SMALLEST_FOR_CHAINS;
  return small ? (mutation * SMALLEST_FOR_CHAINS) / studentCount : mutation;
}
