import type { Positions } from "../../model/market.js";
import type { Objective } from "../objective/objective.js";

export const BACKENDS = ["wasm", "ts"] as const;
export type Backend = (typeof BACKENDS)[number];

// The kernel knows an operator by its index here.
export const CROSSOVER_OPERATORS = ["cycle", "school-block"] as const;
export const MUTATION_OPERATORS = ["chain", "random", "swap"] as const;
export type CrossoverOperator = (typeof CROSSOVER_OPERATORS)[number];
export type MutationOperator = (typeof MUTATION_OPERATORS)[number];

/** An allocation with this many faults is impossible. It is more than there are students. */
export const BROKEN_RULE = 2 ** 20;
/** In a template: a student who has yet to choose. */
export const UNDECIDED = 255;

export interface KernelSetup {
  readonly objective: Objective;
  readonly populationSize: number;
  readonly crossoverOperator: CrossoverOperator;
  readonly mutationOperator: MutationOperator;
  readonly mutationRate: number;
  readonly randomState: Int32Array;
  /** By school. With them, a regrouping may move further sets of twins. */
  readonly boundPrices?: Float64Array;
}

/** Who breeds with whom, by child. Child 0 is the elite: an untouched copy of its parent. */
export interface Plan {
  readonly parent: Int32Array;
  /** `NONE` for a child without crossover. */
  readonly mate: Int32Array;
  /** The school whose students school-block crossover takes from the mate. */
  readonly block: Int32Array;
}

/** The current population's scores, by individual. */
export interface Scores {
  /** `BROKEN_RULE` for each student above capacity, below their floor, apart from their twin, or by whom a limit is missed; but 1 for a twin below their floor, since keeping twins together comes first. */
  readonly faults: Float64Array;
  readonly unplaced: Int32Array;
  /** The cost of the placed students' ranks, and of friends and balance. */
  readonly cost: Float64Array;
}

/** Holds a population and breeds it. Both backends give the same bytes. */
export interface Breeder {
  readonly backend: Backend;
  /** For the engine to fill in before `breed`. */
  readonly plan: Plan;
  readonly scores: Scores;
  /** From now on a mutation may raise the cost, by a random part of this many of its smallest steps. */
  setHeat(heat: number): void;
  /** Replaces the population by the children that `plan` describes. */
  breed(): void;
  /** A copy of one individual's allocation. */
  positionsOf(individual: number): Positions;
  /** How many students two individuals place differently. */
  compare(first: number, second: number): number;
}

/** A breeder whose genome is the allocation itself. */
export interface Kernel extends Breeder {
  /** Starts an individual from a genome. The `UNDECIDED` in it then choose by serial dictatorship. */
  draw(individual: number, template: Positions): void;
  /** Moves one student, whatever that does to the scores. */
  move(individual: number, student: number, position: number): void;
  /** One individual's cost, from its genome alone. */
  evaluate(individual: number): number;
  /** Lets the next kernel use this one's memory. After it, nothing of this one may be used. */
  release?(): void;
}
