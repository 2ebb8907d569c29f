import { formatCount, quote } from "../../base/text.js";
import { requireVersion } from "../../problem/format-version.js";
import { MAX_CELLS } from "../limits.js";
import { type Cell, cleanText, refuse, type Sheet, sheetOfRows } from "./sheet.js";

/** The newest version of our JSON input and allocation formats. */
export const JSON_VERSION = 1;

const SHAPE =
  'Give an array of objects, or an object of such arrays: { "schools": […], "students": […] }.';

/** An array of records becomes one sheet, and an object of arrays a sheet for each. Row n is record n. */
export function jsonSheets(file: string, text: string): Sheet[] {
  const root = parseJson(file, text);
  if (Array.isArray(root)) return [toSheet(file, undefined, root)];
  if (!isRecord(root)) refuse(file, `It holds ${quote(root)}.`, SHAPE);
  if (root.version !== undefined) requireVersion(root.version, JSON_VERSION, { file });
  const sheets = Object.entries(root).flatMap(([name, records]) =>
    Array.isArray(records) ? [toSheet(`${file}, ${quote(name)}`, name, records)] : [],
  );
  return sheets.length > 0 ? sheets : refuse(file, "It holds no table.", SHAPE);
}

export function parseJson(file: string, text: string): unknown {
  try {
    return JSON.parse(text);
  } catch (error) {
    const position = /position (\d+)/.exec(String(error))?.[1];
    const line =
      position === undefined ? undefined : text.slice(0, Number(position)).split("\n").length;
    return refuse(file, `It is not valid JSON (${(error as Error).message}).`, "Correct it.", line);
  }
}

function toSheet(label: string, name: string | undefined, records: unknown[]): Sheet {
  const columnOf = new Map<string, number>();
  const rows = records.map((record, index) => {
    if (!isRecord(record))
      refuse(label, `It is ${quote(record)}, not an object.`, SHAPE, index + 1);
    const row: Cell[] = [];
    for (const [header, value] of flatten(record)) {
      const column = columnOf.get(header) ?? columnOf.size;
      columnOf.set(header, column);
      while (row.length < column) row.push("");
      row[column] = toCell(value);
    }
    if (columnOf.size * (index + 1) > MAX_CELLS) {
      refuse(label, `It has more than ${formatCount(MAX_CELLS)} cells.`, "Save it as CSV.");
    }
    return row;
  });
  return sheetOfRows(label, name, 0, [[...columnOf.keys()], ...rows]);
}

/** A list of choices becomes numbered columns, as in a wide CSV file. */
function flatten(record: Record<string, unknown>): [string, unknown][] {
  return Object.entries(record).flatMap(([key, value]): [string, unknown][] => {
    if (key === "origin" && isRecord(value)) return [];
    if (key === "extra" && isRecord(value)) return Object.entries(value);
    if (!Array.isArray(value)) return [[key, value]];
    if (!/^(choices|keuzes|preferences|voorkeuren)$/i.test(key))
      return [[key, value.map(toCell).join("|")]];
    return (value.length > 0 ? value : [""]).map((choice, index) => [`choice${index + 1}`, choice]);
  });
}

function toCell(value: unknown): Cell {
  if (typeof value === "number") return value;
  if (typeof value === "string") return cleanText(value);
  return value === null ? "" : `(${quote(value)})`;
}

function isRecord(value: unknown): value is Record<string, unknown> {
  return typeof value === "object" && value !== null && !Array.isArray(value);
}
