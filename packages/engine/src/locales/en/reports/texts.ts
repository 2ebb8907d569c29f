import type { Catalogue, Message } from "../../../base/message.js";
import type { Measure } from "../../../documents/measures.js";
import { countOf, describeRows } from "../messages/phrases.js";
import { ALLOCATION_TEXTS } from "./allocation-texts.js";
import { EXPLANATION_TEXTS } from "./explanation-texts.js";
import { MEASURE_TITLES } from "./measure-titles.js";
import { NUMBER_TEXTS } from "./numbers.js";
import { RULE_TEXTS } from "./rule-texts.js";
import { SEAT_TEXTS } from "./seat-texts.js";
import { SOLVER_TEXTS } from "./solver-texts.js";
import { STUDY_TEXTS } from "./study-texts.js";
import { VERDICT_TEXTS } from "./verdict-texts.js";

/** Every word and number in the reports and their charts. */
export const REPORT_TEXTS = {
  ...NUMBER_TEXTS,
  ...ALLOCATION_TEXTS,
  ...RULE_TEXTS,
  ...SEAT_TEXTS,
  ...SOLVER_TEXTS,
  ...STUDY_TEXTS,
  ...VERDICT_TEXTS,
  ...EXPLANATION_TEXTS,
  "language-tag": () => "en",
  measure: ({ measure }: { measure: Measure }) => MEASURE_TITLES[measure].title,
  students: () => "Students",
  schools: () => "Schools",
  warnings: () => "Warnings",
  notes: () => "Notes",
  /** A result that was read from a file has its warnings as text alone. */
  warning: ({ text }: { text: string; code?: Message }) => text,
  /** `mixed` where the other rows have faults of that kind, but not the same one. */
  "occurs-again": (others: { mixed: boolean; times: number; rows: readonly number[] }) =>
    `${others.mixed ? "Others like it occur" : "The same occurs"} ${countOf(others.times, "more time")}, in ${describeRows(others.rows)}.`,
  "made-with": ({ version }: { version: string }) => `Made with schoolmatch ${version}.`,
} satisfies Catalogue;
