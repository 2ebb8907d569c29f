// The header of a schools table, and the column that holds its seats.

import { isBlank, type Row, type Sheet } from "../sheets/sheet.js";
import { bestHeader, type Header, type HeaderSearch, headerOf } from "../tables/find-header.js";
import { meansNoLimit } from "../tables/number-column.js";
import { isRuleColumn, speaksOfRule } from "../tables/rule-headers.js";
import { type Column, columnsOf, rowsBelow, sampled } from "./column.js";
import { type Heading, headingAt, likeliestHeader, mayBeHeader } from "./heading.js";
import { HINTS, isNumber, wordsOf } from "./hints.js";

export interface Surveyed {
  readonly header: Header;
  readonly columns: readonly Column[];
}

export function survey(
  sheet: Sheet,
  search: HeaderSearch,
  rows?: readonly Row[],
): Surveyed | undefined {
  const heading = findHeading(sheet, search);
  if (!heading) return undefined;
  const header = headerOf(sheet, heading, search);
  const below = rowsBelow(rows ?? sampled(sheet).sample, header.index);
  // A line of notes must not keep a column from being the name.
  const records = below.filter((row) => row.filter((cell) => cell !== "").length > 1);
  const columns = columnsOf(header.cells, records).filter(
    (column) =>
      column.count() > 0 && !header.ignored.includes(column.index) && !holdsRule(column, header),
  );
  return { header, columns };
}

/** What the user says of a column goes before its header. */
function holdsRule({ index, header }: Column, { given }: Header): boolean {
  const [name] = [...given].find(([, places]) => places.includes(index)) ?? [];
  return name === undefined ? speaksOfRule(header, "schools") : isRuleColumn(name, "schools");
}

function findHeading(sheet: Sheet, search: HeaderSearch): Heading | undefined {
  const worded = bestHeader(sheet, search);
  if (!worded || worded.missing.length === 0 || sheet.firstRow === 0) return worded;
  const { head } = sheet;
  const isHint = (cell: Row[number]): boolean => HINTS.capacity.test(wordsOf(cell));
  const hasNumber = (row: Row): boolean =>
    mayBeHeader(row) && row.some((cell) => isNumber(String(cell)));
  const hinted = head.findIndex((row) => mayBeHeader(row) && !hasNumber(row) && row.some(isHint));
  const firstRecord = head.findIndex(
    (row, index) => index > (hinted < 5 ? hinted : -1) && hasNumber(row),
  );
  if (firstRecord < 0) return undefined;
  const index = likeliestHeader(head, firstRecord, isHint);
  if (index !== undefined) return headingAt(head, index, firstRecord);
  return head.slice(0, firstRecord).every(isBlank)
    ? { index: firstRecord - 1, cells: [] }
    : undefined;
}

/** More than one is a doubt, which reading the table reports. */
export function capacityColumns({ header, columns }: Surveyed, name: readonly Column[]): Column[] {
  const worded = header.columns.get("capacity");
  if (worded) return columns.filter(({ index }) => worded.includes(index));
  const numbers = columns.filter(
    (column) =>
      !name.includes(column) &&
      column.mostly((text) => isNumber(text) || meansNoLimit(text)) &&
      (column.header === "" || !column.says("serial")) &&
      !column.says("notSeats") &&
      (column.says("capacity") || !column.says("otherNumber")),
  );
  const hinted = numbers.filter((column) => column.says("capacity"));
  const most = hinted.filter((column) => column.says("most"));
  return [most, hinted].find((found) => found.length > 0) ?? numbers;
}

/** Without the students: whether a sheet has a column that can only be the seats. */
export function looksLikeSchools(sheet: Sheet, search: HeaderSearch): boolean {
  const table = survey(sheet, search, sheet.head);
  if (!table) return false;
  const [seats, ...more] = capacityColumns(table, []);
  return (
    more.length === 0 &&
    seats !== undefined &&
    (seats.says("capacity") || table.columns.length === 2)
  );
}
