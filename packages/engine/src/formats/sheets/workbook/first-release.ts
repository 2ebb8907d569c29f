// Reads an .xlsx file exactly as the first release did, misreadings included, so that its receipts
// verify. That takes the same version of the same library: change neither.
import { strFromU8, strToU8, type Unzipped, zipSync } from "fflate";
import readWorkbook from "read-excel-file/universal";
import { type Cell, cleanText, type Sheet, sheetOfRows } from "../sheet.js";
import { CellBudget, cellsSpanned } from "./cell-budget.js";
import { labelOf } from "./tab.js";

export async function firstReleaseSheets(file: string, parts: Unzipped): Promise<Sheet[]> {
  const sheets = await readWorkbook(vetted(file, parts).buffer as ArrayBuffer);
  return sheets.map(({ sheet, data }) =>
    sheetOfRows(
      labelOf(file, sheet, sheets.length),
      sheet,
      1,
      data.map((row) => row.map(toCell)),
    ),
  );
}

/**
 * The workbook measured and stored again. The library would fill in every empty cell up to the
 * farthest one, and read an error such as #REF! as if the cell were empty.
 */
function vetted(file: string, parts: Unzipped): Uint8Array {
  const budget = new CellBudget(file);
  for (const [path, part] of Object.entries(parts)) {
    const xml = strFromU8(part);
    if (!xml.includes("sheetData")) continue;
    budget.spend(cellsSpanned(xml));
    const errorsAsText = xml.replace(/(<(?:\w+:)?c\s[^<>]*?\bt=["'])e(["'])/g, "$1str$2");
    if (errorsAsText !== xml) parts[path] = strToU8(errorsAsText);
  }
  return zipSync(parts, { level: 0 });
}

function toCell(value: unknown): Cell {
  if (typeof value === "number") return value;
  if (value instanceof Date) return value.toISOString().replace(/T00:00:00\.000Z$/, "");
  return value === null ? "" : cleanText(String(value));
}
