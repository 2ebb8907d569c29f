import { foldName } from "../../base/text.js";
import { refuseSheet } from "../sheets/refuse-sheet.js";
import { type Cell, isBlank, type Row, refuseFile, type Sheet } from "../sheets/sheet.js";
import { columnDetails, columnNamed } from "./column-names.js";
import {
  allSpellings,
  COLUMNS,
  choiceNumber,
  columnLetters,
  foldHeader,
  REQUIRED_COLUMNS,
  SHEET_NAMES,
  type TableName,
} from "./headers.js";
import { isRuleColumn, ruleIn } from "./rule-headers.js";
import { DEMAND_COLUMNS, REQUIRED_DEMAND_COLUMNS, type Spellings } from "./spellings.js";

export interface Header {
  readonly table: TableName;
  readonly sheet: Sheet;
  readonly index: number;
  readonly cells: Row;
  /** By our name for a column, where it is. More than one place is ambiguous. */
  readonly columns: ReadonlyMap<string, readonly number[]>;
  /** The columns that the user named. An id or a school's name may be given as several. */
  readonly given: ReadonlyMap<string, readonly number[]>;
  readonly ignored: readonly number[];
  readonly missing: readonly string[];
}

export interface HeaderSearch {
  readonly table: TableName;
  readonly named: Readonly<Record<string, string>>;
  readonly ignore?: readonly string[];

  /** For a grid: whether a header is the name of a school. */
  readonly isSchool: (header: string) => boolean;
}

const ALL_SPELLINGS: ReadonlySet<string> = /* @__PURE__ */ allSpellings();

/** The table in a file: in the sheet named after it, or else in the one whose header fits. */
export function findHeader(file: string, sheets: readonly Sheet[], search: HeaderSearch): Header {
  const { table } = search;
  const named = sheetsNamed(sheets, table);
  const pool = named.length > 0 ? named : sheets;
  const worded = pool.filter((sheet) => isWorded(sheet, search));
  const headers = (worded.length > 0 ? worded : pool).flatMap(
    (sheet) => bestHeader(sheet, search) ?? [],
  );
  const best = fittest(file, table, headers);
  const rivals = headers.filter(
    ({ sheet, missing }) => sheet.name !== undefined && missing.length === 0,
  );
  if (rivals.length > 1) {
    const sheets = rivals.map(({ sheet }) => sheet.name as string);
    refuseFile(file, { code: "rival-sheets", params: { table, sheets } });
  }
  return best;
}

/** In the readings of a CSV file, by our spellings alone. For the widget, which has no options and no workbooks. */
export function findDemandHeader(
  file: string,
  sheets: readonly Sheet[],
  table: keyof typeof DEMAND_COLUMNS,
): Header {
  const headers = sheets.flatMap((sheet) =>
    sheet.head.map((cells, index): Header => {
      const columns = new Map<string, readonly number[]>();
      claimColumns(cells, DEMAND_COLUMNS[table], columns, new Set());
      const missing = REQUIRED_DEMAND_COLUMNS[table].filter((name) => !columns.has(name));
      return { table, sheet, index, cells, columns, given: new Map(), ignored: [], missing };
    }),
  );
  return fittest(
    file,
    table,
    headers.filter(({ cells }) => !isBlank(cells)),
  );
}

function fittest(file: string, table: TableName, headers: readonly Header[]): Header {
  const [best] = headers.toSorted(byFit);
  if (!best) refuseSheet(file, { code: "no-rows", params: { table } });
  if (best.missing.length > 0) refuseHeader(best, table);
  return best;
}

/** Whether a workbook has a table that it need not have. */
export function hasTable(sheets: readonly Sheet[], search: HeaderSearch): boolean {
  const named = sheetsNamed(sheets, search.table);
  if (named.length > 0) return named.some(({ head }) => !head.every(isBlank));
  return sheets.some((sheet) => isWorded(sheet, search));
}

/** Whether a row of the sheet names all that the table needs, in our words or the user's. */
export function isWorded(sheet: Sheet, search: HeaderSearch): boolean {
  const hasNames = Object.keys(search.named).length > 0;
  return sheet.head.some(
    (cells, index) =>
      (hasNames ? !isBlank(cells) : cells.some(isOurWord)) &&
      headerOf(sheet, { index, cells }, search).missing.length === 0,
  );
}

/** Most rows that are tried are no header, and this shows it sooner than `headerOf`. */
function isOurWord(cell: Cell): boolean {
  return ALL_SPELLINGS.has(foldHeader(cell));
}

export function sheetsNamed(sheets: readonly Sheet[], table: TableName): Sheet[] {
  return sheets.filter(({ name }) => SHEET_NAMES[table].test(foldHeader(name ?? "")));
}

/** Title rows may stand above the header. */
export function bestHeader(sheet: Sheet, search: HeaderSearch): Header | undefined {
  let best: Header | undefined;
  for (const [index, cells] of sheet.head.entries()) {
    if (isBlank(cells)) continue;
    const header = headerOf(sheet, { index, cells }, search);
    if (header.missing.length === 0) return header;
    if (!best || header.missing.length < best.missing.length) best = header;
  }
  return best;
}

/** The columns that a row's words name. */
export function headerOf(
  sheet: Sheet,
  { index, cells }: Pick<Header, "index" | "cells">,
  search: HeaderSearch,
): Header {
  const ignored = (search.ignore ?? []).flatMap((text) => ignoredBy(text, cells, search.table));
  const kept = cells.map((cell, column) => (ignored.includes(column) ? "" : cell));
  const given = givenColumns(kept, search);
  const columns = matchColumns(kept, given, search);
  return {
    table: search.table,
    sheet,
    index,
    cells,
    columns,
    given,
    ignored,
    missing: missingColumns(kept, columns, search),
  };
}

