// Where the header of a students table is, and whether a student could be lost to it.

import { closestName } from "../../base/text.js";
import { type Cell, isBlank, type Row, type Sheet } from "../sheets/sheet.js";
import { bestHeader, type Header, type HeaderSearch } from "../tables/find-header.js";
import type { SchoolNames } from "../tables/school-names.js";
import { textAt } from "../tables/table.js";
import { columnsOf, rowsBelow } from "./column.js";
import { isMark, schoolInHeader, schoolsMentioned } from "./grid-columns.js";
import { type Heading, headingAt, likeliestHeader, mayBeHeader } from "./heading.js";
import { HINTS, isNumber, wordsOf } from "./hints.js";
import { holdsSchools } from "./list-cells.js";
import { columnsIn, type Fit, type ListPlan } from "./plan.js";
import { isTick } from "./ticks.js";

export function findStudentsHeading(
  sheet: Sheet,
  search: HeaderSearch,
  names: SchoolNames,
): Heading | undefined {
  const { head } = sheet;

  const worded = bestHeader(sheet, search);
  if (!worded || sheet.firstRow === 0) return worded;
  const isChoice = (cell: Cell): boolean => holdsSchools(String(cell), names);
  const firstMention = head.findIndex((row) => mayBeHeader(row) && row.some(isChoice));
  // Under a header that we know, a second one can only stand above the first student.
  if (worded.missing.length === 0) return headingAt(head, worded.index, firstMention);
  const gridRow = head
    .slice(0, firstMention < 0 ? undefined : firstMention + 1)
    .findIndex((row, index) => isGridHeader(row, rowsBelow(head, index), names));

  if (gridRow >= 0) return headingAt(head, gridRow, 0);

  const firstRecord = firstMention < 0 ? head.length : firstMention;
  const index = likeliestHeader(
    head,
    firstRecord,
    (cell, column) =>
      (firstMention < 0 || isChoice(head[firstRecord][column] ?? "")) &&
      HINTS.choice.test(wordsOf(cell)),
  );
  if (index !== undefined) return headingAt(head, index, firstMention);
  if (firstMention < 0) return worded;
  // With one school, or schools that are numbers, the header of a grid looks like a student.
  const mention = head[firstMention];
  const isHeader =
    (worded.columns.size > 0 ||
      mention.some((cell) => HINTS.name.test(wordsOf(cell)) && !/\d/.test(String(cell)))) &&
    columnsOf(mention, rowsBelow(head, firstMention)).some(
      (column) => names.has(column.header) && column.mostly((text) => isMark(text) || isTick(text)),
    );
  if (isHeader) return headingAt(head, firstMention, 0);
  return { index: firstMention - 1, cells: [] };
}

function isGridHeader(row: Row, below: readonly Row[], names: SchoolNames): boolean {
  const schools = columnsOf(row, below).filter(
    (column) =>
      !isNumber(column.header) &&
      (schoolInHeader(column.header, names) !== undefined ||
        schoolsMentioned(column.header, names).length > 0) &&
      column.count((text) => names.has(text) && !isNumber(text)) === 0,
  );
  // Under a student's choices, others may have written 0 for none.
  return (
    schools.length > 1 &&
    schools.some((column) => column.count((text) => isMark(text) && text !== "0") > 0)
  );
}

/** Without a header, only an id with its choices and nothing else leaves no doubt. */
export function readsByPosition(
  { sheet, index }: Header,
  fit: Fit | undefined,
  idIsAlone: boolean,
): boolean {
  return (
    idIsAlone &&
    fit !== undefined &&
    !fit.doubt &&
    fit.plan.layout !== "grid" &&
    sheet.head.slice(0, index + 1).every(isBlank)
  );
}

/** A header that we guessed, and whatever stands above it, must not be a student, even one who misspells. */
export function firstLostRecord(
  { sheet, index, columns }: Header,
  id: readonly number[],
  plan: ListPlan,
  names: SchoolNames,
): number {
  if (plan.layout === "grid" || sheet.firstRow === 0 || columns.size > 0) return -1;
  const isChoice = (text: string): boolean =>
    holdsSchools(text, names) ||
    (text.length > 3 &&
      !HINTS.choice.test(wordsOf(text)) &&
      !/\d/.test(text) &&
      closestName(text, names.byId.keys()) !== undefined);
  return sheet.head
    .slice(0, index + 1)
    .findIndex(
      (row) =>
        textAt(row, id[0]) !== "" &&
        columnsIn(plan).some((column) => isChoice(textAt(row, column))),
    );
}
