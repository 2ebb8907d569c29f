import type { Demand } from "@schoolmatch/engine";
import {
  COLUMNS,
  foldHeader,
  NAME_HEADER,
  namesATotal,
  REQUIRED_COLUMNS,
} from "@schoolmatch/engine/light";
import { fetchAs } from "../fetch-data.js";
import { parseCsv } from "./csv.js";

/** The headers of admission rules, in as few bytes as will do. */
const RULE = /^min|reserve|inst.*cap|cap.*inst|fixed|vaste|gu?aran|refused|weiger/i;
const SUMMED = ["capacity", "first_choices", "second_choices"];
/** With fewer, one school may well be as large as all the others. */
const FEWEST_ROWS_WITH_A_SUM = 4;

interface Row {
  readonly origin: { file: string; row: number };
  text(column: string): string;
  /** What is no whole number stays text, for the engine to report. */
  number(column: string): number;
}

export async function fetchDemand(address: string, levelsAddress?: string): Promise<Demand> {
  if (!levelsAddress) return fetchAs(address, JSON.parse);
  // One after the other, so that two faulty files always give the same error.
  const schools = await fetchTable(address, "demand");
  const levels = await fetchTable(levelsAddress, "levels");
  return {
    schools: schools.map(({ text, number, origin }) => ({
      id: text("school"),
      name: text("name"),
      capacity: number("capacity"),
      levels: text("levels")
        .split(/ ?[|,;] ?/)
        .filter(Boolean),
      institution: text("institution"),
      firstChoices: number("first_choices"),
      secondChoices: number("second_choices"),
      thirdChoices: number("third_choices"),
      origin,
    })),
    levels: levels.map(({ text, number, origin }) => ({
      level: text("level"),
      students: number("students"),
      listLength: number("list_length"),
      origin,
    })),
  };
}

async function fetchTable(file: string, table: "demand" | "levels"): Promise<Row[]> {
  const cells = await fetchAs(file, parseCsv);
  const refuse = (row: number, fault: string): never => {
    throw new Error(`${file}, row ${row}: ${fault}`);
  };
  const required = REQUIRED_COLUMNS[table];
  const missingIn = (header: string[]): string[] => {
    const columns = findColumns(header, table);
    return required.filter((name) => !columns[name]?.length);
  };
  // A title may stand above the header.
  const missing = cells.slice(0, 20).map(missingIn);
  const fewest = Math.min(...missing.map(({ length }) => length));
  const top = missing.findIndex(({ length }) => length === fewest);
  const header = cells[top];
  const columns = findColumns(header, table);

  if (fewest > 0)
    refuse(
      top + 1,
      `The header lacks ${missing[top].join(", ")}. It has: ${header.join(", ").slice(0, 200)}`,
    );
  const rule = header.find((name) => RULE.test(name));
  if (rule)
    refuse(top + 1, `The widget cannot keep the rule "${rule}". Use the page or the command.`);
  for (const [name, places] of Object.entries(columns))
    if (places.length > 1) refuse(top + 1, `Two columns are for ${name}. Remove one.`);

  const rows = cells.flatMap((row, index): Row[] => {
    if (index <= top || !row.some(Boolean)) return [];
    if (row.slice(header.findLastIndex(Boolean) + 1).some(Boolean))
      refuse(
        index + 1,
        "It has more cells than the header. Put quotes round a cell with a separator.",
      );
    const text = (column: string): string =>
      (row[columns[column][0]] ?? "").replace(/^([-–—]+|n\/a|n\.?v\.?t\.?)$/i, "");
    const number = (column: string): number => wholeNumberIn(text(column)) as number;
    return [{ origin: { file, row: index + 1 }, text, number }];
  });
  if (rows.length === 0) refuse(top + 1, "There is only a header. Add the rows.");
  const total = rows.find(
    (row) => namesATotal(row.text(required[0])) || (table === "demand" && isSum(row, rows)),
  );
  if (total) refuse(total.origin.row, "This is a row of totals. Remove it.");
  return rows;
}

/** "2.407" can only be thousands, since it is a count. "2.000" may be either, and so stays text. */
function wholeNumberIn(cell: string): number | string {
  const isGrouped = /^[1-9]\d{0,2}( \d{3}|[.,](?!000)\d{3})$/.test(cell);
  const digits = isGrouped ? cell.replace(/\D/, "") : cell.replace(/[.,]00?$/, "");
  return /^\d+$/.test(digits) ? Number(digits) : cell;
}

/** By the command's own spellings, of which an earlier tier wins. */
function findColumns(header: string[], table: "demand" | "levels"): Record<string, number[]> {
  const folded = header.map(foldHeader);
  const placesOf = (isIt: (title: string, place: number) => boolean): number[] =>
    [...folded.keys()].filter((place) => isIt(folded[place], place));
  const columns: Record<string, number[]> = {};
  for (const [name, tiers] of Object.entries<readonly string[]>(COLUMNS[table])) {
    const found = tiers.map((tier) => placesOf((title) => tier.split(" ").includes(title)));
    columns[name] = found.find(({ length }) => length > 0) ?? [];
  }
  const names = placesOf(
    (title, place) => NAME_HEADER.test(title) && place !== columns.school?.[0],
  );
  return { ...columns, name: names.slice(0, 1) };
}

/** Whatever it is called. */
function isSum(row: Row, rows: readonly Row[]): boolean {
  const isHalf = (column: string): boolean =>
    2 * row.number(column) === rows.reduce((sum, { number }) => sum + number(column), 0);
  return (
    rows.length >= FEWEST_ROWS_WITH_A_SUM && row.number("capacity") > 0 && SUMMED.every(isHalf)
  );
}
