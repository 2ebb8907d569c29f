import writeWorkbook from "write-excel-file/universal";
import type { Grid } from "./grid.js";

const WIDEST_COLUMN = 80;
const ROWS_MEASURED = 200;
/** What XML cannot hold, or the library would drop. Tabs and line feeds are safe. */
const UNSAFE = String.raw`(?![\t\n])[\p{Cc}\p{Cs}\p{Noncharacter_Code_Point}\uFFFD]`;
/** Excel reads _x0041_ as an escape for "A", so text that would look like one is escaped too. */
const TO_ESCAPE = new RegExp(String.raw`${UNSAFE}|_(?=x[\da-f]{4}(?:_|${UNSAFE}))`, "giu");

/** A map is for names from the input: an object would put those that are numbers first. */
type Sheets = Readonly<Record<string, Grid>> | Map<string, Grid>;

/** Text goes into text cells, which a spreadsheet never runs as formulas. */
export async function toXlsx(sheets: Sheets): Promise<Uint8Array> {
  const named = sheets instanceof Map ? [...sheets] : Object.entries(sheets);
  const workbook = named.map(([sheet, grid]) => ({
    sheet,
    stickyRowsCount: 1,
    columns: grid[0].map((_, column) => ({ width: widthOf(grid, column) })),
    data: grid.map((row, index) =>
      row.map((value) => {
        if (value === null || value === "") return null;
        if (typeof value === "number") return value;
        return {
          value: escaped(value),
          type: String,
          format: "@",
          ...(index === 0 && { fontWeight: "bold" as const }),
        };
      }),
    ),
  }));
  const blob = await writeWorkbook(workbook).toBlob();
  return new Uint8Array(await blob.arrayBuffer());
}

function escaped(text: string): string {
  const toEscape = (unit: string): string =>
    `_x${unit.charCodeAt(0).toString(16).toUpperCase().padStart(4, "0")}_`;
  return text.replace(TO_ESCAPE, (character) => character.split("").map(toEscape).join(""));
}

function widthOf(grid: Grid, column: number): number {
  const lengths = grid.slice(0, ROWS_MEASURED).map((row) => String(row[column] ?? "").length);
  return Math.min(WIDEST_COLUMN, Math.max(...lengths) + 3);
}
