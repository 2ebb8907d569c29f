// What the reading of a table assumed, left unused or dropped.
import type { Catalogue, Location, MessageIn, SheetColumn } from "../message.js";
import { say } from "../message.js";
import { INPUT_PROBLEMS } from "./input-problems.js";
import { countOf, describeColumn, describeLocation, listWith, quote, quoteAll } from "./phrases.js";

type InFile = { file: string };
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
