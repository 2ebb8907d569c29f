import { MAX_CELLS } from "../../limits.js";
import { refuseFile } from "../sheet.js";

/** The most rows that a spreadsheet program gives a sheet. */
export const MAX_SHEET_ROWS: number = 2 ** 20;

/** Counts a workbook's cells before they are made, and refuses the file at the limit. */
export class CellBudget {
  private spent = 0;

  constructor(private readonly file: string) {}

  spend(cells: number): void {
    this.spent += cells;
    if (this.spent <= MAX_CELLS) return;
    refuseFile(this.file, { code: "workbook-of-too-many-cells", params: { most: MAX_CELLS } });
  }
}

/** Rows times columns of an .xlsx sheet, up to the farthest cell that holds something. */
export function cellsSpanned(xml: string): number {
  let rows = 0;
  let columns = 1;
  for (const [, letters, digits, empty] of xml.matchAll(
    /\sr\s*=\s*["']([A-Za-z]*)([^"'<>]*)["'][^<>]*?(\/?)>/g,
  )) {
    if (!(Number(digits) <= MAX_SHEET_ROWS)) return Infinity;
    if (letters === "" || empty) continue;
    rows = Math.max(rows, Number(digits));
    columns = Math.max(columns, columnNumber(letters));
  }
  return rows * columns;
}

/** A is 1, and AA is 27. */
export function columnNumber(letters: string): number {
  let column = 0;
  for (const letter of letters) column = column * 26 + letter.charCodeAt(0) - 64;
  return column;
}
