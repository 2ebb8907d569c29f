import type { CohortOptions } from "../../cohorts/city.js";
import type { MethodName } from "../../contract/names.js";
import type { RunOptions } from "../../contract/options.js";
import type { Input, Student } from "../../problem/input.js";

/** The options of a method that a study can use: its runs must be the same on every machine. */
export type StudyMethodOptions = Omit<RunOptions, "fitness" | "timeLimit" | "seed">;

export type Source = { readonly input: Input } | { readonly cohort: CohortOptions };

export interface WhatIf {
  /** Seats to add, by school. A negative number takes seats away. */
  readonly addSeats?: Readonly<Record<string, number>>;
  /** The schools that students list, for everyone or by level. Given lists can only be cut shorter. */
  readonly listLength?: number | Readonly<Record<string, number>>;
}

interface StudyBase {
  readonly seed: string;
  readonly source: Source;
  readonly options: StudyMethodOptions;
  readonly methods: readonly MethodName[];
}

export interface OutcomeStudy extends StudyBase {
  readonly kind: "outcomes";
  readonly whatIf?: WhatIf;
  readonly levels: readonly (string | null)[];
}

export interface ChanceStudy extends StudyBase {
  readonly kind: "chances";
  readonly child: Omit<Student, "id">;
  readonly runsPerCohort: number;
}

export interface StrategyStudy extends StudyBase {
  /** One student departs from their true list, or a share of all do. */
  readonly kind: "lone tactic" | "shared tactic";
  readonly source: { readonly input: Input };
}

/** Plain data from which any thread or machine can do any run, and get the same numbers. */
export type Study = OutcomeStudy | ChanceStudy | StrategyStudy;

/** Does a study's run, counting from 1. */
export type Experiment = (run: number, warn: (message: string) => void) => number[];

/** The whole numbers that one run gives. Every run of a study gives equally many. */
export type RunRecord = readonly number[] | Float64Array;

export interface Batch {
  readonly first: number;
  readonly count: number;
}

export interface BatchResult {
  readonly records: readonly RunRecord[];
  /** Those of run 1 only, so that they do not depend on how the runs were divided. */
  readonly warnings: readonly string[];
  readonly ms: number;
}

/** Whatever does batches: this thread, other threads, or other machines. */
export interface Workforce {
  /** How many batches to hand out at once. */
  readonly width: number;
  /** How long a batch should take. */
  readonly batchMs: number;
  work(study: Study, batch: Batch): Promise<BatchResult>;
}

export interface StudyControl {
  readonly onProgress?: (progress: { readonly done: number; readonly total: number }) => void;
  /** An `AbortSignal`. Once it is aborted, the study ends with the runs that it has finished. */
  readonly signal?: { readonly aborted: boolean };
}

/** Run n of a study is what `allocate` and `generate` give with this seed. */
export function seedOfRun(seed: string, run: number): string {
  return `${seed}/${run}`;
}
