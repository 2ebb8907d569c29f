import { seen } from "../../base/seen.js";
import { quote } from "../../locales/en/messages/phrases.js";
import { requireVersion } from "../../model/format-version.js";
import { MAX_CELLS } from "../limits.js";
import { foldHeader, SHEET_NAMES } from "../tables/headers.js";
import { LIST_KEY, withRulesAsCells } from "./json-rules.js";
import {
  type Cell,
  cleanText,
  type FileFault,
  refuseFile,
  type Sheet,
  sheetOfRows,
} from "./sheet.js";

/** The newest version of our JSON input and allocation formats. */
export const JSON_VERSION = 1;

/** An array of records becomes one sheet, and an object of arrays a sheet for each. Row n is record n. */
export function jsonSheets(file: string, text: string): Sheet[] {
  const root = parseJson(file, text);
  if (Array.isArray(root)) return [toSheet(file, undefined, root)];
  if (!isRecord(root))
    refuseFile(file, { code: "json-of-one-value", params: { value: seen(root) } });
  if (root.version !== undefined) requireVersion(root.version, JSON_VERSION, { file });
  requireArrays(file, root);
  const sheets = Object.entries(root).flatMap(([name, records]) =>
    Array.isArray(records) ? [toSheet(`${file}, ${quote(name)}`, name, records)] : [],
  );
  return sheets.length > 0 ? sheets : refuseFile(file, { code: "json-without-table", params: {} });
}

export function parseJson(file: string, text: string): unknown {
  try {
    return JSON.parse(text);
  } catch (error) {
    const position = /position (\d+)/.exec(String(error))?.[1];
    const line =
      position === undefined ? undefined : text.slice(0, Number(position)).split("\n").length;
    return refuseFile(
      file,
      { code: "bad-json", params: { reason: (error as Error).message } },
      line,
    );
  }
}

/** A table in another shape must not be passed over, as other keys are. */
function requireArrays(file: string, root: Record<string, unknown>): void {
  const keys = Object.keys(root);
  for (const [key, value] of Object.entries(root)) {
    const names = Object.values(SHEET_NAMES).find((pattern) => pattern.test(foldHeader(key)));
    if (!names || value === null || Array.isArray(value)) continue;
    // "school": "De Regenboog" beside the array "schools" is a remark, and {} holds nothing.
    const isHarmless = isRecord(value)
      ? Object.keys(value).length === 0
      : keys.some((other) => Array.isArray(root[other]) && names.test(foldHeader(other)));
    if (!isHarmless)
      refuseFile(file, { code: "json-table-not-an-array", params: { key, value: seen(value) } });
  }
}

function toSheet(label: string, name: string | undefined, records: unknown[]): Sheet {
  const columnOf = new Map<string, number>();
  const rows = records.map((record, index) => {
    if (!isRecord(record))
      refuseFile(
        label,
        { code: "json-record-not-an-object", params: { value: seen(record) } },
        index + 1,
      );
    const row: Cell[] = [];
    const refuse = (fault: FileFault): never => refuseFile(label, fault, index + 1);
    const fields = withRulesAsCells(record, toCell, refuse);
    for (const [header, value] of flatten(fields)) {
      const column = columnOf.get(header) ?? columnOf.size;
      columnOf.set(header, column);
      while (row.length < column) row.push("");
      row[column] = toCell(value);
    }
    if (columnOf.size * (index + 1) > MAX_CELLS) {
      refuseFile(label, { code: "json-of-too-many-cells", params: { most: MAX_CELLS } });
    }
    return row;
  });
  return sheetOfRows(label, name, 0, [[...columnOf.keys()], ...rows]);
}

/** A list of choices becomes numbered columns, as in a wide CSV file. */
function flatten(fields: [string, unknown][]): [string, unknown][] {
  return fields.flatMap(([key, value]): [string, unknown][] => {
    if (key === "origin" && isRecord(value)) return [];
    if (key === "extra" && isRecord(value)) return Object.entries(value);
    if (!Array.isArray(value)) return [[key, value]];
    if (!LIST_KEY.test(key)) return [[key, value.map(toCell).join("|")]];
    return (value.length > 0 ? value : [""]).map((choice, index) => [`choice${index + 1}`, choice]);
  });
}

function toCell(value: unknown): Cell {
  if (typeof value === "number") return value;
  if (typeof value === "string") return cleanText(value);
  return value === null ? "" : `(${quote(seen(value))})`;
}

function isRecord(value: unknown): value is Record<string, unknown> {
  return typeof value === "object" && value !== null && !Array.isArray(value);
}
