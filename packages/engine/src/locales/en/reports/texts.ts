import type { Measure } from "../../../documents/measures.js";
import type { Explanation, Refusal } from "../../../tasks/explain/types.js";
import type { LanguageTag } from "../../tags.js";
import {
  countOf,
  describeRows,
  formatCount,
  formatDecimal,
  formatPercent,
} from "../messages/phrases.js";
import { ALLOCATION_TEXTS } from "./allocation-texts.js";
import { MEASURE_TITLES } from "./measure-titles.js";
import { RULE_TEXTS } from "./rule-texts.js";
import { SEAT_TEXTS } from "./seat-texts.js";
import { SOLVER_TEXTS } from "./solver-texts.js";
import { STUDY_TEXTS } from "./study-texts.js";
import { VERDICT_TEXTS } from "./verdict-texts.js";

/** Every word and number in the reports and their charts. */
export const REPORT_TEXTS = {
  ...ALLOCATION_TEXTS,
  ...RULE_TEXTS,
  ...SEAT_TEXTS,
  ...SOLVER_TEXTS,
  ...STUDY_TEXTS,
  ...VERDICT_TEXTS,
  count: formatCount,
  decimal: formatDecimal,
  percent: formatPercent,
  /** Short enough for an axis. */
  tick: (value: number) =>
    value >= 1e6 ? `${formatCount(Number((value / 1e6).toFixed(3)))}M` : formatCount(value),
  languageTag: "en" as LanguageTag,
  measure: (measure: Measure) => MEASURE_TITLES[measure].title,
  students: "Students",
  schools: "Schools",
  warnings: "Warnings",
  notes: "Notes",
  /** `mixed` where the other rows have faults of that kind, but not the same one. */
  occursAgain: (others: { mixed: boolean; times: number; rows: readonly number[] }) =>
    `${others.mixed ? "Others like it occur" : "The same occurs"} ${countOf(others.times, "more time")}, in ${describeRows(others.rows)}.`,
  studentOutcome: ({ student, school, rank, method, seed, refusals }: Explanation) => {
    const unplaced = refusals.length === 0 ? "listed no school, and has no seat" : "has no seat";
    const result =
      school === null
        ? unplaced
        : `is placed at ${school}, ${rank === null ? "which they did not choose" : `their choice ${rank}`}`;
    return `Student ${student} ${result}${method ? ` (${method}, seed ${seed})` : ""}.`;
  },
  whyNot: ({ rank, school }: Pick<Refusal, "rank" | "school">) =>
    `Why not choice ${rank}, ${school}?`,
  madeWith: (version: string) => `Made with schoolmatch ${version}.`,
};
