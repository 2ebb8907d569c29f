// Without a schools table, the reader has no names to find the lists by. These are the names to try.
import { type Column, columnsOf, rowsBelow, sampled, saysSomething } from "../recognise/column.js";
import { isMark, withoutQuestion } from "../recognise/grid-columns.js";
import { type Heading, headingAt, likeliestHeader } from "../recognise/heading.js";
import { isEmail, isTime } from "../recognise/hints.js";
import { splitList } from "../recognise/list-cells.js";
import { numbersIn, stemOf } from "../recognise/numbering.js";
import { isTick, onlyTick } from "../recognise/ticks.js";
import { isBlank, type Sheet } from "../sheets/sheet.js";
import { bestHeader, type HeaderSearch, headerOf } from "../tables/find-header.js";
import { choiceNumber } from "../tables/headers.js";
import { MOST_FOUND, namesOf } from "./found-schools.js";
import { commonSeparator } from "./list-plan.js";
import { layoutOfRole, schoolOfHeader } from "./roles.js";

const ROWS_ABOVE_HEADER = 10;
/** Higher numbers are the codes of schools, or no part of the lists. */
const HIGHEST_MARK = 100;
const NO_CHOICES = ["otherSchool", "firstName", "lastName", "studentNumber"] as const;
const NO_NAMES = namesOf([]);
const STUDENTS: HeaderSearch = { table: "students", named: {}, isSchool: () => false };

/** Of a text's readings, the one whose rows agree most in length. */
export function likeliestSheets(sheets: readonly Sheet[]): Sheet[] {
  if (sheets[0].name !== undefined) return sheets.filter(({ head }) => !head.every(isBlank));
  const evenness = ({ head }: Sheet): number => {
    const lengths = head.filter((row) => !isBlank(row)).map(({ length }) => length);
    const scores = lengths.map((length) =>
      length < 2 ? 0 : lengths.filter((other) => other === length).length + length / 1000,
    );
    return Math.max(0, ...scores);
  };
  return sheets.toSorted((one, other) => evenness(other) - evenness(one)).slice(0, 1);
}

/** The row in our words, or else the first that spans the table. */
export function plainHeading(sheet: Sheet, search: HeaderSearch): Heading {
  const { head } = sheet;
  const worded = bestHeader(sheet, search);
  if (worded && (worded.missing.length === 0 || sheet.firstRow === 0)) return worded;
  const record = Math.min(
    head.findLastIndex((row) => !isBlank(row)),
    ROWS_ABOVE_HEADER,
  );
  const index = record < 0 ? undefined : likeliestHeader(head, record, () => false);
  if (index !== undefined) return headingAt(head, index, index + 2);
  return worded ?? { index: -1, cells: [] };
}

export interface PossibleSchools {
  readonly names: string[];
  /** They are worth nothing unless the table then reads as a long list. */
  readonly onlyIfLong?: boolean;
}

