import type { Origin, School } from "../../model/input.js";

/** A school, and how many students put it first, second and third. */
export interface SchoolDemand extends School {
  /** What the widget shows in place of the id. */
  readonly name?: string;
  readonly firstChoices: number;
  readonly secondChoices: number;
  readonly thirdChoices: number;
}

export interface LevelDemand {
  readonly level: string;
  readonly students: number;
  /** How many schools a student of this level lists. Departments of one school count once. */
  readonly listLength: number;
  readonly origin?: Origin;
}

/** Published counts that a cohort can be fitted to. */
export interface Demand {
  readonly schools: readonly SchoolDemand[];
  readonly levels: readonly LevelDemand[];
}