/** The columns that a user means by a header, or by "column D" where the header does not tell them apart. */
export function placesOf(cells: Row, header: string): number[] {
  const folded = foldHeader(header);
  const placesWhere = (test: (cell: Cell, column: number) => boolean): number[] =>
    cells.flatMap((cell, column) => (test(cell, column) ? column : []));
  const places = placesWhere((cell) =>
    folded === "" ? cell !== "" && cell === header : foldHeader(cell) === folded,
  );
  return places.length > 0
    ? places
    : placesWhere((_, column) => folded === `column${columnLetters(column).toLowerCase()}`);
}

/** The columns that an entry of `ignore` leaves out. It holds for all tables, unless it starts as "students:". */
export function ignoredBy(text: string, cells: Row, table: TableName): number[] {
  const own = text.startsWith(`${table}:`) ? placesOf(cells, text.slice(table.length + 1)) : [];
  return own.length > 0 ? own : placesOf(cells, text);
}

function givenColumns(cells: Row, { table, named }: HeaderSearch): Map<string, number[]> {
  const given = new Map<string, number[]>();
  for (const [typed, header] of Object.entries(named)) {
    const name = columnNamed(typed, table);
    if (name === undefined) continue;
    const taken = [...given.values()].flat();
    const places = placesOf(cells, header);
    const whole = places.length > 1 ? places.filter((place) => !taken.includes(place)) : places;
    const parts = header.split("+").map((part) => placesOf(cells, part));
    const mayJoin =
      (table === "students" && name === "student") || (table === "schools" && name === "school");
    if (whole.length > 0) given.set(name, whole);
    else if (mayJoin && parts.length > 1 && parts.every(({ length }) => length === 1))
      given.set(name, parts.flat());
  }
  return given;
}

function byFit(first: Header, second: Header): number {
  return (
    first.missing.length - second.missing.length ||
    second.columns.size - first.columns.size ||
    second.cells.length - first.cells.length
  );
}

function matchColumns(
  cells: Row,
  given: Header["given"],
  { table }: HeaderSearch,
): Map<string, readonly number[]> {
  const columns = new Map(given);
  const replacing = [...given].flatMap(([name, places]) =>
    places.filter((column) => !isSecondRole(name, cells[column] ?? "", table)),
  );
  const taken = new Set(replacing);
  claimColumns(cells, COLUMNS[table], columns, taken);
  cells.forEach((header, column) => {
    const rule = taken.has(column) ? undefined : ruleIn(header, table);
    if (rule === undefined) return;
    // Two spellings of one group are rivals.
    const name = [...columns.keys()].find((other) => foldName(other) === foldName(rule)) ?? rule;
    if (given.has(name)) return;
    columns.set(name, [...(columns.get(name) ?? []), column]);
    taken.add(column);
  });
  if (table === "students") {
    cells.forEach((header, column) => {
      const number = taken.has(column) ? undefined : choiceNumber(header);
      if (number !== undefined)
        columns.set(`choice${number}`, [...(columns.get(`choice${number}`) ?? []), column]);
    });
  }
  return columns;
}

/** Adds to `columns` each that it lacks, at the places that are not yet `taken`. */
function claimColumns(
  cells: Row,
  wanted: Readonly<Record<string, Spellings>>,
  columns: Map<string, readonly number[]>,
  taken: Set<number>,
): void {
  const folded = cells.map(foldHeader);
  for (const [name, tiers] of Object.entries(wanted)) {
    for (const tier of tiers) {
      const spellings = tier.split(" ");
      if (columns.has(name) || !spellings.some((spelling) => folded.includes(spelling))) continue;
      const places = folded.flatMap((header, column) =>
        spellings.includes(header) && !taken.has(column) ? column : [],
      );
      if (places.length > 0) columns.set(name, places);
      for (const column of places) taken.add(column);
    }
  }
}

/** A detail comes on top of what the header says. A rule given for another rule's column only corrects it. */
function isSecondRole(name: string, header: Cell, table: TableName): boolean {
  if (table !== "students" && table !== "schools") return false;
  if (isRuleColumn(name, table)) return ruleIn(header, table) === undefined;
  return columnDetails(table).some((detail) => detail === name);
}

function missingColumns(cells: Row, columns: Header["columns"], search: HeaderSearch): string[] {
  const missing = REQUIRED_COLUMNS[search.table].filter((name) => !columns.has(name));
  if (search.table !== "students") return missing;
  const hasLists =
    [...columns.keys()].some((name) => name.startsWith("choice")) ||
    (columns.has("school") && columns.has("rank")) ||
    (missing.length === 0 && cells.some((header) => search.isSchool(String(header))));
  return hasLists ? missing : [...missing, "choice1"];
}

export function refuseHeader({ sheet, index, cells, missing }: Header, table: TableName): never {
  const headers = cells.filter((cell) => cell !== "");
  return refuseSheet(
    sheet.label,
    { code: "missing-columns", params: { table, missing, headers } },
    headerRow({ sheet, index }),
  );
}

/** Where to report a fault of the header: row 1 if there is none, and no row in JSON. */
export function headerRow({ sheet, index }: Pick<Header, "sheet" | "index">): number | undefined {
  return sheet.firstRow === 0 ? undefined : Math.max(index, 0) + 1;
}
