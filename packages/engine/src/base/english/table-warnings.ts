// What the reading of a table assumed, left unused or dropped.

import type { Catalogue, Location, MessageIn, SheetColumn } from "../message.js";
import { say } from "../message.js";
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

const RESEMBLANCES = {
  choices: "holds schools, and may be a choice or a priority",
  grid: "may hold the ranks of a school",
  priority: "seems to be about priority",
  twins: "seems to be about twins",
  friends: "seems to be about friends",
  minimum: "seems to be about a minimum number of students",
  institution_capacity: "seems to be about seats that departments share",
  reserved_GROUP: "seems to be about reserved seats",
  fixed_school: "seems to be about a fixed school",
  guaranteed_school: "seems to be about a guaranteed school",
  refused_by: "seems to be about schools that refuse a student",
} as const;

export type Resemblance = keyof typeof RESEMBLANCES;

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
  "column-may-count": ({
    file,
    column,
    resembles,
  }: InFile & { column: SheetColumn; resembles: Resemblance }) =>
    `${file}: ${describeColumn(column)} is not used, but ${RESEMBLANCES[resembles]}.`,
  "columns-may-share-seats": ({
    file,
    owner,
    seats,
  }: InFile & { owner: SheetColumn; seats: SheetColumn }) =>
    `${file}: ${describeColumn(owner)} and ${describeColumn(seats)} are not used, but seem to give a limit that several schools share.`,
  "note-skipped": ({ file, row, text }: InRow & { text: string }) =>
    `${file}, row ${row}: ${quote(text)} was skipped as a note.`,
  "may-be-a-sum": ({ file, row, name }: InRow & { name: string }) =>
    `${file}, row ${row}: ${quote(name)} has as many seats as all other schools together, and nobody lists it. Remove it if it is their sum.`,
  "may-be-scores": ({ file }: InFile) =>
    `${file}: The headers speak of scores, but the numbers were read as ranks, where 1 is best.`,
  "may-be-ratings": ({ file }: InFile) =>
    `${file}: Lists repeat some numbers and skip others, as ratings do. They were read as ranks with ties, where 1 is best.`,
  "may-count-from-zero": ({ file }: InFile) =>
    `${file}: Every row has one 0, which was read as no choice. If 0 is the first choice, number the lists from 1.`,
  "may-be-ticks": ({ file }: InFile) =>
    `${file}: All lists have their schools in the same order, as tick boxes give them. They were read as best first.`,
  "may-be-one-student": ({
    file,
    rows,
    ids,
    address,
  }: InFile & {
    rows: readonly (readonly number[])[];
    ids: readonly string[];
    address?: SheetColumn;
  }) =>
    `${file}: ${quoteAll(ids)} in ${describeRows(rows[0])} seem to be one student, by their ${address ? `e-mail address in ${describeColumn(address)}` : "ids"}, but count as two.${rows.length > 1 ? ` Likewise, an earlier student seems to come back in ${describeRows(rows.slice(1).map(([, later]) => later))}.` : ""}`,
  "rows-superseded": ({
    file,
    kept,
    rows,
  }: InFile & { kept: "first" | "last"; rows: readonly number[] }) =>
    `${file}: Each student's ${kept} row counts, so ${describeRows(rows)} ${rows.length === 1 ? "was" : "were"} left out.`,
  "yes-paired": ({ file, wish, students }: OfWish & { students: readonly string[] }) =>
    `${file}: Only ${quoteAll(students)} say yes in the ${wish} column, so they were taken for each other's.`,
  "many-twins": ({ file, label, rows }: InFile & { label: string; rows: readonly number[] }) =>
    `${file}: ${countOf(rows.length, "student")} share the twins label ${quote(label)}, in ${describeRows(rows)}, and so must go to one school. Empty those cells if they are no twins.`,
  "wishes-by-name": ({ file, wish, count }: OfWish & { count: number }) =>
    `${file}: The ${wish} column was read as naming other students, in ${countOf(count, "row")}. All who are linked by names form one set.`,
  "wish-for-nobody": ({
    file,
    wish,
    example,
    rows,
  }: OfWish & { example: string; rows: readonly number[] }) =>
    `${file}: The ${wish} column has no effect for ${quote(example)}${rows.length > 1 ? " and others" : ""} in ${describeRows(rows)}: nobody shares that label, and it names no one student.`,
  "list-cut": ({
    file,
    row,
    student,
    length,
    most,
  }: InRow & { student: string; length: number; most: number }) =>
    `${file}, row ${row}: Student ${quote(student)} lists ${formatCount(length)} schools. The list was cut to ${most}.`,
  "header-repeated": ({ file }: InFile) =>
    `${file}: the header stands again further down. Those rows were skipped.`,
  "schools-spelt-alike": ({ schools }: { schools: readonly string[] }) =>
    `The schools ${quoteAll(schools)} differ only in capitals or spaces, and count as two.`,
  "no-students": ({ file }: InFile) => `${file}: There is no student below the header.`,
  "gaps-closed": (params: SomeStudents) =>
    `${params.file}: Later choices moved up to close a gap in the list of ${who(params)}.`,
  "empty-lists": (params: SomeStudents) => `${params.file}: No school is listed by ${who(params)}.`,
  "choice-dropped": ({
    where,
    problem,
  }: {
    where: Location;
    problem: MessageIn<typeof INPUT_PROBLEMS>;
  }) => `${describeLocation(where)}: ${say(INPUT_PROBLEMS, problem)[0]} It was dropped.`,
} satisfies Catalogue;
