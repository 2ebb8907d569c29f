import { Utf8Writer } from "../../base/utf8-writer.js";
import { throwIfAny } from "../../model/input-error.js";
import { checkOptions } from "../../solve/options/check-options.js";
import { WRITE_OPTIONS, type WriteOptions } from "../../solve/options/write-options.js";
import { guardFormula, guardInnerFormulas } from "../formula-guard.js";
import { fromUtf8 } from "../sheets/utf8.js";
import type { OutputCell, Rows } from "./grid.js";

const DECIMAL_COMMA = /^-?\d+,\d+$/;
/** Most cells: nothing in them needs a guard or quotation marks. */
const HARMLESS = /^\w[\w ./-]*$(?<! )/;

export function toCsv(rows: Rows, options: WriteOptions = {}): string {
  return fromUtf8(csvBytes(rows, options));
}

/** After RFC 4180, in UTF-8 with line feeds. */
export function csvBytes(rows: Rows, options: WriteOptions = {}): Uint8Array {
  const delimiter = delimiterOf(options);
  const writer = new Utf8Writer();
  for (const row of rows) {
    let line = toField(row[0], delimiter);
    for (let column = 1; column < row.length; column++)
      line += delimiter + toField(row[column], delimiter);
    writer.add(`${line}\n`);
  }
  // Excel garbles accents unless a byte-order mark says that this is UTF-8.
  return writer.finish("\uFEFF");
}

function delimiterOf({ csvSeparator = WRITE_OPTIONS.csvSeparator.default }: WriteOptions): string {
  throwIfAny(checkOptions({ csvSeparator }, WRITE_OPTIONS));
  return csvSeparator === "tab" ? "\t" : csvSeparator;
}

function toField(cell: OutputCell | undefined, delimiter: string): string {
  if (cell === null || cell === undefined) return "";
  // Where spreadsheets split at semicolons, they read 1.234 as a thousand and more.
  if (typeof cell === "number") return delimiter === ";" ? `${cell}`.replace(".", ",") : `${cell}`;
  if (typeof cell === "string" && HARMLESS.test(cell)) return cell;
  const text = guardInnerFormulas(guardFormula(String(cell)));
  // A spreadsheet set to another delimiter must not split a cell either.
  const needsQuotes =
    text.includes(delimiter) || (/[,;\t"\r\n\uFEFF]|^ | $/.test(text) && !DECIMAL_COMMA.test(text));
  return needsQuotes ? `"${text.replaceAll('"', '""')}"` : text;
}
