// Why a file cannot be read.
import type { Catalogue, ProblemWords, SheetColumn } from "../message.js";
import type { Seen } from "../seen.js";
import {
  describeColumn,
  formatCount,
  inMegabytes,
  listWith,
  quote,
  quoteAll,
  quoteOrEmpty,
} from "./phrases.js";

const SAVE_AS_TEXT = "Save it as CSV UTF-8, or as .xlsx.";
const SAVE_AGAIN = "Open it in a spreadsheet program, and save it as .xlsx or CSV.";
const SHRINK_WORKBOOK =
  "Remove the sheets and cells that are not needed, or save each table as CSV.";
const GIVE_A_TABLE = "Give a table with a header row.";
const JSON_SHAPE =
  'Give an array of objects, or an object of such arrays: { "schools": […], "students": […] }.';
const HEADERS_SHOWN = 8;

type Limit = { most: number };
type InTable = { table: string };

export const FILE_PROBLEMS = {
  "no-file": ({ table }: InTable) => [
    `No file with the ${table} was given.`,
    "Give one, or give a workbook with all tables as the input.",
  ],
  "file-too-large": ({ most }: Limit) => [
    `It is larger than ${inMegabytes(most)}.`,
    "Remove the columns that are not needed.",
  ],
  "empty-file": () => ["It is empty.", GIVE_A_TABLE],
  "old-excel": () => [
    "It is an old Excel file (.xls), or a workbook with a password.",
    "Save it as .xlsx without a password, or as CSV.",
  ],
  "web-page": () => [
    "It is a web page or XML, as some systems export under the name .xls.",
    SAVE_AGAIN,
  ],
  "damaged-text": ({ encoding }: { encoding: string }) => [
    `It starts as ${encoding.toUpperCase()} text but is damaged.`,
    SAVE_AS_TEXT,
  ],
  "not-a-text-file": () => [
    "It is not CSV, TSV, JSON or .xlsx, or its text is not UTF-8, UTF-16 or Windows-1252.",
    SAVE_AS_TEXT,
  ],
  "open-quote": () => [
    "A quotation mark opens a cell here but does not close it properly.",
    'Close it, and write a quotation mark inside a quoted cell as "".',
  ],
  "line-too-long": ({ most }: Limit) => [
    `The line is longer than ${formatCount(most)} characters.`,
    "Check that this is a table with one record on each line.",
  ],

  "json-too-large": ({ most }: Limit) => [
    `It is larger than ${inMegabytes(most)}.`,
    "Save each table as CSV.",
  ],
  "bad-json": ({ reason }: { reason: string }) => [
    `It is not valid JSON (${reason}).`,
    "Correct it.",
  ],
  "json-of-one-value": ({ value }: { value: Seen }) => [`It holds ${quote(value)}.`, JSON_SHAPE],
  "json-without-table": () => ["It holds no table.", JSON_SHAPE],
  "json-record-not-an-object": ({ value }: { value: Seen }) => [
    `It is ${quote(value)}, not an object.`,
    JSON_SHAPE,
  ],
  "json-of-too-many-cells": ({ most }: Limit) => [
    `It has more than ${formatCount(most)} cells.`,
    "Save it as CSV.",
  ],

  "not-a-workbook": () => [
    "It is a zip archive, but not an .xlsx workbook that can be read.",
    SAVE_AGAIN,
  ],
  "workbook-too-large": ({ most }: Limit) => [
    `Unpacked it is larger than ${inMegabytes(most)}.`,
    SHRINK_WORKBOOK,
  ],
  "workbook-of-too-many-cells": ({ most }: Limit) => [
    `Its sheets span more than ${formatCount(most)} cells.`,
    SHRINK_WORKBOOK,
  ],
  "rival-sheets": ({ table, sheets }: InTable & { sheets: readonly string[] }) => [
    `The sheets ${quoteAll(sheets)} could each hold the ${table}.`,
    `Name only the right one ${quote(table)}.`,
  ],

  "no-rows": ({ table }: InTable) => [`It has no rows for the ${table}.`, GIVE_A_TABLE],
  "only-a-header": ({ record }: { record: "school" | "level" }) => [
    `There is no ${record} below the header.`,
    `Add a row for each ${record}.`,
  ],
  "too-many-rows": ({ table, most }: InTable & Limit) => [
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
