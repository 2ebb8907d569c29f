import type { Catalogue, Message } from "../../base/message.js";
import type { Measure } from "../measures.js";
import { ALLOCATION_TEXTS } from "./allocation-texts.js";
import { MEASURE_TITLES } from "./measure-titles.js";
import { NUMBER_TEXTS } from "./numbers.js";
import { RULE_TEXTS } from "./rule-texts.js";
import { SOLVER_TEXTS } from "./solver-texts.js";
import { STUDY_TEXTS } from "./study-texts.js";

/** Every word and number in the reports and their charts. */
export const REPORT_TEXTS = {
  ...NUMBER_TEXTS,
  ...ALLOCATION_TEXTS,
  ...RULE_TEXTS,
  ...SOLVER_TEXTS,
  ...STUDY_TEXTS,
  "language-tag": () => "en",
  measure: ({ measure }: { measure: Measure }) => MEASURE_TITLES[measure].title,
  students: () => "Students",
  schools: () => "Schools",
  notes: () => "Notes",
  /** A result that was read from a file has its warnings as text alone. */
  warning: ({ text }: { text: string; code?: Message }) => text,
  "made-with": ({ version }: { version: string }) => `Made with schoolmatch ${version}.`,
} satisfies Catalogue;
