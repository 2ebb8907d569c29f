// Why rows of cells cannot be read as a table.
import type { Catalogue, ProblemWords, SheetColumn } from "../message.js";
import type { Seen } from "../seen.js";
import { describeColumn, formatCount, listWith, quote, quoteAll, quoteOrEmpty } from "./phrases.js";

const HEADERS_SHOWN = 8;

type InTable = { table: string };

export const TABLE_PROBLEMS = {
  "no-file": ({ table }: InTable) => [
    `No file with the ${table} was given.`,
    "Give one, or give a workbook with all tables as the input.",
  ],
  "rival-sheets": ({ table, sheets }: InTable & { sheets: readonly string[] }) => [
    `The sheets ${quoteAll(sheets)} could each hold the ${table}.`,
    `Name only the right one ${quote(table)}.`,
  ],

  "no-rows": ({ table }: InTable) => [`It has no rows for the ${table}.`, "Give a table with a header row."],
  "only-a-header": ({ record }: { record: "school" | "level" }) => [
    `There is no ${record} below the header.`,
    `Add a row for each ${record}.`,
  ],
  "too-many-rows": ({ table, most }: InTable & { most: number }) => [
    `It has more than ${formatCount(most)} ${table}, which is the limit.`,
    "Split it into markets that share no school.",
  ],
  "missing-columns": ({
    table,
    missing,
    headers,
  }: InTable & { missing: readonly string[]; headers: readonly Seen[] }) => [
    `The ${table} table needs a column ${quoteAll(missing)}, but the headers here are ${headers.slice(0, HEADERS_SHOWN).map(quote).join(", ")}${headers.length > HEADERS_SHOWN ? ", …" : ""}.`,
    `Check that this is the right file. Then rename the header, or say which column is ${quote(missing[0])} with the column option.`,
  ],
  "rival-columns": ({ name, columns }: { name: string; columns: readonly SheetColumn[] }) => [
    `The ${listWith("and", columns.map(describeColumn))} could each be ${quote(name)}.`,
    "Rename or remove all but one.",
  ],
  "misspelt-choice-header": ({ column, number }: { column: SheetColumn; number: number }) => [
    `The ${describeColumn(column)} looks like a choice.`,
    `Rename it to "choice${number}", or to something else if it is none.`,
  ],
  "unknown-column-name": ({ name, known }: { name: string; known: readonly string[] }) => [
    `There is no column ${quote(name)}.`,
    `Use ${known.join(", ")}, or choice1, choice2 and so on.`,
  ],
  "header-not-found": ({ name, header }: { name: string; header: Seen }) => [
    `No table with a column ${quote(name)} has the header ${quote(header)}.`,
    "Give the header as it stands in the file.",
  ],
  "nothing-to-carry": ({ header }: { header: Seen }) => [
    `There is no column ${quote(header)} to carry along.`,
    "Give a header of this table.",
  ],

  "stray-cell": ({ value, column }: { value: Seen; column: SheetColumn }) => [
    `There is ${quote(value)} in ${describeColumn(column)}, which has no header.`,
    "Add a header, or put quotation marks around a cell that holds the delimiter.",
  ],
  "row-of-sums": ({ name }: { name: string }) => [
    `The row ${quote(name)} looks like the sum of other rows.`,
    "Remove it, or give it another name if it is no sum.",
  ],
  "ambiguous-number": ({
    column,
    text,
    whole,
    decimal,
  }: {
    column: string;
    text: string;
    whole: string;
    decimal: number;
  }) => [
    `The ${column} ${quote(text)} could mean ${whole} or ${decimal}.`,
    "Write it without a thousands separator, or with another number of decimals.",
  ],
  "bad-rank": ({ school, value }: { school: string; value: Seen }) => [
    `The rank given to ${quote(school)} is ${quoteOrEmpty(value)}.`,
    "Give a whole number, with 1 for the first choice.",
  ],
  "repeated-rank": ({
    student,
    rank,
    schools,
  }: {
    student: string;
    rank: number;
    schools: readonly string[];
  }) => [
    `Student ${quote(student)} gives rank ${rank} to both ${quoteAll(schools)}.`,
    "Give each school a rank of its own.",
  ],
  "conflicting-detail": ({
    student,
    field,
    value,
    earlier,
  }: {
    student: string;
    field: string;
    value: Seen;
    earlier: Seen;
  }) => [
    `The ${field} of student ${quote(student)} is ${quote(value)} here, but ${quote(earlier)} in an earlier row.`,
    "Make them the same.",
  ],
} satisfies Catalogue<ProblemWords>;
