// What the opening of a file assumed or passed over.

import type { Translation } from "../../../base/message.js";
import type * as english from "../../en/messages/file-warnings.js";
import { countOf, describeRows, listWith, quoteAll } from "./phrases.js";

export const FILE_WARNINGS: Translation<typeof english.FILE_WARNINGS> = {
  "encoding-guessed": ({ file, encoding }) =>
    `${file} is geen UTF-8 en is daarom gelezen als ${encoding}. Controleer namen met accenten.`,
  "hidden-sheets-skipped": ({ file, sheets }) =>
    `${file}: ${sheets.length === 1 ? `Het verborgen werkblad ${quoteAll(sheets)} is` : `De verborgen werkbladen ${quoteAll(sheets)} zijn`} overgeslagen. Maak een werkblad zichtbaar als het gelezen moet worden.`,
  "filtered-rows-read": ({ file, rows, count }) =>
    `${file}: ${countOf(count, "weggefilterde rij telt", "weggefilterde rijen tellen")} gewoon mee (${describeRows(rows, count)}). Verwijder een rij als die niet mee moet tellen.`,
  "formulas-without-value": ({ file, columns }) =>
    `${file}: Van formules in kolom ${listWith("en", columns)} is de uitkomst niet opgeslagen; die cellen tellen als leeg. Open de werkmap in een spreadsheetprogramma en sla die op om de uitkomsten te bewaren.`,
};
