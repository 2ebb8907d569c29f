// Makes an .xlsx file safe for SheetJS, which has no size limits and misreads a few kinds of cell.
import { strFromU8, strToU8, type Unzipped, zipSync } from "fflate";
import { type CellBudget, cellsSpanned, columnNumber } from "./cell-budget.js";

/** Parts that hold no cells, but from which it would make some, or at which it could fail. */
const UNUSED_PART = /sheets\/_rels\/|\/(theme|pivotCache)\/|^(docProps|META-INF)\/|^objectdata/i;
/** It makes an object for each cell in the range of a link, and for each column in a range. */
const RANGE = /<(?:\w+:)?(?:hyperlink|col)\s[^<>]*>/g;
/** A cell with only a style, unless the next cell has no address and so counts on from it. */
const EMPTY_CELL = /<(?:\w+:)?c\s[^<>]*\/>(?!\s*<(?:\w+:)?c[\s/>](?![^<>]*\br\s*=))/g;
const CELL_WITHOUT_ADDRESS = /<(?:\w+:)?c[\s/>](?![^<>]*\br\s*=)/;
const TYPE = /\st\s*=\s*["'](\w+)["']/;
const FORMULA_OR_RESULT = /<(?:\w+:)?f[\s/>]|\st\s*=\s*["'](?:str|e)["']/;
/** Captures the prefix, the attributes, the formula, the value's element and its text. */
const CELL =
  /<((?:\w+:)?)c((?:\s[^<>]*)?)(?<!\/)>\s*(<\1f(?:\s[^<>]*)?(?:\/>|>[^<]*<\/\1f>)\s*)?(<\1v(?:\s[^<>]*)?(?:\/>|>([^<]*)<\/\1v>)\s*)?<\/\1c>/g;

/** The workbook measured, mended and stored again. */
export function vetted(parts: Unzipped, budget: CellBudget): Uint8Array {
  const kept: Unzipped = {};
  for (const [path, part] of Object.entries(parts)) {
    if (UNUSED_PART.test(path)) continue;
    const xml = strFromU8(part);
    const mended = mendText(/<(?:\w+:)?sheetData/.test(xml) ? vetSheet(xml, budget) : xml);
    kept[path] = mended === xml ? part : strToU8(mended);
  }
  return zipSync(kept, { level: 0 });
}

function vetSheet(xml: string, budget: CellBudget): string {
  const bare = xml.replace(RANGE, "").replace(EMPTY_CELL, "");
  budget.spend(CELL_WITHOUT_ADDRESS.test(bare) ? cellsCounted(bare) : cellsSpanned(bare));
  return FORMULA_OR_RESULT.test(bare) ? bare.replace(CELL, mendCell) : bare;
}

/** Rows times columns, where rows or cells have no address and follow the one before. */
function cellsCounted(xml: string): number {
  let [row, column, rows, columns] = [0, 0, 0, 0];
  for (const [, tag, attributes] of xml.matchAll(/<(?:\w+:)?(row|c)((?:[\s/][^<>]*)?)>/g)) {
    const [, letters = "", digits = ""] = /\br\s*=\s*["']([A-Z]*)(\d+)/.exec(attributes) ?? [];
    if (tag === "row") [row, column] = [row + 1, 0];
    else column = letters === "" ? column + 1 : columnNumber(letters);
    row = Number(digits) || row;
    [rows, columns] = [Math.max(rows, row), Math.max(columns, column)];
  }
  return rows * columns;
}

/**
 * It takes a formula without a value for 0 or nothing, knows only some errors, and unescapes a
 * formula's text twice. So the first becomes an error without a value, and the others plain text.
 */
function mendCell(
  cell: string,
  prefix: string,
  attributes: string,
  formula?: string,
  stored?: string,
  value = "",
): string {
  const type = TYPE.exec(attributes)?.[1];
  const retyped = (as: string, content: string): string =>
    `<${prefix}c${attributes.replace(TYPE, "")} t="${as}">${content}</${prefix}c>`;
  const isEmptyText = type === "str" && stored !== undefined;
  if (formula !== undefined && value === "" && !isEmptyText) return retyped("e", "");
  if (type !== "str" && type !== "e") return cell;
  return retyped("inlineStr", `<is><t>${value}</t></is>`);
}

/** It skips an empty shared text, which shifts all later ones, and cuts characters to 16 bits. */
function mendText(xml: string): string {
  return xml
    .replace(/<((?:\w+:)?si)\s*\/>/g, "<$1></$1>")
    .replace(/&#(x[\da-f]{5,6}|\d{5,7});/gi, (reference, code: string) =>
      Number(`0${code}`) > 0xffff ? String.fromCodePoint(Number(`0${code}`)) : reference,
    );
}
