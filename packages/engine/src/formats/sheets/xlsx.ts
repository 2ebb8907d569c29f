import { strFromU8, strToU8, unzipSync, zipSync } from "fflate";
import readWorkbook from "read-excel-file/universal";
import { quote } from "../../base/english/phrases.js";
import { InputError } from "../../problem/input-error.js";
import { MAX_CELLS, MAX_UNPACKED_BYTES } from "../limits.js";
import type { InputFile } from "../types.js";
import { type Cell, cleanText, refuseFile, type Sheet, sheetOfRows } from "./sheet.js";

const MAX_EXCEL_ROWS = 2 ** 20;
export async function xlsxSheets(file: InputFile): Promise<Sheet[]> {
  try {
    const sheets = await readWorkbook(vetted(file).buffer as ArrayBuffer);
    return sheets.map(({ sheet, data }) => {
      const label = sheets.length > 1 ? `${file.name}, sheet ${quote(sheet)}` : file.name;
      return sheetOfRows(
        label,
        sheet,
        1,
        data.map((row) => row.map(toCell)),
      );
    });
  } catch (error) {
    if (error instanceof InputError) throw error;
    return refuseFile(file.name, { code: "not-a-workbook", params: {} });
  }
}

/**
 * The workbook unpacked, measured and stored again. The library would unpack any size, fill in every
 * empty cell up to the farthest one, and read an error such as #REF! as if the cell were empty.
 */
function vetted({ name, bytes }: InputFile): Uint8Array {
  let unpacked = 0;
  const parts = unzipSync(bytes, {
    filter(part) {
      if (!/\.(xml|rels)$/.test(part.name)) return false;
      unpacked += Math.max(part.size, part.originalSize);
      if (unpacked <= MAX_UNPACKED_BYTES) return true;
      return refuseFile(name, { code: "workbook-too-large", params: { most: MAX_UNPACKED_BYTES } });
    },
  });
  let cells = 0;
  for (const [path, part] of Object.entries(parts)) {
    const xml = strFromU8(part);
    if (!xml.includes("sheetData")) continue;
    cells += cellsSpanned(xml);
    if (cells > MAX_CELLS) {
      refuseFile(name, { code: "workbook-of-too-many-cells", params: { most: MAX_CELLS } });
    }
    const errorsAsText = xml.replace(/(<(?:\w+:)?c\s[^<>]*?\bt=["'])e(["'])/g, "$1str$2");
    if (errorsAsText !== xml) parts[path] = strToU8(errorsAsText);
  }
  return zipSync(parts, { level: 0 });
}

/** Rows times columns, up to the farthest cell that holds something. */
function cellsSpanned(xml: string): number {
  let rows = 0;
  let columns = 1;
  for (const [, letters, digits, empty] of xml.matchAll(
    /\sr\s*=\s*["']([A-Za-z]*)([^"'<>]*)["'][^<>]*?(\/?)>/g,
  )) {
    if (!(Number(digits) <= MAX_EXCEL_ROWS)) return Infinity;
    if (letters === "" || empty) continue;
    let column = 0;
    for (const letter of letters) column = column * 26 + letter.charCodeAt(0) - 64;
    rows = Math.max(rows, Number(digits));
    columns = Math.max(columns, column);
  }
  return rows * columns;
}

function toCell(value: unknown): Cell {
  if (typeof value === "number") return value;
  if (value instanceof Date) return value.toISOString().replace(/T00:00:00\.000Z$/, "");
  return value === null ? "" : cleanText(String(value));
}
