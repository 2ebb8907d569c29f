import SheetJS from "@e965/xlsx/dist/xlsx.mini.min.js";
import type { Unzipped } from "fflate";
import { cleanText } from "../sheet.js";
import type { CellBudget } from "./cell-budget.js";
import { numberFormats, type ShowNumber } from "./number-formats.js";
import { type Content, type Tab, UNCALCULATED } from "./tab.js";
import { vetted } from "./vet-xlsx.js";
import { hidingIn } from "./xlsx-hiding.js";

/** Every sheet of cells. Tabs with only a chart, a dialog or macros are left out. */
export function xlsxTabs(parts: Unzipped, budget: CellBudget): Tab[] {
  const { SheetNames, Sheets, Workbook } = SheetJS.read(vetted(parts, budget), {
    type: "array",
    dense: true,
    // Only with the styles does it say which rows are hidden.
    cellStyles: true,
    cellNF: true,
    cellText: false,
    cellHTML: false,
    cellFormula: false,
  });
  const show = numberFormats(Boolean(Workbook?.WBProps?.date1904));
  const hiding = hidingIn(parts);
  return SheetNames.flatMap((name, index) => {
    const sheet: SheetJS.WorkSheet | undefined = Sheets[name];
    // The library leaves out a sheet that it cannot read, and says nothing.
    if (!sheet) throw new Error(`Sheet ${name} is damaged.`);
    if (sheet["!type"] !== undefined) return [];
    const { columns = [], filtered = [] } = hiding[index] ?? {};
    const unseen = sheet["!rows"]?.flatMap(({ hidden }, row) => (hidden ? row : [])) ?? [];
    const isFiltered = (row: number): boolean =>
      filtered.some(([first, last]) => row >= first && row <= last);
    return {
      name,
      hidden: Boolean(Workbook?.Sheets?.[index]?.Hidden),
      rows: rowsOf(sheet, show),
      hiddenRows: new Set(unseen.filter((row) => !isFiltered(row))),
      filteredRows: new Set(unseen.filter(isFiltered)),
      hiddenColumns: columns,
      merges: (sheet["!merges"] ?? []).map(({ s: first, e: last }) => ({
        top: first.r,
        left: first.c,
        bottom: last.r,
        right: last.c,
      })),
    };
  });
}

function rowsOf(sheet: SheetJS.WorkSheet, show: ShowNumber): Tab["rows"] {
  const rows: Tab["rows"] = [];
  sheet["!data"]?.forEach((cells: SheetJS.CellObject[], index: number) => {
    cells.forEach((cell, column) => {
      const content = contentOf(cell, show);
      if (content === "") return;
      rows[index] ??= [];
      rows[index][column] = content;
    });
  });
  return rows;
}

function contentOf(
  { t: type, v: value, z: format }: SheetJS.CellObject,
  show: ShowNumber,
): Content {
  // Vetting has turned real errors into text, and marked formulas without a value as errors.
  if (type === "e") return UNCALCULATED;
  if (type === "b") return value ? "TRUE" : "FALSE";
  if (typeof value !== "number") return cleanText(String(value ?? ""));
  if (!Number.isFinite(value)) throw new Error("A number cell holds no number.");
  return show(value, String(format ?? "General"));
}
