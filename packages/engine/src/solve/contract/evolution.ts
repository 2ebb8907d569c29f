import type { Assignment, Placement } from "../../model/input.js";
import type { Breeder, CrossoverOperator, MutationOperator, Scores } from "../kernel/kernel.js";
import type { Objective } from "../objective/objective.js";

export const STARTS = ["rsd", "da-stb", "da-mtb", "optimal"] as const;
export type StartMethod = (typeof STARTS)[number];
/** Where the first population comes from: a method, or an allocation. */
export type Start = StartMethod | readonly Assignment[];

/** Judges an allocation, given in the order of the input. Higher is fitter. */
export type Fitness = (allocation: readonly Placement[]) => number;

/** The state of a genetic run after one generation. */
export interface Progress extends Generation {
  /** The cost of each possible allocation in the population. */
  readonly costs: readonly number[];
  /** The unplaced of each, in the same order. */
  readonly unplacedCounts?: readonly number[];
}

export interface Generation {
  /** 0 for the first population. */
  readonly generation: number;
  /** Of the best allocation so far. */
  readonly unplaced: number;
  readonly cost: number;
  /** Over the population's possible allocations. */
  readonly meanCost: number;
  /** No allocation that places as many students as possible costs less. */
  readonly bound: number;
  /** No allocation leaves fewer unplaced. `cost` compares with `bound` only once `unplaced` is down to this. */
  readonly boundUnplaced?: number;
}

/** Why a run ended: it met the `bound`, `stalled`, ran its `generations`, or was cut short. */
export type StopReason = "bound" | "stalled" | "generations" | "cancelled" | "time-limit";

/** What evolution reached by itself, before any exchanges were made in its best allocation. */
export interface Evolution {
  readonly generations: number;
  readonly stopped: StopReason;
  readonly unplaced: number;
  readonly cost: number;
  /** Whether the polish ran to its end. */
  readonly polished: boolean;
  /** For a run that was cut short: the step at which a receipt replays that. */
  readonly cutAtStep?: number;
  /** What the `fitness` option gave for the result. */
  readonly fitness?: number;
}

export const PROVE_MODES = ["auto", "always", "never"] as const;

/** Where the solver stands: the best allocation so far, and the bound. */
export interface ProofProgress {
  readonly unplaced: number;
  readonly cost: number;
  readonly bound: number;
  readonly boundUnplaced: number;
}

/** What the solver was given, what it made of that, and how it ended. */
export interface SolverReport {
  /** With `too-large` the budget did not reach to start it. It `failed` to run, or our check `rejected` its answer. */
  readonly stopped: "proven" | "budget" | "too-large" | "cut-short" | "failed" | "rejected";
  /** After evolution and the polish. */
  readonly before: ProofProgress;
  readonly after: ProofProgress;
}

/** One distinct allocation of the last population. */
export interface PopulationEntry {
  /** How many individuals are this allocation. */
  readonly frequency: number;
  readonly possible: boolean;
  readonly unplaced: number;
  /** Over placed students; null if the allocation is impossible or places nobody. */
  readonly meanRank: number | null;
}

export const SELECTIONS = ["tournament", "roulette"] as const;

export type Selection = (typeof SELECTIONS)[number];

export interface GeneticParameters {
  readonly population: number;
  readonly generations: number;
  /** Without a set number of generations, so many in a row without a better best end the run. */
  readonly patience: number;
  /** A run that stalls starts afresh from where it is, until that has been in vain so often in a row. */
  readonly restarts?: number;
  readonly crossover: number;
  readonly mutation: number;
  readonly selection: Selection;
  readonly crossoverOperator: CrossoverOperator;
  readonly mutationOperator: MutationOperator;
  readonly start: Start;
  readonly polish: boolean;
  readonly prove?: (typeof PROVE_MODES)[number];
}

/** The scores that selection goes by. */
export interface Judge {
  readonly scores: Scores;
  /** Takes in a new generation. */
  update(): void;
}

/** A kernel's individuals, which are allocations of this objective. */
export interface Population {
  readonly kernel: Breeder;
  readonly judge: Judge;
  readonly objective: Objective;
}
