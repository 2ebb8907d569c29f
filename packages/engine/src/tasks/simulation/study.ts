import type { Warn, Warning } from "../../locales/warnings.js";
import type { Input, Student } from "../../model/input.js";
import type { MethodName } from "../../solve/contract/names.js";
import type { FittedWeights } from "../cohorts/fit.js";
import type { CohortOptions } from "../cohorts/options.js";
import type { StudyMethodOptions, WhatIf } from "./options.js";
import type { Tactic } from "./tactic-names.js";

export type Source =
  { readonly input: Input } | { readonly cohort: CohortOptions; readonly fit?: FittedWeights };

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
  /** Whether pins or `placeRest` can put a student at a school that they did not choose. */
  readonly countsNotChosen?: boolean;
  /** Whether there are twins, whom a method may part. */
  readonly countsSplitTwins?: boolean;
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
  readonly tactics: readonly Tactic[];
}

export interface SeatStudy extends StudyBase {
  readonly kind: "seats";
  /** The worst rank that meets the goal. Absent where any seat does. */
  readonly top?: number;
  /** The search's draws, and the generated cohorts over which they are spread. */
  readonly draws: number;
  readonly cohorts: number;
}

/** Seats to add at a school, which is given by its place in the source. */
export type Grant = readonly [school: number, seats: number];

/** What the runs of a seat study are to try. A search asks for something else in each round. */
export interface Trials {
  /**
   * `search` runs each plan on all the search's draws, `loads` does so to count each school's students, and `fresh`
   * runs all plans on one fresh draw after another.
   */
  readonly kind: "search" | "loads" | "fresh";
  /** For a quick look, the search takes only one in so many of its draws. */
  readonly stride?: number;
  /** Seats that every plan has, beside its own. */
  readonly granted: readonly Grant[];
  readonly plans: readonly (readonly Grant[])[];
}

/** Plain data from which any thread or machine can do any run, and get the same numbers. */
export type Study = OutcomeStudy | ChanceStudy | StrategyStudy | SeatStudy;

/** Does a study's run, counting from 1. */
export type Experiment = (run: number, warn: Warn, trials?: Trials) => number[];

/** The whole numbers that one run gives. Every run of a batch gives equally many. */
export type RunRecord = readonly number[] | Float64Array;

export interface Batch {
  readonly first: number;
  readonly count: number;
  readonly trials?: Trials;
}

export interface BatchResult {
  readonly records: readonly RunRecord[];
  /** Those of run 1 only, so that they do not depend on how the runs were divided. */
  readonly warnings: readonly Warning[];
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

/** Run n of a study is what `allocate` and `generate` give with this seed. */
export function seedOfRun(seed: string, run: number): string {
  return `${seed}/${run}`;
}
