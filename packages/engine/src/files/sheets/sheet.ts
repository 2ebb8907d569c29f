import type { MessageIn } from "../../base/message.js";
import type { FILE_PROBLEMS } from "../../locales/en/messages/file-problems.js";
import type { TABLE_PROBLEMS } from "../../locales/en/messages/table-problems.js";
import type { Warn } from "../../locales/warnings.js";
import { refuse } from "../../model/input-error.js";
import { fileProblem } from "../../model/problems.js";

/** Text is trimmed, and an empty cell is "". A number is one that the file itself marks as such. */
export type Cell = string | number;
export type Row = readonly Cell[];
export type Place = readonly [index: number, column: number];

/** Rows of cells, whatever kind of file they came from. */
export interface Sheet {
  /** The file, and the sheet if the file has several. */
  readonly label: string;
  readonly name?: string;
  /** Of a text file. */
  readonly encoding?: string;
  /** The number of the first row: 1, or 0 where the header is not a row of the file. */
  readonly firstRow: number;
  /** An upper limit that is known without reading the rows. */
  readonly mostRows: number;
  /** The first rows, where the header should be. */
  readonly head: readonly Row[];
  forEachRow(visit: (row: Row, index: number) => void): void;
  /** The number behind a cell that its format shows as other text. */
  numberAt?(index: number, column: number): number | undefined;
  /** What someone hid by hand, by index. Rows under a filter are not among them. */
  readonly hidden?: Hidden;
  /** Formulas without a stored result. */
  readonly uncalculated?: readonly Place[];
  /** Says what is amiss in the part that was read as a table, such as formulas without a result. */
  review?(use: SheetUse): void;
}

export interface Hidden {
  readonly rows: readonly number[];
  readonly columns: readonly number[];
}

export interface SheetUse {
  /** The index of the last header row; -1 if there is none. */
  readonly headerIndex: number;
  isRead(column: number): boolean;
  report(row: number, fault: FileFault): void;
  readonly warn: Warn;
}

export const HEAD_ROWS = 50;

export function sheetOfRows(
  label: string,
  name: string | undefined,
  firstRow: number,
  rows: Row[],
): Sheet {
  return {
    label,
    name,
    firstRow,
    mostRows: rows.length,
    head: rows.slice(0, HEAD_ROWS),
    forEachRow: (visit) => rows.forEach(visit),
  };
}

/** The sheet with what is hidden left empty, so that the other rows and columns keep their numbers. */
export function withoutHidden(sheet: Sheet): Sheet {
  if (!sheet.hidden) return sheet;
  const [rows, columns] = [new Set(sheet.hidden.rows), new Set(sheet.hidden.columns)];
  const shown: Row[] = [];
  sheet.forEachRow((row, index) => {
    shown[index] = row.map((cell, column) => (rows.has(index) || columns.has(column) ? "" : cell));
  });
  return {
    ...sheetOfRows(sheet.label, sheet.name, sheet.firstRow, shown),
    numberAt: sheet.numberAt,
    review: (use) =>
      sheet.review?.({
        ...use,
        report: (row, fault) => rows.has(row - sheet.firstRow) || use.report(row, fault),
      }),
  };
}

/** Without the spaces and invisible marks around it, and in one Unicode form. */
export function cleanText(text: string): string {
  const trimmed = text.trim();
  if (!/[^ -~]/.test(trimmed)) return trimmed;
  return trimmed
    .replace(/[\u200B\u200E\u200F\u2060\uFEFF]/g, "")
    .replace(/[\u00A0\u202F]/g, " ")
    .replace(/\r\n?/g, "\n")
    .trim()
    .normalize("NFC");
}

export function isBlank(row: Row): boolean {
  return row.every((cell) => cell === "");
}

export type FileFault = MessageIn<typeof FILE_PROBLEMS & typeof TABLE_PROBLEMS>;

/** For a fault that makes the rest of a file unreadable. */
export function refuseFile(file: string, fault: FileFault, row?: number): never {
  return refuse(fileProblem({ file, ...(row === undefined ? {} : { row }), ...fault }));
}
