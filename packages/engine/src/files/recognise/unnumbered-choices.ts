// Columns of schools whose headers do not give their place in the list.

import type { FileFault } from "../sheets/sheet.js";
import type { SchoolNames } from "../tables/school-names.js";
import { type Column, saysSomething } from "./column.js";
import { isNumber } from "./hints.js";
import { numbersIn, stemOf } from "./numbering.js";
import { type Evidence, openColumns } from "./plan.js";

export type Ranks = Map<Column, number>;

/** Without places in the headers: by the numbers that they have, or else from left to right. */
export function addInOrder(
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
  const counts = new Map(full.map((column) => [column, column.count(names.hasAll)]));
  const filled = (column: Column): number => counts.get(column) ?? 0;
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
    suspects.find(
      (column) =>
        full.length === 1 &&
        !isChoice(column) &&
        column.mostly((text) => isNumber(text) && names.has(text)),
    ) ??
    repeating(suspects, names)[0] ??
    suspects.find((column) => !isChoice(column) && (standsApart(column) || stemIsOdd(column))) ??
    suspects.find((column) =>
      others(column).some(
        (other) => other.index > column.index && filled(other) > 1.25 * filled(column),
      ),
    )
  );
}

/** A list names a school once, so columns that repeat another more than here and there are not all part of it. */
export function repeating(columns: readonly Column[], names: SchoolNames): Column[] {
  const repeats = columns.map(() => 0);
  for (const row of columns[0]?.rows ?? []) {
    const schools = columns.map((column) => names.find(column.in(row)));
    const times = new Map<string | undefined, number>();
    for (const school of schools) times.set(school, (times.get(school) ?? 0) + 1);
    schools.forEach((school, place) => {
      if (school !== undefined && times.get(school) !== 1) repeats[place]++;
    });
  }
  return columns.filter((column, place) => repeats[place] > 0.15 * column.count(names.has));
}

export function doubtOf(column: Column, columns: readonly Column[]): FileFault {
  return {
    code: "choice-or-not",
    params: { column: column.location, columns: columns.map(({ location }) => location) },
  };
}
