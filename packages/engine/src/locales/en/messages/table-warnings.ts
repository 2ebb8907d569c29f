// What the reading of a table assumed, left unused or dropped.

import type { Catalogue, Location, MessageIn, SheetColumn } from "../../../base/message.js";
import { say } from "../../../base/message.js";
import { INPUT_PROBLEMS } from "./input-problems.js";
import {
  countOf,
  describeColumn,
  describeLocation,
  describeRows,
  formatCount,
  listWith,
  quote,
  quoteAll,
} from "./phrases.js";

type InFile = { file: string };
type InRow = InFile & { row: number };
type OfWish = InFile & { wish: string };
type SomeStudents = InFile & { count: number; example: string; row: number };

function who({ count, example, row }: SomeStudents): string {
  return `${count === 1 ? "student" : `${countOf(count, "student")}, such as`} ${quote(example)} in row ${row}`;
}

function describeUnused(column: SheetColumn): string {
  return column.header === ""
    ? `${describeColumn(column)}, which has no header`
    : quote(column.header);
}

export const TABLE_WARNINGS = {
  "sheets-unused": ({ file, sheets }: InFile & { sheets: readonly string[] }) =>
    `${file}: sheets not used: ${quoteAll(sheets)}.`,
  "columns-unused": ({ file, columns }: InFile & { columns: readonly SheetColumn[] }) =>
    `${file}: not used: ${listWith("and", columns.map(describeUnused))}.`,
  "note-skipped": ({ file, row, text }: InRow & { text: string }) =>
    `${file}, row ${row}: ${quote(text)} was skipped as a note.`,
  "may-be-a-sum": ({ file, row, name }: InRow & { name: string }) =>
    `${file}, row ${row}: ${quote(name)} has as many seats as all other schools together, and nobody lists it. Remove it if it is their sum.`,
  "rows-superseded": (params: InFile & { kept: "first" | "last"; rows: readonly number[] }) =>
    `${params.file}: Each student's ${params.kept} row counts, so ${describeRows(params.rows)} ${params.rows.length === 1 ? "was" : "were"} left out.`,
  "yes-paired": ({ file, wish, students }: OfWish & { students: readonly string[] }) =>
    `${file}: Only ${quoteAll(students)} say yes in the ${wish} column, so they were taken for each other's.`,
  "wishes-by-name": ({ file, wish, count }: OfWish & { count: number }) =>
    `${file}: The ${wish} column was read as naming other students, in ${countOf(count, "row")}. All who are linked by names form one set.`,
  "wish-for-nobody": (params: OfWish & { example: string; rows: readonly number[] }) =>
    `${params.file}: The ${params.wish} column has no effect for ${quote(params.example)}${params.rows.length > 1 ? " and others" : ""} in ${describeRows(params.rows)}: nobody shares that label, and it names no one student.`,
  "list-cut": (params: InRow & { student: string; length: number; most: number }) =>
    `${params.file}, row ${params.row}: Student ${quote(params.student)} lists ${formatCount(params.length)} schools. The list was cut to ${params.most}.`,
  "header-repeated": ({ file }: InFile) =>
    `${file}: the header stands again further down. Those rows were skipped.`,
  "no-students": ({ file }: InFile) => `${file}: There is no student below the header.`,
  "gaps-closed": (params: SomeStudents) =>
    `${params.file}: Later choices moved up to close a gap in the list of ${who(params)}.`,
  "empty-lists": (params: SomeStudents) => `${params.file}: No school is listed by ${who(params)}.`,
  "choice-dropped": (params: { where: Location; problem: MessageIn<typeof INPUT_PROBLEMS> }) =>
    `${describeLocation(params.where)}: ${say(INPUT_PROBLEMS, params.problem)[0]} It was dropped.`,
  "friends-unused": ({ file, column }: InFile & { column: SheetColumn }) =>
    `${file}: ${describeColumn(column)} is not used, but seems to be about friends.`,
  "rows-separate": ({ file, rows }: InFile & { rows: readonly number[] }) =>
    `${file}: As asked, rows that seem one child count as different children: ${describeRows(rows)}.`,
} satisfies Catalogue;
