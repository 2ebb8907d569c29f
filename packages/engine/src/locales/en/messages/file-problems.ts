// Why a file cannot be opened as rows of cells.
import type { Catalogue, ProblemWords } from "../../../base/message.js";
import type { Seen } from "../../../base/seen.js";
import { formatCount, inMegabytes, quote } from "./phrases.js";

const SAVE_AS_TEXT = "Save it as CSV UTF-8, or as .xlsx.";
const SAVE_AGAIN = "Open it in a spreadsheet program, and save it as .xlsx or CSV.";
const SHRINK_WORKBOOK =
  "Remove the sheets and cells that are not needed, or save each table as CSV.";
const GIVE_A_TABLE = "Give a table with a header row.";
const JSON_SHAPE =
  'Give an array of objects, or an object of such arrays: { "schools": […], "students": […] }.';

type Limit = { most: number };

export const FILE_PROBLEMS = {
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
    `It is not valid ${encoding.toUpperCase()} text.`,
    SAVE_AS_TEXT,
  ],
  "unknown-encoding": ({ name }: { name: string }) => [
    `${quote(name)} is not the name of an encoding.`,
    "Give one such as utf-8, windows-1252, windows-1250, macintosh or cp850.",
  ],
  "not-a-text-file": () => ["It is not CSV, TSV, JSON, .xlsx or .ods.", SAVE_AS_TEXT],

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
  "json-table-not-an-array": ({ key, value }: { key: string; value: Seen }) => [
    `${quote(key)} names a table, but is ${quote(value)}, not an array.`,
    'Give an object for each row, as in "priorities": [{ "school": "North", "student": "a", "priority": 1 }]. If it is no table, rename it.',
  ],
  "json-bad-ranks": ({ value }: { value: string }) => [
    `The ranks ${quote(value)} do not fit the choices.`,
    "Give an array of choices, and a whole number for each that never falls, as in [1, 1, 2].",
  ],
  "json-reserved-twice": ({ group }: { group: string }) => [
    `The seats for ${quote(group)} stand both in "reserved" and in ${quote(`reserved_${group}`)}.`,
    "Remove one of the two.",
  ],
  "json-of-too-many-cells": ({ most }: Limit) => [
    `It has more than ${formatCount(most)} cells.`,
    "Save it as CSV.",
  ],

  "not-a-workbook": () => [
    "It is a zip archive, but not an .xlsx or .ods workbook that can be read.",
    SAVE_AGAIN,
  ],
  "no-visible-sheet": () => [
    "It has no visible sheet with cells.",
    "Unhide the sheet with the table, and save the workbook.",
  ],
  "formula-without-value": ({ letters }: { letters: string }) => [
    `Column ${letters} has a formula whose result is not in the file.`,
    "Open the workbook in a spreadsheet program and save it, which stores the results.",
  ],
  "workbook-too-large": ({ most }: Limit) => [
    `Unpacked it is larger than ${inMegabytes(most)}.`,
    SHRINK_WORKBOOK,
  ],
  "workbook-of-too-many-cells": ({ most }: Limit) => [
    `Its sheets span more than ${formatCount(most)} cells.`,
    SHRINK_WORKBOOK,
  ],
} satisfies Catalogue<ProblemWords>;
