// Lists with a column for each choice.

import { closestName } from "../../base/text.js";
import type { FileFault } from "../sheets/sheet.js";
import type { SchoolNames } from "../tables/school-names.js";
import { areExclusive, type Column, saysSomething } from "./column.js";
import { isNumber } from "./hints.js";
import { numbersIn, stemOf } from "./numbering.js";
import { type Evidence, type Fit, openColumns, rivalColumns } from "./plan.js";
import { columnsThatMayTie } from "./tied-columns.js";
import { addInOrder, doubtOf, type Ranks, repeating } from "./unnumbered-choices.js";

/** The columns that are full of schools. Beside numbered choices, other numbers are not taken for schools. */
export function schoolColumns(evidence: Evidence, mayTie?: ReadonlySet<Column>): Column[] {
  const { names } = evidence;
  const full = openColumns(evidence).filter((column) =>
    column.mostly(mayTie?.has(column) ? names.hasAll : names.has),
  );
  let isAnyPlaced: boolean | undefined;
  const somePlaced = (): boolean =>
    (isAnyPlaced ??= full.some((column) => placesOf(column).length > 0));
  return full.filter(
    (column) =>
      !column.mostly((text) => isNumber(text) && names.has(text)) ||
      column.says("choice") ||
      placesOf(column).length > 0 ||
      (!somePlaced() && !column.says("serial") && !column.says("studentNumber")),
  );
}

export function fitChoiceColumns(evidence: Evidence): Fit | undefined {
  const { names } = evidence;
  const ranks: Ranks = new Map();
  for (const [name, columns] of evidence.known) {
    const number = /^choice(\d+)$/.exec(name)?.[1];
    if (number !== undefined) for (const column of columns) ranks.set(column, Number(number));
  }
  const mayTie = columnsThatMayTie(evidence);
  const full = schoolColumns(evidence, mayTie).filter((column) => !ranks.has(column));
  addPlaces(ranks, full);
  addSparse(ranks, evidence);
  const hinted = ranks.size > 0;
  const rest = full.filter((column) => !ranks.has(column));
  const doubt = hinted ? addBeside(ranks, rest, names) : addInOrder(ranks, rest, evidence);
  if (ranks.size === 0) return undefined;

  const shift = [...ranks.values()].includes(0) ? 1 : 0;
  const choices = [...ranks].map(([{ index }, rank]) => ({ column: index, rank: rank + shift }));
  return {
    plan: { layout: "columns", choices: choices.sort((one, other) => one.rank - other.rank) },
    score: [...ranks.keys()].reduce(
      (sum, column) => sum + scoreOf(column, mayTie.has(column) ? names.hasAll : names.has),
      0,
    ),
    hinted,
    doubt: doubt ?? rivals(ranks),
  };
}

export function scoreOf(column: Column, isRead: (text: string) => boolean): number {
  return column.count(isRead) - column.count((text) => !isRead(text) && saysSomething(text));
}

/** The "1st reserve" comes after the choices. */
function placesOf(column: Column): readonly number[] {
  return column.says("fallback") && !column.says("choice") ? [] : numbersIn(column.header).places;
}

function holdersOf(ranks: Ranks, rank: number): Column[] {
  return [...ranks.keys()].filter((column) => ranks.get(column) === rank);
}

/** Columns of schools whose header gives their place. One that names two places gets the free one. */
function addPlaces(ranks: Ranks, full: readonly Column[]): void {
  const known = new Set(ranks.keys());
  const numbered = full.filter((column) => placesOf(column).length > 0);
  const elsewhere = (column: Column): number => Number(column.says("otherSchool"));
  numbered.sort(
    (one, other) =>
      elsewhere(one) - elsewhere(other) || placesOf(one).length - placesOf(other).length,
  );
  for (const column of numbered) {
    const places = placesOf(column);
    const rank = places.find((place) => holdersOf(ranks, place).length === 0) ?? places[0];
    const holders = holdersOf(ranks, rank);
    // Such as "First choice last year" beside "First choice", or "Sibling's school 3" after two choices.
    const givesWay =
      holders.length > 0
        ? !areExclusive([column, ...holders]) &&
          holders.some((holder) => known.has(holder) || elsewhere(holder) < elsewhere(column))
        : ranks.size > 0 && elsewhere(column) > 0 && !column.says("choice");
    if (!givesWay) ranks.set(column, rank);
  }
}

/** A choice that nobody filled in, or in which every name is misspelt, must not be passed over. */
function addSparse(ranks: Ranks, evidence: Evidence): void {
  const unplaced = openColumns(evidence).filter((column) => !ranks.has(column));
  if (unplaced.length === 0) return;
  const stems = new Set([...ranks.keys()].map(({ header }) => stemOf(header)));
  const { names } = evidence;
  const isClose = (text: string): boolean => closestName(text, names.byId.keys()) !== undefined;
  for (const column of unplaced) {
    const [rank] = placesOf(column);
    if (rank === undefined || holdersOf(ranks, rank).length > 0) continue;
    const fits =
      stems.has(stemOf(column.header)) ||
      (column.says("choice") &&
        !column.says("reason") &&
        (stems.size === 0 ||
          column.count(saysSomething) === 0 ||
          [...column.counts.keys()].slice(0, 20).some(isClose)));
    if (fits) ranks.set(column, rank);
  }
}

/** Beside numbered choices, another column of schools counts only if its header makes it the first or last. */
function addBeside(
  ranks: Ranks,
  rest: readonly Column[],
  names: SchoolNames,
): FileFault | undefined {
  for (const column of rest) {
    if (column.says("otherSchool") || placesOf(column).length > 0) continue;
    const chosen = [...ranks.keys()];
    const [least, most] = [Math.min(...ranks.values()), Math.max(...ranks.values())];
    const alike = chosen.some(({ header }) => stemOf(header) === stemOf(column.header));
    const [number] = numbersIn(column.header).others;
    const before = chosen.every(({ index }) => index > column.index);
    const after = chosen.every(({ index }) => index < column.index);
    const apart = !repeating([column, ...chosen], names).includes(column);
    if (before && least === 2 && (alike || column.says("choice"))) ranks.set(column, 1);
    else if (before && (least === 2 || (alike && apart)))
      return doubtOf(column, [column, ...chosen]);
    else if (after && apart && (number === most + 1 || column.says("fallback") || alike))
      ranks.set(column, most + 1);
  }
  return undefined;
}

/** Sections of a form may each have a first choice, if nobody fills in two. */
function rivals(ranks: Ranks): FileFault | undefined {
  for (const rank of new Set(ranks.values())) {
    const holders = holdersOf(ranks, rank);
    if (holders.length > 1 && !areExclusive(holders)) return rivalColumns(`choice${rank}`, holders);
  }
  return undefined;
}
