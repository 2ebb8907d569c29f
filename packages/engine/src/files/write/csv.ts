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

/** Text that is put together cell by cell takes many times its size, until it is searched. */
const ROWS_AT_ONCE = 1000;

/** After RFC 4180, with line feeds. */
export function toCsv(rows: Grid, options: WriteOptions = {}): string {
  const delimiter = delimiterOf(options);
  let hasAccent = false;
  const parts: string[] = [];
  for (let first = 0; first < rows.length; first += ROWS_AT_ONCE) {
    const some = rows.slice(first, first + ROWS_AT_ONCE);
    const part = Papa.unparse(
      some.map((row) => row.map((cell) => guarded(cell, delimiter))),
      { delimiter, newline: "\n", quotes: hasDelimiter },
    );
    hasAccent = /\P{ASCII}/u.test(part) || hasAccent;
    parts.push(part);
  }
  // Excel garbles accents unless a byte-order mark says that this is UTF-8.
  return `${hasAccent ? "\uFEFF" : ""}${parts.join("\n")}\n`;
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
