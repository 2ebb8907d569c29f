// What can be wrong with any table. It stands apart, since the widget reads tables too.
import type { Catalogue, ProblemWords, SheetColumn } from "../../../base/message.js";
import type { Seen } from "../../../base/seen.js";
import { describeColumn, formatCount, listWith, quote, quoteAll } from "./phrases.js";

const HEADERS_SHOWN = 8;

type InTable = { table: string };

export const SHEET_PROBLEMS = {
  "no-rows": ({ table }: InTable) => [
    `It has no rows for the ${table}.`,
    "Give a table with a header row.",
  ],
  "open-quote": () => [
    "A quotation mark opens a cell here but does not close it properly.",
    'Close it, and write a quotation mark inside a quoted cell as "".',
  ],
  "line-too-long": ({ most }: { most: number }) => [
    `The line is longer than ${formatCount(most)} characters.`,
    "Check that this is a table with one record on each line.",
  ],
  "only-a-header": ({ record }: { record: "school" | "level" | "student" }) => [
    `There is no ${record} below the header.`,
    `Add a row for each ${record}.`,
  ],
  "too-many-rows": ({ table, most }: InTable & { most: number }) => [
    `It has more than ${formatCount(most)} ${table}, which is the limit.`,
    "Split it into markets that share no school.",
  ],
  "missing-columns": (
    params: InTable & { missing: readonly string[]; headers: readonly Seen[] },
  ) => [
    `The ${params.table} table needs a column ${quoteAll(params.missing)}, but the headers here are ${params.headers.slice(0, HEADERS_SHOWN).map(quote).join(", ")}${params.headers.length > HEADERS_SHOWN ? ", …" : ""}.`,
    `Check that this is the right file. Then rename the header, or say which column is ${quote(params.missing[0])} with the column option.`,
  ],
  "rival-columns": ({ name, columns }: { name: string; columns: readonly SheetColumn[] }) => [
    `The ${listWith("and", columns.map(describeColumn))} could each be ${quote(name)}.`,
    "Rename or remove all but one.",
  ],
  "stray-cell": ({ value, column }: { value: Seen; column: SheetColumn }) => [
    `There is ${quote(value)} in ${describeColumn(column)}, which has no header.`,
    "Add a header, or put quotation marks around a cell that holds the delimiter.",
  ],
  "row-of-sums": ({ name }: { name: string }) => [
    `The row ${quote(name)} looks like the sum of other rows.`,
    "Remove it, or give it another name if it is no sum.",
  ],
  "ambiguous-number": (params: {
    column: string;
    text: string;
    whole: string;
    decimal: number;
  }) => [
    `The ${params.column} ${quote(params.text)} could mean ${params.whole} or ${params.decimal}.`,
    "Write it without a thousands separator, or with another number of decimals.",
  ],
} satisfies Catalogue<ProblemWords>;