/** Sets of names that may be the schools of this sheet, the likeliest first. */
export function possibleSchools(sheet: Sheet): PossibleSchools[] {
  const header = headerOf(sheet, plainHeading(sheet, STUDENTS), STUDENTS);
  const details = [...header.columns].flatMap(([name, places]) =>
    layoutOfRole(name) ? [] : places,
  );
  const all = columnsOf(header.cells, rowsBelow(sampled(sheet).sample, header.index));
  const columns = all.filter(
    (column) =>
      !details.includes(column.index) &&
      column.count(saysSomething) > 0 &&
      !column.mostly((text) => isEmail(text) || isTime(text)),
  );
  const isSmall = (text: string): boolean => isMark(text) && !(Number(text) > HIGHEST_MARK);
  const marked = columns.filter((column) => column.mostly(isSmall) || onlyTick([column]));
  const texts = columns.filter(
    (column) => !marked.includes(column) && !column.says("reason") && !column.mostly(isTick),
  );
  const numbered = columns.filter(
    (column) =>
      choiceNumber(withoutQuestion(column.header)) !== undefined ||
      (texts.includes(column) && column.says("choice") && numbersIn(column.header).places[0]),
  );
  // "School 1, School 2" above ranks are schools, where "choice 1" above numbers is a choice.
  const isGrid = numbered.every(
    (one) => /^school/i.test(withoutQuestion(one.header)) && marked.includes(one),
  );
  const choices = isGrid ? [] : valuesIn(numbered);
  const wanted = texts.filter(
    (column) => column.says("choice") || !NO_CHOICES.some(column.says, column),
  );
  const grid = gridNames(marked);
  const long = header.columns.has("rank") ? header.columns.get("school") : undefined;
  const sets = [
    valuesIn(all.filter(({ index }) => index === long?.[0])),
    numbered.length > 1 ? choices : [],
    grid.asked,
    wanted.flatMap(itemsIn),
    valuesIn(overlapping(wanted)),
    choices,
  ];
  // In a long list the students come back too, but they stand before the schools.
  const ofLong = wanted
    .toReversed()
    .map((column) => ({ names: valuesIn([column]), onlyIfLong: true }));
  const doubtful = [grid.plain, valuesIn(wanted.filter((column) => column.says("choice")))];
  const plain = (names: string[]): PossibleSchools => ({ names });
  return [...sets.map(plain), ...(marked.length > 0 ? ofLong : []), ...doubtful.map(plain)].filter(
    ({ names }) => names.length > 0 && names.length <= MOST_FOUND,
  );
}

function valuesIn(columns: readonly Column[]): string[] {
  const texts = columns.flatMap((column) => [...column.counts.keys()]);
  return [...new Set(texts.flatMap((text) => NO_NAMES.splitAtBars(text)))].filter(saysSomething);
}

/** The items of a column whose cells are lists of the same few things. */
function itemsIn(column: Column): string[] {
  const separator = commonSeparator(column);
  if (separator === undefined || column.says("name")) return [];
  const items = [...column.counts.keys()]
    .flatMap((text) => splitList(text, separator, NO_NAMES))
    .flatMap((tier) => NO_NAMES.splitAtBars(tier));
  const distinct = [...new Set(items)].filter(saysSomething);
  const isAsked = column.says("choice") || column.says("rank");
  return isAsked || 3 * distinct.length <= 2 * items.length ? distinct : [];
}

/** The largest set of columns that draw on the same answers, and hardly ever give one twice in a row. */
function overlapping(columns: readonly Column[]): Column[] {
  const goTogether = (one: Column, other: Column): boolean =>
    other.mostly((text) => saysSomething(text) && one.counts.has(text)) &&
    5 *
      one.rows.filter((row) => saysSomething(one.in(row)) && one.in(row) === other.in(row)).length <
      other.count();
  const sets = columns.map((column) =>
    columns.filter((other) => other === column || goTogether(column, other)),
  );
  const [largest = []] = sets.sort((one, other) => other.length - one.length);
  if (largest.length < 2) return [];
  // The last choices of a list are filled in too rarely to show it.
  const values = new Set(valuesIn(largest));
  const isAlike = (column: Column): boolean =>
    column.mostly((text) => values.has(text)) ||
    (column.count((text) => values.has(text)) > 0 &&
      largest.some(({ index }) => Math.abs(index - column.index) === 1)) ||
    largest.some(({ header }) => header !== "" && stemOf(header) === stemOf(column.header));
  return columns.filter(isAlike);
}

/** `asked` are under one question of a form. `plain` may be other numbers, such as a year. */
function gridNames(marked: readonly Column[]): { asked: string[]; plain: string[] } {
  const headers = marked.map(({ header }) => header);
  const questions = new Map<string, string[]>();
  for (const column of marked) {
    const name = schoolOfHeader(column.header, headers);
    const question = column.header.slice(0, column.header.lastIndexOf(name));
    const isOther = (["serial", "studentNumber", "otherNumber", "time"] as const).some(
      column.says,
      column,
    );
    if (name !== "" && (question !== "" || !isOther))
      questions.set(question, [...(questions.get(question) ?? []), name]);
  }
  const plain = questions.get("") ?? [];
  questions.delete("");
  const [asked = []] = [...questions.values()].sort((one, other) => other.length - one.length);
  return { asked: asked.length > 1 ? asked : [], plain: plain.length > 1 ? plain : [] };
}
