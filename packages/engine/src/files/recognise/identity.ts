// Which columns say what child a row is about. The id may not: a form numbers its answers, and an address may be a parent's.
import { isFullName } from "../../tasks/documents/name-columns.js";
import { accountHeader } from "../../tasks/documents/name-headers.js";
import { textAt } from "../tables/table.js";
import { Column, indexesOf } from "./column.js";
import { isEmail, isTime } from "./hints.js";
import { childsNameIn, emailColumns, isOwn } from "./id-columns.js";
import { columnsIn } from "./plan.js";
import type { StudentsPlan } from "./students.js";

export interface Identity {
  /** A student number, in the id or beside it. Rows with different ones are different children. */
  readonly number?: number;
  /** Empty where the table does not name the child. */
  readonly name: readonly number[];
  readonly address?: number;
  /** When the form was sent. */
  readonly time?: Column;
}

const OF_AN_ANSWER = /respon|submission|entry|antwoord|reactie|inzending|antwort/;
const OF_SENDING =
  /stamp|stempel|complet|submit|voltooi|ingediend|verzonden|ingevuld|\bend|eind|fertig/;

export function identityOf({ header, id, lists, columns }: StudentsPlan): Identity {
  const rows = columns[0]?.rows ?? [];
  const ids = id.map((index) => new Column(index, textAt(header.cells, index), rows));
  const details = [...header.columns.values()].flat();
  const taken = [...id, ...columnsIn(lists), ...details, ...header.ignored];
  const others = columns.filter(({ index }) => !taken.includes(index));
  const all = [...ids, ...others].sort((one, other) => one.index - other.index);
  const time = timestampAmong(all);
  const number = ids.length === 1 && isStudentNumber(ids[0], time) ? ids[0] : numberAmong(others);
  const found = childsNameIn(all.filter((column) => column !== number));
  const account = accountHeader(all.map((column) => column.header));
  // Both parents may sign in to send one student number.
  const name = number && found[0]?.header === account ? [] : found;
  const isIdAName =
    ids.length > 1
      ? name.length === 0 || name.some((column) => ids.includes(column))
      : name.length === 0 && ids[0] !== number && !ids[0].mostly((text) => /[\d@]/.test(text));
  const address =
    emailColumns(all)[0] ??
    all.find(
      (column) => /parent|ouder|guardian|verzorger/.test(column.words) && column.mostly(isEmail),
    );
  return {
    number: number?.index,
    name: isIdAName ? id : indexesOf(name),
    address: address?.index,
    time,
  };
}

export function isTimestamp(column: Column): boolean {
  const isMoment = (text: string): boolean =>
    isTime(text) && (column.says("time") || /\d.*\d[ T]+\d\d?[:.]\d\d/.test(text));
  return !column.says("birth") && column.mostly(isMoment);
}

/** A date without a time may be of anything, unless its header says otherwise. */
function timestampAmong(columns: readonly Column[]): Column | undefined {
  const saysSent = ({ words }: Column): boolean => OF_SENDING.test(words);
  const stamps = columns.filter(
    (column) =>
      (/^(?:timestamp|tijdstempel)$/.test(column.words) && column.count() > 0) ||
      (isTimestamp(column) &&
        2 * column.count() > column.rows.length &&
        (saysSent(column) ||
          /^(?:date|datum)$/.test(column.words) ||
          column.mostly((text) => /\d{2}\D+\d\d?:\d\d/.test(text)))),
  );
  return stamps.find(saysSent) ?? stamps[0];
}

function isStudentNumber(id: Column, time: Column | undefined): boolean {
  if (id.says("studentNumber")) return true;
  if (id.words === "student") return !id.mostly(isFullName);
  if (id === time || OF_AN_ANSWER.test(id.words) || id.mostly(isEmail)) return false;
  return id.says("serial") ? !countsRows(id, time) : id.mostly((text) => /\d/.test(text));
}

/** A form counts on from wherever it was, and a list that was numbered by hand starts at 1. */
function countsRows(id: Column, time: Column | undefined): boolean {
  const numbers = [...id.counts.keys()].map(Number).filter(Number.isInteger);
  if (2 * numbers.length <= id.counts.size) return false;
  if (time) return id.index < time.index;
  return Math.min(...numbers) <= 10 && Math.max(...numbers) <= 3 * numbers.length + 10;
}

/** A year or a class may have the right words too, but is short. */
function numberAmong(columns: readonly Column[]): Column | undefined {
  return columns.find(
    (column) =>
      column.says("studentNumber") &&
      isOwn(column) &&
      column.mostly((text) => text.length > 2 && /\d/.test(text)),
  );
}
