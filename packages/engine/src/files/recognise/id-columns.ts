// Which columns tell the students apart.

import { foldName } from "../../base/text.js";
import { isFullName, nameAmong } from "../../tasks/documents/name-columns.js";
import { asksForChild, readNameHeader } from "../../tasks/documents/name-headers.js";
import type { Row } from "../sheets/sheet.js";
import type { Column } from "./column.js";
import { isEmail, isNumber, isTime } from "./hints.js";
import type { Evidence } from "./plan.js";

type Id = readonly Column[];

const NAMES_SAMPLED = 500;

export function idOf(id: Id, row: Row): string {
  return foldName(id.map((column) => column.in(row)).join(""));
}

/** A timestamp tells rows apart too, but would let a student who answers twice pass for two. */
export function mayIdentify(column: Column): boolean {
  return column.count() > 0 && !column.says("time") && !column.mostly(isTime);
}

export function isOwn(column: Column): boolean {
  return (["otherPerson", "friends", "twins", "priority", "reason"] as const).every(
    (hint) => !column.says(hint),
  );
}

export function emailColumns(columns: readonly Column[]): Column[] {
  return columns.filter((column) => isOwn(column) && column.mostly(isEmail));
}

/** First and last name together, and each column that holds a whole name. */
export function nameColumns(columns: readonly Column[]): Id[] {
  const own = columns.filter(
    (column) =>
      isOwn(column) && mayIdentify(column) && !column.mostly(isNumber) && !column.mostly(isEmail),
  );
  const names = own.filter(
    (column) => column.says("name") || column.says("firstName") || column.says("lastName"),
  );
  const first = names.find((column) => column.says("firstName") && !isWholeName(column));
  // Beside "Vorname" or "Prénom", a plain "Name" or "Nom" is the last name.
  const last =
    names.find((column) => column.says("lastName") && !isWholeName(column)) ??
    names.find((column) => first && column !== first && Math.abs(column.index - first.index) === 1);
  const pair =
    first && last && first !== last
      ? [first, ...own.filter((column) => column.says("infix")), last]
      : [];
  const single = names.filter((column) => !pair.includes(column)).map((column) => [column]);
  return pair.length > 0 ? [pair, ...single] : single;
}

/** The child's name, where the headers tell it from that of a parent or of whoever signed in. */
export function childsNameIn(columns: readonly Column[]): Id {
  const titled = new Map<string, Column>();
  for (const column of columns) {
    const { header, letters } = column.location;
    titled.set(titled.has(column.header) ? `${header} (column ${letters})` : column.header, column);
  }
  const cellsUnder = (title: string): string[] => {
    const column = titled.get(title) as Column;
    return column.rows.slice(0, NAMES_SAMPLED).map((row) => column.in(row));
  };
  const known = nameAmong([...titled.keys()], cellsUnder);
  if (known.length > 0) return known.map((title) => titled.get(title) as Column);
  const isChilds = (column: Column): boolean =>
    /^(?:nom|nombre|nome|namn)\b/.test(column.words) ||
    (column.says("person") && (asksForChild(column.header) || column.mostly(isFullName)));
  const varied = columns.filter(
    (column) => column.says("firstName") || 2 * column.counts.size > column.count(),
  );
  return nameColumns(varied).find((id) => id.length > 1 || isChilds(id[0])) ?? [];
}

/** Without the names of other people, which may well tell more rows apart. */
function ownNames(columns: readonly Column[]): Id[] {
  const names = nameColumns(columns);
  const own = names.length > 1 ? childsNameIn(columns) : [];
  const isOwnName = (id: Id): boolean => id.some((column) => own.includes(column));
  if (!names.some(isOwnName)) return names;
  return names.filter(
    (id) => isOwnName(id) || !(readNameHeader(id[0].header) || id[0].mostly(isFullName)),
  );
}

function isWholeName(column: Column): boolean {
  return (
    column.says("firstName") &&
    (column.says("lastName") ||
      /\b(?:nom|name|naam)\b.*\b(?:prenom|vorname)|(?:prenom|vorname)\b.*\b(?:nom|name)\b/.test(
        column.words,
      ))
  );
}

/** The ids that headers or addresses suggest, best first. */
export function hintedIds(known: Evidence["known"], columns: readonly Column[]): Id[] {
  const numbers = columns.filter(
    (column) =>
      column.says("studentNumber") &&
      mayIdentify(column) &&
      !column.says("friends") &&
      !column.says("twins"),
  );
  return [
    ...[...(known.get("student") ?? []), ...numbers, ...emailColumns(columns)].map((column) => [
      column,
    ]),
    ...ownNames(columns),
  ];
}

/** `columns` are those that have no other part. In a long table, a student comes back by design. */
export function findId(
  known: Evidence["known"],
  columns: readonly Column[],
  long: boolean,
): Id | undefined {
  const [worded] = known.get("student") ?? [];
  if (worded) {
    const number = columns.find(
      (column) => column.says("studentNumber") && !column.says("friends") && isFull([column]),
    );
    // Two students may have one name, but not one number.
    const holdsNames = !worded.says("studentNumber") && !worded.says("serial");
    return number && holdsNames && splits(number, worded) ? [number] : [worded];
  }
  const hinted = hintedIds(known, columns).filter((id) => filledIn(id) > id[0].rows.length / 2);
  if (hinted.length === 0)
    return unhintedId(columns.filter(mayIdentify), long) ?? timestampOf(columns);
  const full = hinted.filter(isFull);
  if (long || full[0]?.[0].says("studentNumber")) return full[0] ?? hinted[0];
  // Siblings may share an address, and two students a name. Who shares both has answered twice.
  return full.toSorted((one, other) => distinctIn(other) - distinctIn(one))[0] ?? hinted[0];
}

/** The first column that comes near to telling the rows apart, with its neighbour if both hold names. */
function unhintedId(columns: readonly Column[], long: boolean): Id | undefined {
  const full = columns.filter(
    (column) => isFull([column]) && !column.says("choice") && !column.says("rank"),
  );
  const rows = full[0]?.rows.length;
  const isName = (column: Column): boolean =>
    column.count((text) => /^[\p{L}\p{M}'’.-]+(?: [\p{L}\p{M}'’.-]+){0,3}$/u.test(text)) === rows;
  const candidates = full.flatMap((column): Id[] => {
    const next = full.find(({ index }) => index === column.index + 1);
    const pair =
      next && isName(column) && isName(next) && distinctIn([next]) > rows / 2
        ? [[column, next]]
        : [];
    return distinctIn([column]) === rows ? [[column]] : [...pair, [column]];
  });
  return (
    candidates.find((id) => long || distinctIn(id) >= 0.7 * rows) ??
    (full[0]?.index === 0 ? [full[0]] : undefined)
  );
}

/** All that an anonymous form has. */
function timestampOf(columns: readonly Column[]): Id | undefined {
  const column = columns.find(
    (one) => one.mostly(isTime) && isFull([one]) && one.counts.size === one.rows.length,
  );
  return column && [column];
}

function splits(number: Column, name: Column): boolean {
  return distinctIn([number]) > distinctIn([name]);
}

function filledIn(id: Id): number {
  return id[0].rows.filter((row) => idOf(id, row) !== "").length;
}

function isFull(id: Id): boolean {
  return filledIn(id) === id[0].rows.length;
}

function distinctIn(id: Id): number {
  return new Set(id[0].rows.map((row) => idOf(id, row))).size;
}
