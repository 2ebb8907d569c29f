// What the opening of a file assumed or passed over.

import type { Catalogue } from "../../../base/message.js";
import { countOf, describeRows, listWith, quoteAll } from "./phrases.js";

type InFile = { file: string };
/** How many rows there are, and the first few. */
type InRows = InFile & { count: number; rows: readonly number[] };

export const FILE_WARNINGS = {
  "encoding-guessed": ({ file, encoding }: InFile & { encoding: string }) =>
    `${file} is not UTF-8, so it was read as ${encoding}. Check names with accents.`,
  "hidden-sheets-skipped": ({ file, sheets }: InFile & { sheets: readonly string[] }) =>
    `${file}: hidden sheets were skipped: ${quoteAll(sheets)}. Unhide a sheet to have it read.`,
  "filtered-rows-read": (found: InRows) =>
    `${found.file}: read ${countOf(found.count, "row")} that a filter hides (${describeRows(found.rows, found.count)}). Delete a row to leave it out.`,
  "formulas-without-value": ({ file, columns }: InFile & { columns: readonly string[] }) =>
    `${file}: formulas in ${columns.length === 1 ? "column" : "columns"} ${listWith("and", columns)} have no result in the file, and count as empty. To store the results, open the workbook in a spreadsheet program and save it.`,
} satisfies Catalogue;
