import type { Market } from "./market.js";
import type { Rules } from "./rules/compiled.js";

/** By school and then by student, every priority class: also those at schools off a student's list. */
export type PriorityHolders = readonly ReadonlyMap<number, number>[];

/** Sets of students, by number. */
export type Sets = readonly (readonly number[])[];

/** An input and its rules, compiled to numbers. It is all that a lottery knows. */
export interface Model {
  /** With rules, its lists are what they leave of the students' choices. */
  readonly market: Market;
  /** Absent where the input has none. */
  readonly rules?: Rules;
  /** The priority class of each entry of `market.listSchool`; absent if nobody holds priority. */
  readonly priority?: Float64Array;
  priorityHolders(): PriorityHolders;
  readonly twins: Sets;
  readonly friends: Sets;
}
