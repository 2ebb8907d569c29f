import { sayIfKnown, type Translation } from "../../../base/message.js";
import type * as english from "../../en/reports/texts.js";
import { WARNINGS } from "../messages/catalogues.js";
import { describeRows, formatCount } from "../messages/phrases.js";
import { ALLOCATION_TEXTS } from "./allocation-texts.js";
import { EXPLANATION_TEXTS } from "./explanation-texts.js";
import { MEASURE_TITLES } from "./measure-titles.js";
import { NUMBER_TEXTS } from "./numbers.js";
import { RULE_TEXTS } from "./rule-texts.js";
import { SEAT_TEXTS } from "./seat-texts.js";
import { SOLVER_TEXTS } from "./solver-texts.js";
import { STUDY_TEXTS } from "./study-texts.js";
import { VERDICT_TEXTS } from "./verdict-texts.js";

export const REPORT_TEXTS: Translation<typeof english.REPORT_TEXTS> = {
  ...NUMBER_TEXTS,
  ...ALLOCATION_TEXTS,
  ...RULE_TEXTS,
  ...SEAT_TEXTS,
  ...SOLVER_TEXTS,
  ...STUDY_TEXTS,
  ...VERDICT_TEXTS,
  ...EXPLANATION_TEXTS,
  "language-tag": () => "nl",
  measure: ({ measure }) => MEASURE_TITLES[measure],
  students: () => "Leerlingen",
  schools: () => "Scholen",
  warnings: () => "Let op",
  notes: () => "Ter informatie",
  warning: ({ text, code }) => sayIfKnown(WARNINGS, code) ?? text,
  "occurs-again": ({ mixed, times, rows }) =>
    `${mixed ? "Iets vergelijkbaars" : "Dit"} komt nog ${formatCount(times)} keer voor, in ${describeRows(rows)}.`,
  "made-with": ({ version }) => `Gemaakt met schoolmatch ${version}.`,
};
