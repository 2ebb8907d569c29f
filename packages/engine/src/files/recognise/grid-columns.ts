// Lists as a grid: a column for each school, holding its rank or score.

import { closestName } from "../../base/text.js";
import type { FileFault } from "../sheets/sheet.js";
import type { SchoolNames } from "../tables/school-names.js";
import { type Column, saysSomething } from "./column.js";
import { isNumber } from "./hints.js";
import { rankIn, scoreIn } from "./numbering.js";
import { type Evidence, type Fit, openColumns } from "./plan.js";
import { onlyTick } from "./ticks.js";

/** A form puts its question in front: "Rank the schools [North]". */
export function withoutQuestion(header: string): string {
  return /\[([^[\]]+)\]$/.exec(header)?.[1].trim() ?? header;
}

export function schoolInHeader(header: string, names: SchoolNames): string | undefined {
  return names.find(header) ?? names.find(withoutQuestion(header));
}

/** Also "Rank them - 101", for a name that is too short to be looked for among other words. */
export function schoolsMentioned(header: string, names: SchoolNames): string[] {
  const found = names.within(header);
  const last = names.find(/ [-–] (.+)$/.exec(header)?.[1] ?? "");
  return found.length === 0 && last !== undefined ? [last] : found;
}

/** Whether a cell is a rank or a score. "School 2" would pass for a rank, but is more often a name. */
export function isMark(text: string): boolean {
  return !/^school/i.test(text) && (rankIn(text) ?? scoreIn(text)) !== undefined;
}

export function fitGrid(evidence: Evidence): Fit | undefined {
  const { columns, names } = evidence;
  const open = openColumns(evidence);
  const schools = new Map<Column, string>();
  for (const column of columns) {
    const school = schoolInHeader(column.header, names);
    if (school === undefined || isOfSchools(column, names)) continue;
    // A school may have the name of one of our columns, such as "Groep".
    if (open.includes(column) || column.mostly(isMark)) schools.set(column, school);
  }
  addContained(schools, open, names);
  if (schools.size === 0) return undefined;
  const tick = onlyTick([...schools.keys()]);
  const marks = [...schools.keys()].reduce(
    (sum, column) =>
      sum +
      column.count((text) => isMark(text) && saysSomething(text)) -
      column.count((text) => !isMark(text) && saysSomething(text)),
    0,
  );
  const doubt = numbersOfChoices([...schools.keys()], names);
  addUnknown(schools, open, names, tick);
  const found = [...schools].map(([{ index }, school]) => ({ column: index, school }));
  return {
    plan: { layout: "grid", schools: found.sort((one, other) => one.column - other.column), tick },
    // A form may also have students tick the schools that they visited, so any ranking goes first.
    score: tick === undefined ? marks : 0,
    hinted: ![...schools.keys()].some(({ header }) => isNumber(header)),
    doubt,
  };
}

function isOfSchools(column: Column, names: SchoolNames): boolean {
  return column.mostly((text) => names.has(text) && !isNumber(text));
}

/** Headers with more than the name, such as "Rank them - North (room 2)". */
function addContained(
  schools: Map<Column, string>,
  open: readonly Column[],
  names: SchoolNames,
): void {
  const named = new Set(schools.values());
  const mentions = open
    .filter((column) => !schools.has(column))
    .map((column) => ({ column, found: schoolsMentioned(column.header, names) }))
    .filter(
      ({ column, found }) =>
        found.length > 0 &&
        !isOfSchools(column, names) &&
        (column.count(saysSomething) === 0 ||
          column.mostly(isMark) ||
          onlyTick([column]) !== undefined),
    );
  // A name that most headers have is part of the question.
  const isShared = (school: string): boolean =>
    mentions.filter(({ found }) => found.includes(school)).length > 1;
  for (const { column, found } of mentions) {
    const own = found.length > 1 ? found.filter((school) => !isShared(school)) : found;
    const [school] = own.length > 0 ? own : found.slice(-1);
    if (school !== undefined && own.length < 2 && !named.has(school)) schools.set(column, school);
  }
}

/** Schools that are misspelt or unknown are read as such, so that the checks report them. */
function addUnknown(
  schools: Map<Column, string>,
  open: readonly Column[],
  names: SchoolNames,
  tick: string | undefined,
): void {
  const known = [...schools.keys()];
  const listed = new Set(schools.values());
  const unlisted = [...names.byId.keys()].filter((school) => !listed.has(school));
  const questionOf = ({ header }: Column): string =>
    header.replace(/(?:\[[^[\]]+\]|(?<= - ).*)$/, "");
  const questions = new Set(
    known.filter((column) => questionOf(column) !== column.header).map(questionOf),
  );
  for (const column of open) {
    if (schools.has(column) || column.header === "") continue;
    if (tick === undefined ? !column.mostly(isMark) : onlyTick([column]) !== tick) continue;
    const asked = questionOf(column) !== column.header && questions.has(questionOf(column));
    const name = withoutQuestion(column.header);
    if (
      asked ||
      closestName(name, unlisted) !== undefined ||
      rankFit(column, known) === "fills gaps"
    )
      schools.set(column, name);
  }
}

/** How a column's numbers go with the ranks of a grid. Those that only follow them may be anything. */
export function rankFit(
  column: Column,
  grid: readonly Column[],
): "fills gaps" | "follows" | "none" {
  let fit: "fills gaps" | "follows" | "none" = "none";
  for (const row of column.rows) {
    if (!saysSomething(column.in(row))) continue;
    const rank = rankIn(column.in(row));
    const taken = grid.flatMap((other) => rankIn(other.in(row)) ?? []);
    if (rank === undefined || taken.includes(rank) || rank > row.length) return "none";
    if (taken.some((other) => other > rank && other <= row.length)) fit = "fills gaps";
    else if (fit === "none") fit = "follows";
  }
  return fit;
}

export function hasTies({ plan }: Fit, { columns }: Evidence): boolean {
  const grid = plan.layout === "grid" ? plan.schools : [];
  return columns[0].rows.some((row) => {
    const ranks = grid.flatMap(({ column }) => rankIn(row[column] ?? "") ?? []);
    return new Set(ranks).size < ranks.length;
  });
}

/** With schools that are numbers, "1, 2, 3" above some of them may number the choices. */
function numbersOfChoices(grid: readonly Column[], names: SchoolNames): FileFault | undefined {
  const mayBe =
    grid.every(
      (column, place) =>
        Number(withoutQuestion(column.header)) === place + 1 && column.mostly(names.has),
    ) &&
    grid.some(
      (column) => column.count((text) => names.has(text) && Number(text) > grid.length) > 0,
    );
  return mayBe
    ? { code: "grid-or-choices", params: { columns: grid.map(({ location }) => location) } }
    : undefined;
}
