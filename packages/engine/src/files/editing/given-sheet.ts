// A sheet as plain data, and the way back with the repairs laid over it.

import type { Warn } from "../../locales/warnings.js";
import { MAX_CELLS } from "../limits.js";
import type { Hidden, Row, Sheet, SheetUse } from "../sheets/sheet.js";
import { HEAD_ROWS, refuseFile } from "../sheets/sheet.js";
import { reviewFormulas } from "../sheets/uncalculated.js";
import { columnLetters } from "../tables/headers.js";
import { cellsAt, type DraftTable, type GivenSheet, keptIndexes, sheetOf } from "./draft.js";
import { roleOf } from "./roles.js";

export function givenSheet(
  sheet: Sheet,
  headerIndex: number,
  { file, siblings }: Pick<GivenSheet, "file" | "siblings">,
  warn: Warn,
): GivenSheet {
  const rows: Row[] = [];
  const numbers: [number, number, number][] = [];
  let cells = 0;
  sheet.forEachRow((row, index) => {
    cells += row.length;
    if (cells > MAX_CELLS)
      refuseFile(sheet.label, {
        code: "too-many-rows",
        params: { table: "cells", most: MAX_CELLS },
      });
    rows[index] = row;
    for (let column = 0; sheet.numberAt && column < row.length; column++) {
      const number = sheet.numberAt(index, column);
      if (number !== undefined) numbers.push([index, column, number]);
    }
  });
  const plain = sheetOf(
    sheet.label,
    Array.from(rows, (row) => row ?? []),
  );
  // Formulas are reviewed when the draft is read, but a filter is known only now.
  sheet.review?.({ headerIndex, warn, isRead: () => true, report() {} });
  const { name, encoding, firstRow, hidden, uncalculated = [] } = sheet;
  return { ...plain, file, name, encoding, siblings, firstRow, numbers, uncalculated, hidden };
}

/** Rows keep their numbers: one that was removed is passed over. */
export function editedSheet(table: DraftTable): Sheet {
  const { given, header, typed } = table;
  const indexes = keptIndexes(table);
  const numbers = new Map(
    given.numbers.map(([index, column, number]) => [index * header.length + column, number]),
  );
  const own = header.slice(0, given.width);
  // A header that stands again further down lacks the added columns.
  const rowAt = (index: number): Row => {
    const row = cellsAt(table, index);
    return row[0] === own[0] && own.every((cell, at) => cell === (row[at] ?? "")) ? header : row;
  };
  return {
    label: given.label,
    // As in a workbook, cells without a header are no fault of the reading: `review` looks at those.
    name: given.name ?? "",
    encoding: given.encoding,
    firstRow: given.firstRow,
    mostRows: indexes.length,
    head: given.rows.slice(0, HEAD_ROWS),
    forEachRow(visit) {
      for (const index of indexes) visit(rowAt(index), index);
    },
    numberAt: (index, column) =>
      typed[index]?.[column] === undefined && numbers.size > 0
        ? numbers.get(index * header.length + column)
        : undefined,
    hidden: stillHidden(table),
    review(use) {
      const unrepaired = given.uncalculated.filter(
        ([index, column]) => typed[index]?.[column] === undefined && !table.removed.includes(index),
      );
      reviewFormulas(given, unrepaired, use);
      if (given.name === undefined) reviewStrayCells(table, indexes, use);
    },
  };
}

/** Without what the user has decided on. */
function stillHidden({ given, removed, chosen, readsHiddenRows }: DraftTable): Hidden | undefined {
  if (!given.hidden) return undefined;
  const gone = new Set(removed);
  return {
    rows: readsHiddenRows ? [] : given.hidden.rows.filter((index) => !gone.has(index)),
    columns: given.hidden.columns.filter((column) => !chosen.includes(column)),
  };
}

function reviewStrayCells(table: DraftTable, indexes: readonly number[], use: SheetUse): void {
  const { given, header, chosen } = table;
  const strays: number[] = [];
  for (let column = given.width - 1; header[column] === "" && !roleOf(table, column); column--)
    if (!chosen.includes(column)) strays.unshift(column);
  for (const index of strays.length > 0 ? indexes : []) {
    const row = cellsAt(table, index);
    const stray = strays.find((column) => (row[column] ?? "") !== "");
    if (stray === undefined) continue;
    const column = { letters: columnLetters(stray), header: "" };
    use.report(index + given.firstRow, {
      code: "stray-cell",
      params: { value: row[stray], column },
    });
  }
}
