import type * as english from "../../en/reports/texts.js";
import {
  describeRows,
  formatCount,
  formatDecimal,
  formatPercent,
  nthChoice,
} from "../messages/phrases.js";
import { ALLOCATION_TEXTS } from "./allocation-texts.js";
import { MEASURE_TITLES } from "./measure-titles.js";
import { RULE_TEXTS } from "./rule-texts.js";
import { SEAT_TEXTS } from "./seat-texts.js";
import { SOLVER_TEXTS } from "./solver-texts.js";
import { STUDY_TEXTS } from "./study-texts.js";
import { VERDICT_TEXTS } from "./verdict-texts.js";

export const REPORT_TEXTS: typeof english.REPORT_TEXTS = {
  ...ALLOCATION_TEXTS,
  ...RULE_TEXTS,
  ...SEAT_TEXTS,
  ...SOLVER_TEXTS,
  ...STUDY_TEXTS,
  ...VERDICT_TEXTS,
  count: formatCount,
  decimal: formatDecimal,
  percent: formatPercent,
  tick: (value) =>
    value >= 1e6 ? `${formatCount(Number((value / 1e6).toFixed(3)))} mln` : formatCount(value),
  languageTag: "nl",
  measure: (measure) => MEASURE_TITLES[measure],
  students: "Leerlingen",
  schools: "Scholen",
  warnings: "Let op",
  notes: "Ter informatie",
  occursAgain: ({ mixed, times, rows }) =>
    `${mixed ? "Iets vergelijkbaars" : "Dit"} komt nog ${formatCount(times)} keer voor, in ${describeRows(rows)}.`,
  studentOutcome: ({ student, school, rank, method, seed, refusals }) => {
    const unplaced = `${refusals.length === 0 ? "heeft geen school opgegeven en " : ""}is niet geplaatst`;
    const result =
      school === null
        ? unplaced
        : `is geplaatst op ${school}, ${rank === null ? "een school die niet op de lijst stond" : `de ${nthChoice(rank)}`}`;
    return `Leerling ${student} ${result}${method ? ` (methode ${method}, startcode ${seed})` : ""}.`;
  },
  whyNot: ({ rank, school }) => `Waarom niet de ${nthChoice(rank)}, ${school}?`,
  madeWith: (version) => `Gemaakt met schoolmatch ${version}.`,
};
