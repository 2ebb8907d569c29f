import { closestName } from "../../base/text.js";
import type { Origin } from "../../problem/input.js";
import type { Cell, Row } from "../sheets/sheet.js";
import { choiceNumber, foldHeader } from "./headers.js";
import type { SchoolNames } from "./school-names.js";
import { cellAt, meansNothing, type Table, textAt } from "./table.js";

export interface RankedChoice {
  readonly school: string;
  readonly rank: number;
  readonly row: number;
}

/** How a students table holds the lists. */
export interface ListLayout {
  /** Whether a student has a row for each choice. */
  readonly long: boolean;
  choicesIn(row: Row, origin: Origin): RankedChoice[];
}

export function detectLayout(table: Table, names: SchoolNames): ListLayout {
  const { columns } = table.header;
  if ([...columns.keys()].some((name) => name.startsWith("choice")))
    return wideLayout(table, names);
  if (columns.has("school") && columns.has("rank")) return longLayout(table, names);
  return gridLayout(table, names);
}

/** A form puts its question in front: "Rank the schools [North]". */
export function schoolInHeader(header: string, names: SchoolNames): string | undefined {
  return names.find(header) ?? names.find(withoutQuestion(header));
}

/** A column for each rank, holding a school. */
function wideLayout(table: Table, names: SchoolNames): ListLayout {
  const numbers = [...table.header.columns.keys()]
    .filter((name) => name.startsWith("choice"))
    .map((name) => Number(name.slice("choice".length)));
  const columns = numbers.map((number) => table.column(`choice${number}`));
  refuseMisspeltChoice(table, numbers, columns);
  const shift = numbers.includes(0) ? 1 : 0;
  return {
    long: false,
    choicesIn(row, origin) {
      const choices: RankedChoice[] = [];
      for (let index = 0; index < columns.length; index++) {
        const school = names.resolve(textAt(row, columns[index]));
        if (school !== undefined)
          choices.push({ school, rank: numbers[index] + shift, row: origin.row });
      }
      return choices;
    },
  };
}

/** Leaving "chioce3" unread would move every later choice up. */
function refuseMisspeltChoice(
  table: Table,
  numbers: number[],
  columns: (number | undefined)[],
): void {
  const stem = (header: Cell): string => foldHeader(header).replace(/\d/g, "");
  const stems = columns.map((column) => stem(cellAt(table.header.cells, column)));
  for (const { column, title } of table.unused()) {
    const number = Number(/\d+/.exec(title)?.[0]);
    if (Number.isNaN(number) || numbers.includes(number) || !closestName(stem(title), stems))
      continue;
    table.refuseHeader({
      code: "misspelt-choice-header",
      params: { column: table.locate(column), number },
    });
  }
}

/** A row for each choice: student, school, rank. */
function longLayout(table: Table, names: SchoolNames): ListLayout {
  const [schoolColumn, rankColumn] = [table.column("school"), table.column("rank")];
  return {
    long: true,
    choicesIn(row, origin) {
      const school = names.resolve(textAt(row, schoolColumn));
      return school === undefined
        ? []
        : rankedChoice(table, school, cellAt(row, rankColumn), origin);
    },
  };
}

/** A column for each school, holding its rank. */
function gridLayout(table: Table, names: SchoolNames): ListLayout {
  const columns = table.unused().flatMap(({ column, title }) => {
    const school = schoolInHeader(title, names);
    return school === undefined ? [] : { column: table.use(column), school };
  });
  columns.push(
    ...unknownSchoolColumns(
      table,
      columns.map(({ column }) => column),
    ),
  );
  return {
    long: false,
    choicesIn: (row, origin) =>
      columns.flatMap(({ column, school }) =>
        meansNothing(textAt(row, column)) ? [] : rankedChoice(table, school, row[column], origin),
      ),
  };
}

/**
 * Other columns whose every value is a rank that its row lacks. They are schools that are misspelt or
 * unknown, and are read as such so that the checks report them.
 */
function unknownSchoolColumns(
  table: Table,
  known: readonly number[],
): { column: number; school: string }[] {
  const others = table.unused().map((other) => ({ ...other, ranks: 0, fits: true }));
  if (others.length === 0) return [];
  table.header.sheet.forEachRow((row, index) => {
    if (index <= table.header.index) return;
    const taken = new Set(known.map((column) => parseRank(cellAt(row, column))));
    taken.delete(undefined);
    for (const other of others) {
      if (!other.fits || meansNothing(textAt(row, other.column))) continue;
      const rank = parseRank(row[other.column]);
      other.fits = rank !== undefined && !taken.has(rank) && rank <= taken.size + others.length;
      other.ranks++;
    }
  });
  return others
    .filter(({ fits, ranks }) => fits && ranks > 0)
    .map(({ column, title }) => ({ column: table.use(column), school: withoutQuestion(title) }));
}

function withoutQuestion(header: string): string {
  return /\[([^[\]]+)\]$/.exec(header)?.[1].trim() ?? header;
}

function rankedChoice(table: Table, school: string, cell: Cell, origin: Origin): RankedChoice[] {
  const rank = parseRank(cell);
  if (rank !== undefined) return [{ school, rank, row: origin.row }];
  table.reading.report(origin, { code: "bad-rank", params: { school, value: cell } });
  return [];
}

function parseRank(cell: Cell): number | undefined {
  if (cell === "") return undefined;
  const digits = /^(\d+)(?:[.,]0{0,2}|st|nd|rd|th|e|de|ste)?$/i.exec(String(cell))?.[1];
  const rank = digits === undefined ? choiceNumber(cell) : Number(digits);
  return rank !== undefined && rank >= 1 ? rank : undefined;
}
