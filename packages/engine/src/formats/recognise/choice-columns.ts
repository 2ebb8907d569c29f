// Lists with a column for each choice.
import { closestName } from "../../base/text.js";
import type { FileFault } from "../sheets/sheet.js";
import type { SchoolNames } from "../tables/school-names.js";
import { areExclusive, type Column, saysSomething } from "./column.js";
import { isNumber } from "./hints.js";
import { numbersIn, stemOf } from "./numbering.js";
import { type Evidence, type Fit, openColumns } from "./plan.js";

type Ranks = Map<Column, number>;

/** The columns that are full of schools. Beside numbered choices, other numbers are not taken for schools. */
export function schoolColumns(evidence: Evidence): Column[] {
  const { names } = evidence;
  const full = openColumns(evidence).filter((column) => column.mostly(names.has));
  const somePlaced = full.some((column) => placesOf(column).length > 0);
  return full.filter(
    (column) =>
      !column.mostly(isNumber) ||
      column.says("choice") ||
      placesOf(column).length > 0 ||
      (!somePlaced && !column.says("serial") && !column.says("studentNumber")),
  );
}

export function fitChoiceColumns(evidence: Evidence): Fit | undefined {
  const ranks: Ranks = new Map();
  for (const [name, columns] of evidence.known) {
    const number = /^choice(\d+)$/.exec(name)?.[1];
    if (number !== undefined) for (const column of columns) ranks.set(column, Number(number));
  }
  const full = schoolColumns(evidence).filter((column) => !ranks.has(column));
  addPlaces(ranks, full);
  addSparse(ranks, evidence);
  const hinted = ranks.size > 0;
  const rest = full.filter((column) => !ranks.has(column));
  const doubt = hinted ? addBeside(ranks, rest, evidence.names) : addInOrder(ranks, rest, evidence);
  if (ranks.size === 0) return undefined;

  const shift = [...ranks.values()].includes(0) ? 1 : 0;
  const choices = [...ranks].map(([{ index }, rank]) => ({ column: index, rank: rank + shift }));
  return {
    plan: { layout: "columns", choices: choices.sort((one, other) => one.rank - other.rank) },
    score: [...ranks.keys()].reduce((sum, column) => sum + scoreOf(column, evidence.names), 0),
    hinted,
    doubt: doubt ?? rivals(ranks),
  };
}

export function scoreOf(column: Column, names: SchoolNames): number {
  return column.count(names.has) - column.count((text) => !names.has(text) && saysSomething(text));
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
  const stems = new Set([...ranks.keys()].map(({ header }) => stemOf(header)));
  const { names } = evidence;
  const isClose = (text: string): boolean => closestName(text, names.byId.keys()) !== undefined;
  for (const column of openColumns(evidence)) {
    const [rank] = placesOf(column);
    if (rank === undefined || ranks.has(column) || holdersOf(ranks, rank).length > 0) continue;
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
    const apart = !repeatsSchools(column, chosen, names);
    if (before && least === 2 && (alike || column.says("choice"))) ranks.set(column, 1);
    else if (before && (least === 2 || (alike && apart)))
      return doubtOf(column, [column, ...chosen]);
    else if (after && apart && (number === most + 1 || column.says("fallback") || alike))
      ranks.set(column, most + 1);
  }
  return undefined;
}

/** Without places in the headers: by the numbers that they have, or else from left to right. */
function addInOrder(
  ranks: Ranks,
  full: readonly Column[],
  evidence: Evidence,
): FileFault | undefined {
  const series = numberedSeries(full, evidence);
  const chosen = series ?? full;
  chosen.forEach((column, position) => {
    ranks.set(column, position + 1);
  });
  if (isTransposed(full, evidence)) return { code: "transposed", params: {} };
  const odd = series ? undefined : oddOneOut(full, evidence.names);
  return odd && doubtOf(odd, full);
}

/** Each school once down the first column, and columns of ranks beside it. */
function isTransposed(full: readonly Column[], { columns }: Evidence): boolean {
  const [first, ...others] = columns.filter((column) => column.count() > 0);
  return (
    full.length === 1 &&
    full[0] === first &&
    first.counts.size === first.rows.length &&
    others.length > 0 &&
    others.every(
      (column) =>
        column.mostly(isNumber) && !column.says("studentNumber") && column.words !== "student",
    )
  );
}

