import type { Estimate } from "../../base/interval.js";
import type { Warned } from "../../locales/warnings.js";
import type { School } from "../../model/input.js";
import type { MethodName } from "../../solve/contract/names.js";
import type { CompleteLists } from "../../solve/runner/complete-list-field.js";
import type { SeatGoal } from "./options.js";

export interface SeatAdvice extends CompleteLists, Warned {
  readonly format: "schoolmatch-seats";
  readonly version: 1;
  readonly method: MethodName;
  /** Fresh draw n is run n of `simulate` with this seed. The search has draws of its own. */
  readonly seed: string;
  readonly goal: SeatGoal;
  readonly extra: number;
  readonly maxGrowth: number;
  readonly students: number;
  /** Whether every fresh draw had a cohort of its own. */
  readonly freshCohorts: boolean;
  /** The draws that the search shared between all schools. */
  readonly draws: number;
  /** The fresh draws that all figures are from. */
  readonly runs: number;
  /** Every school, in the order of the input. */
  readonly bySchool: readonly SchoolSeats[];
  /** The input's schools with the advised seats, for `allocate` or `schoolsCsv`. */
  readonly schools: readonly School[];
  readonly without: SeatOutcome;
  readonly advised: SeatOutcome;
  /** With the seats shared in proportion to each school's first choices above its seats. */
  readonly simpleRule: SeatOutcome;
  /** The advice's gain less the simple rule's, draw by draw. */
  readonly lead: Estimate;
  /** The gain of a part of the seats. The advice's are those that the search chose first. */
  readonly curve: readonly SeatGain[];
}

export interface SchoolSeats {
  readonly school: string;
  /** Without the extra seats. */
  readonly capacity: number;
  /** A tie of k first choices counts as 1/k at each. For generated cohorts it is a mean. */
  readonly firstChoices: number;
  /** The most seats that it may add. */
  readonly room: number;
  readonly advised: number;
  readonly simpleRule: number;
}

/** Counts of students, as means with 95% intervals. */
export interface SeatOutcome {
  /** The seats that were added. */
  readonly seats: number;
  /** Those who miss the goal. A student without a seat misses every goal. */
  readonly missed: Estimate;
  /** How many fewer miss it than without extra seats, draw by draw. */
  readonly gain: Estimate;
  readonly top1: Estimate;
  readonly top3: Estimate;
  readonly unplaced: Estimate;
}

export interface SeatGain {
  /** The seats to share out. */
  readonly seats: number;
  readonly advised: Estimate;
  readonly simpleRule: Estimate;
}
