import type { OptionTable, OptionValues } from "../../base/option.js";
import { option } from "../../base/option.js";
import { isText, numberBetween, rule, wholeNumber } from "../../base/rule.js";
import { MAX_LIST_LENGTH, MAX_STUDENTS } from "../../model/limits.js";
import { methodOption, RUNS } from "../../solve/options/task-options.js";
import { STUDY_OPTIONS, type StudyOptions } from "../simulation/options.js";

/** The most students in their top K or at their first choice, or the fewest without a seat. */
export type SeatGoal = "first" | "unplaced" | `top:${number}`;

export const SEAT_OPTIONS = {
  /** The seats to share out. */
  extra: option({
    rule: wholeNumber(1, MAX_STUDENTS),
    required: true,
    flag: "--extra <n>",
    help: () => "the seats to share out",
  }),
  /** Default: `top:3`. */
  goal: option({
    rule: rule<SeatGoal>(isGoal, { code: "seat-goal", params: { most: MAX_LIST_LENGTH } }),
    default: "top:3",
    flag: "--goal <top:K|first|unplaced>",
    help: (usual) =>
      `the most students in their top K or at their first choice, or the fewest without a seat (default: ${usual})`,
  }),
  /** The percentage by which a school without a `maxCapacity` may grow, rounded down. Default: 25. */
  maxGrowth: option({
    rule: numberBetween(0, 100_000),
    default: 25,
    flag: "--max-growth <percent>",
    help: (usual) => `how far a school without a max_capacity may grow (default: ${usual})`,
  }),
} satisfies OptionTable;

export const SEATS_OPTIONS = {
  ...STUDY_OPTIONS,
  ...SEAT_OPTIONS,
  /** Default: `amsterdam`, or a method that keeps the rules. */
  method: methodOption("amsterdam"),
  /** The draws on which the search compares schools. Default: fewer for a slower method or a larger city. */
  draws: option({
    rule: wholeNumber(1, 100_000),
    flag: "--draws <n>",
    help: () => "on which the search compares schools (default: by the method's speed)",
  }),
  /** The fresh draws on which the advice is measured. Default: likewise. */
  runs: option({
    rule: RUNS,
    flag: "--runs <n>",
    help: () => "fresh draws on which the advice is measured (default: likewise)",
  }),
} satisfies OptionTable;

export interface SeatsOptions extends StudyOptions, OptionValues<typeof SEATS_OPTIONS> {
  /** The seats to share out. */
  readonly extra: number;
}

function isGoal(value: unknown): boolean {
  if (!isText(value) || !/^(?:first|unplaced|top:[1-9]\d*)$/.test(value)) return false;
  return (topOf(value as SeatGoal) ?? 0) <= MAX_LIST_LENGTH;
}

/** The worst rank that meets the goal. Undefined where any seat does. */
export function topOf(goal: SeatGoal): number | undefined {
  if (goal === "unplaced") return undefined;
  return goal === "first" ? 1 : Number(goal.slice("top:".length));
}