/** Such as "Q3_1, Q3_2", in the order of their numbers, with the empty columns of the series. */
function numberedSeries(full: readonly Column[], evidence: Evidence): Column[] | undefined {
  const numbersOf = ({ header }: Column): readonly number[] => numbersIn(header).others;
  const numbered = full.filter((column) => numbersOf(column).length > 0);
  const stems = new Set(numbered.map(({ header }) => stemOf(header)));
  const isPart = (column: Column): boolean =>
    stems.has(stemOf(column.header)) ||
    (!column.says("otherSchool") &&
      (column.says("choice") || column.says("fallback") || numbered[0].says("fallback")));
  if (
    numbered.length < 2 ||
    stems.size > 1 ||
    full.some((column) => !numbered.includes(column) && isPart(column))
  )
    return undefined;
  const [first, last] = [numbered[0].index, numbered[numbered.length - 1].index];
  const series = openColumns(evidence).filter(
    (column) =>
      numbered.includes(column) ||
      (stems.has(stemOf(column.header)) &&
        numbersOf(column).length > 0 &&
        (column.count(saysSomething) === 0 ||
          (stemOf(column.header).length > 1 && column.index > first && column.index <= last + 1))),
  );
  return series.sort((one, other) => {
    const others = numbersOf(other);
    return numbersOf(one).reduce(
      (order, number, place) => order || number - (others[place] ?? 0),
      0,
    );
  });
}

/** Among unnumbered columns of schools, one that may be there for another reason. */
function oddOneOut(full: readonly Column[], names: SchoolNames): Column | undefined {
  const isChoice = (column: Column): boolean => column.says("choice") || column.says("fallback");
  const others = (column: Column): Column[] => full.filter((other) => other !== column);
  const filled = (column: Column): number => column.count(names.has);
  const stemIsOdd = (column: Column): boolean => {
    const [stem, ...stems] = others(column).map(({ words }) =>
      words.replace(/ ?\b(?:\w|\d+)$/, ""),
    );
    return (
      stems.length > 0 &&
      stem !== "" &&
      stems.every((other) => other === stem) &&
      !column.words.startsWith(stem)
    );
  };
  const standsApart = (column: Column): boolean =>
    full.length > 1 && others(column).every(({ index }) => Math.abs(index - column.index) > 1);
  // Those whose header does not speak for them are suspected first.
  const suspects = full.toSorted((one, other) => Number(isChoice(one)) - Number(isChoice(other)));
  return (
    suspects.find((column) => column.says("otherSchool") && !isChoice(column)) ??
    suspects.find(
      (column) =>
        column.says("otherSchool") && others(column).some((other) => !other.says("otherSchool")),
    ) ??
    suspects.find(
      (column) =>
        full.length > 1 &&
        (column.says("priority") || column.words === "school") &&
        !isChoice(column) &&
        others(column).some((other) => other.words !== column.words),
    ) ??
    suspects.find((column) => full.length === 1 && !isChoice(column) && column.mostly(isNumber)) ??
    suspects.find((column) => repeatsSchools(column, others(column), names)) ??
    suspects.find((column) => !isChoice(column) && (standsApart(column) || stemIsOdd(column))) ??
    suspects.find((column) =>
      others(column).some(
        (other) => other.index > column.index && filled(other) > 1.25 * filled(column),
      ),
    )
  );
}

/** A list names a school once, so more than a slip here and there shows that the column is no part of it. */
function repeatsSchools(column: Column, others: readonly Column[], names: SchoolNames): boolean {
  const repeats = column.rows.filter((row) => {
    const school = names.find(column.in(row));
    return school !== undefined && others.some((other) => names.find(other.in(row)) === school);
  });
  return repeats.length > 0.15 * column.count(names.has);
}

function doubtOf(column: Column, columns: readonly Column[]): FileFault {
  return {
    code: "choice-or-not",
    params: { column: column.location, columns: columns.map(({ location }) => location) },
  };
}

/** Sections of a form may each have a first choice, if nobody fills in two. */
function rivals(ranks: Ranks): FileFault | undefined {
  for (const rank of new Set(ranks.values())) {
    const holders = holdersOf(ranks, rank);
    if (holders.length < 2 || areExclusive(holders)) continue;
    const columns = holders.map(({ location }) => location);
    return { code: "rival-columns", params: { name: `choice${rank}`, columns } };
  }
  return undefined;
}
