import { isBlank, type Row, refuseFile, type Sheet } from "../sheets/sheet.js";
import {
  COLUMNS,
  choiceNumber,
  foldHeader,
  REQUIRED_COLUMNS,
  SHEET_NAMES,
  type TableName,
} from "./headers.js";

export interface Header {
  readonly sheet: Sheet;
  readonly index: number;
  readonly cells: Row;
  /** By our name for a column, where it is. More than one place is ambiguous. */
  readonly columns: ReadonlyMap<string, readonly number[]>;
  readonly missing: readonly string[];
}

export interface HeaderSearch {
  readonly table: TableName;
  readonly named: Readonly<Record<string, string>>;
  /** For a grid: whether a header is the name of a school. */
  readonly isSchool: (header: string) => boolean;
}

/** The table in a file: in the sheet named after it, or else in the one whose header fits. */
export function findHeader(file: string, sheets: readonly Sheet[], search: HeaderSearch): Header {
  const { table } = search;
  const named = sheetsNamed(sheets, table);
  const headers = (named.length > 0 ? named : sheets).flatMap(
    (sheet) => bestHeader(sheet, search) ?? [],
  );
  const [best] = headers.toSorted(byFit);
  if (!best) refuseFile(file, { code: "no-rows", params: { table } });
  if (best.missing.length > 0) refuseHeader(best, table);
  const rivals = headers.filter(
    ({ sheet, missing }) => sheet.name !== undefined && missing.length === 0,
  );
  if (rivals.length > 1) {
    const sheets = rivals.map(({ sheet }) => sheet.name as string);
    refuseFile(file, { code: "rival-sheets", params: { table, sheets } });
  }
  return best;
}

/** Whether a workbook has a table that it need not have. */
export function hasTable(sheets: readonly Sheet[], search: HeaderSearch): boolean {
  const named = sheetsNamed(sheets, search.table);
  if (named.length > 0) return named.some(({ head }) => !head.every(isBlank));
  return sheets.some((sheet) => bestHeader(sheet, search)?.missing.length === 0);
}

function sheetsNamed(sheets: readonly Sheet[], table: TableName): Sheet[] {
  return sheets.filter(({ name }) => SHEET_NAMES[table].test(foldHeader(name ?? "")));
}

/** Title rows may stand above the header. */
function bestHeader(sheet: Sheet, search: HeaderSearch): Header | undefined {
  let best: Header | undefined;
  for (const [index, cells] of sheet.head.entries()) {
    if (isBlank(cells)) continue;
    const columns = matchColumns(cells, search);
    const header = {
      sheet,
      index,
      cells,
      columns,
      missing: missingColumns(cells, columns, search),
    };
    if (header.missing.length === 0) return header;
    if (!best || header.missing.length < best.missing.length) best = header;
  }
  return best;
}

function byFit(first: Header, second: Header): number {
  return (
    first.missing.length - second.missing.length ||
    second.columns.size - first.columns.size ||
    second.cells.length - first.cells.length
  );
}

function matchColumns(cells: Row, { table, named }: HeaderSearch): Map<string, number[]> {
  const folded = cells.map(foldHeader);
  const columns = new Map<string, number[]>();
  const taken = new Set<number>();
  const claim = (name: string, spellings: readonly string[]): void => {
    const places = folded.flatMap((header, column) =>
      spellings.includes(header) && !taken.has(column) ? column : [],
    );
    if (places.length === 0 || columns.has(name)) return;
    columns.set(name, places);
    for (const column of places) taken.add(column);
  };

  for (const [name, header] of Object.entries(named)) {
    const applies =
      Object.hasOwn(COLUMNS[table], name) || (table === "students" && name.startsWith("choice"));
    if (applies) claim(name, [foldHeader(header)]);
  }
  for (const [name, tiers] of Object.entries(COLUMNS[table])) {
    for (const tier of tiers) claim(name, tier.split(" "));
  }
  if (table === "students") {
    cells.forEach((header, column) => {
      const number = taken.has(column) ? undefined : choiceNumber(header);
      if (number !== undefined)
        columns.set(`choice${number}`, [...(columns.get(`choice${number}`) ?? []), column]);
    });
  }
  return columns;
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

function refuseHeader({ sheet, index, cells, missing }: Header, table: TableName): never {
  const headers = cells.filter((cell) => cell !== "");
  return refuseFile(
    sheet.label,
    { code: "missing-columns", params: { table, missing, headers } },
    sheet.firstRow === 0 ? undefined : index + 1,
  );
}
