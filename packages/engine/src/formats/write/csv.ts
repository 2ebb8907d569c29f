import Papa from "papaparse";
import { checkOptions } from "../../options/check-options.js";
import { WRITE_OPTIONS, type WriteOptions } from "../../options/write-options.js";
import { throwIfAny } from "../../problem/input-error.js";
import { guardFormula, guardInnerFormulas } from "../formula-guard.js";
import type { Grid, OutputCell } from "./grid.js";

const DECIMAL_COMMA = /^-?\d+,\d+$/;

export function toCsv(grid: Grid, options: WriteOptions = {}): string {
  const delimiter = delimiterOf(options);
  const written = grid.map((row) => row.map((cell) => toField(cell, delimiter)));
  // A spreadsheet set to another delimiter must not split a cell either.
  const quotes = (cell: unknown): boolean =>
    typeof cell === "string" && /[,;\t]/.test(cell) && !DECIMAL_COMMA.test(cell);
  const text = `${Papa.unparse(written, { delimiter, newline: "\n", quotes })}\n`;
  // Excel garbles accents unless a byte-order mark says that this is UTF-8.
  return /[^\0-\x7F]/.test(text) ? `\uFEFF${text}` : text;
}

function delimiterOf({ csvSeparator = WRITE_OPTIONS.csvSeparator.default }: WriteOptions): string {
  throwIfAny(checkOptions({ csvSeparator }, WRITE_OPTIONS));
  return csvSeparator === "tab" ? "\t" : csvSeparator;
}

function toField(cell: OutputCell, delimiter: string): OutputCell {
  if (typeof cell === "string") return guardInnerFormulas(guardFormula(cell));
  // Where spreadsheets split at semicolons, they read 1.234 as a thousand and more.
  return cell !== null && delimiter === ";" ? String(cell).replace(".", ",") : cell;
}
