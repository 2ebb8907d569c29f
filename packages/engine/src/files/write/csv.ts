/// <reference path="../sheets/papaparse.d.ts" />
import Papa from "papaparse";
import { throwIfAny } from "../../model/input-error.js";
import { checkOptions } from "../../solve/options/check-options.js";
import { WRITE_OPTIONS, type WriteOptions } from "../../solve/options/write-options.js";
import { guardFormula, guardInnerFormulas } from "../formula-guard.js";
import type { Grid, OutputCell } from "./grid.js";

/** Most cells: nothing in them needs a guard. */
const HARMLESS = /^\w[\w ./-]*$/;
const DECIMAL_COMMA = /^-?\d+,\d+$/;

/** After RFC 4180, with line feeds. */
export function toCsv(rows: Grid, options: WriteOptions = {}): string {
  const delimiter = delimiterOf(options);
  const text = Papa.unparse(
    rows.map((row) => row.map((cell) => guarded(cell, delimiter))),
    { delimiter, newline: "\n", quotes: hasDelimiter },
  );
  // Excel garbles accents unless a byte-order mark says that this is UTF-8.
  return `${/\P{ASCII}/u.test(text) ? "\uFEFF" : ""}${text}\n`;
}

export function csvBytes(rows: Grid, options: WriteOptions = {}): Uint8Array {
  return new TextEncoder().encode(toCsv(rows, options));
}

function delimiterOf({ csvSeparator = WRITE_OPTIONS.csvSeparator.default }: WriteOptions): string {
  throwIfAny(checkOptions({ csvSeparator }, WRITE_OPTIONS));
  return csvSeparator === "tab" ? "\t" : csvSeparator;
}

function guarded(cell: OutputCell | undefined, delimiter: string): OutputCell {
  if (cell === null || cell === undefined) return null;
  // Where spreadsheets split at semicolons, they read 1.234 as a thousand and more.
  if (typeof cell === "number") return delimiter === ";" ? `${cell}`.replace(".", ",") : cell;
  return HARMLESS.test(cell) ? String(cell) : guardInnerFormulas(guardFormula(String(cell)));
}

/** A spreadsheet that is set to another delimiter must not split a cell either. */
function hasDelimiter(cell: string | number): boolean {
  return typeof cell === "string" && /[,;\t]/.test(cell) && !DECIMAL_COMMA.test(cell);
}
