import { inputProblem } from "../../model/problems.js";
import { isEmail } from "../recognise/hints.js";
import type { Identity } from "../recognise/identity.js";
import type { StudentsPlan } from "../recognise/students.js";
import { isBlank } from "../sheets/sheet.js";
import { type Answer, ofOneChild, shareAWord, sharing } from "./same-child.js";
import { type SentOrder, type Stamped, sentOrderIn } from "./sent-order.js";
import { joinedAt } from "./simple-tables.js";
import { isErrorValue, meansNothing, type Table, textAt } from "./table.js";

const NO_NAME = /^(?:anonymous|anoniem|[0x?])$/i;

type Sent = Answer & Stamped;

export interface Settled {
  /** These are not read at all, so a mistake that was put right later is none. */
  readonly leftOut: ReadonlySet<number>;
  /** By row, an id of their own for children who share one. */
  readonly ids: ReadonlyMap<number, string>;
}

/** Follows the `duplicates` option, and without it asks. */
export function settleDuplicates(table: Table, plan: StudentsPlan, identity: Identity): Settled {
  const { reading, label: file } = table;
  const { duplicates = reading.asks ? undefined : "separate" } = reading.options;
  const isLong = plan.lists.layout === "long";
  const picks = duplicates === "first" || duplicates === "last";
  if (isLong && picks) table.refuseHeader({ code: "duplicates-in-long-table", params: {} });
  const answers = answersIn(table, plan, identity);
  let sentOrder: SentOrder | undefined;
  const inOrder: SentOrder = (some) => {
    sentOrder ??= sentOrderIn(answers);
    return sentOrder(some);
  };
  const leftOut = new Set<number>();

  const apart: number[] = [];

  for (const set of ofOneChild(answers)) {
    const rows = set.map(({ row }) => row);
    if (duplicates === "separate" || plan.areApart?.(rows)) {
      for (const row of rows) apart.push(row);
      continue;
    }
    const order = hasTwoNames(set) ? undefined : inOrder(set)?.map(({ row }) => row);
    if (!picks || !order) {
      ask(table, set, { order, isLong, time: picks ? identity.time : undefined });
      continue;
    }
    for (const row of duplicates === "first" ? order.slice(1) : order.slice(0, -1))
      leftOut.add(row);
  }
  if (picks && leftOut.size > 0)
    reading.warn({
      code: "rows-superseded",
      params: { file, kept: duplicates, rows: [...leftOut].sort((one, other) => one - other) },
    });
  if (duplicates === "separate" && apart.length > 0)
    reading.warn({ code: "rows-separate", params: { file, rows: apart } });
  const staying = answers.filter(({ row }) => !leftOut.has(row));
  return { leftOut, ids: ownIds(staying, inOrder) };
}

/** In a long table, only each student's first row. */
function answersIn(table: Table, { id, lists }: StudentsPlan, identity: Identity): Sent[] {
  const { sheet, index: headerIndex, cells: header } = table.header;
  const answers: Sent[] = [];
  const listed = new Set([joinedAt(header, { columns: id }), ""]);
  sheet.forEachRow((cells, index) => {
    if (index <= headerIndex || isBlank(cells)) return;
    const origin = { file: table.label, row: index + sheet.firstRow };
    const own = joinedAt(cells, { columns: id });
    if (listed.has(own) || isErrorValue(own)) return;
    if (lists.layout === "long") listed.add(own);
    const name = joinedAt(cells, { columns: identity.name });
    const [number, address] = [textAt(cells, identity.number), textAt(cells, identity.address)];
    answers.push({
      row: origin.row,
      id: own,
      name: meansNothing(name) || NO_NAME.test(name) ? "" : name,
      number: number === own || /[1-9]/.test(number) ? number : "",
      address: isEmail(address) ? address : "",
      time: table.numberAt(cells, identity.time?.index, origin),
    });
  });
  return answers;
}

/** A slip in a student number must not let one child's row replace another's. */
function hasTwoNames(set: readonly Sent[]): boolean {
  const [first, ...others] = set.filter(({ name, number }) => name !== "" && number !== "");
  return others.some(({ name }) => !shareAWord(name, first.name));
}

interface Doubt {
  /** The rows from the oldest to the newest, if one of them can count for all. */
  readonly order?: readonly number[];
  readonly isLong: boolean;
  /** Where an order is needed, the column that should have given it. */
  readonly time: Identity["time"];
}

function ask(table: Table, set: readonly Sent[], { order, isLong, time }: Doubt): void {
  const { reading, label: file } = table;
  const [{ id, row: firstRow }, second] = set;
  const ids = [...new Set(set.map((answer) => answer.name || answer.id))];
  const params = { name: ids[0], ids, rows: set.map(({ row }) => row), order };
  const origin = { file, row: second.row };
  if (hasTwoNames(set)) {
    const number = set.find((answer) => answer.number !== "")?.number ?? id;
    reading.report(origin, { code: "one-number-two-names", params: { ...params, id: number } });
  } else if (time) {
    reading.report(origin, {
      code: "sent-order-unknown",
      params: { ...params, column: time.location },
    });
  } else if (isLong) {
    reading.report(origin, { code: "ids-of-one-student", params });
  } else if (ids.length === 1 && set.every((answer) => answer.id === id)) {
    const repeated = { ...params, table: "students", id, first: { row: firstRow } } as const;
    reading.problems.add(inputProblem({ ...origin, code: "repeated-id", params: repeated }));
  } else {
    reading.report(origin, { code: "rows-of-one-student", params });
  }
}

/** Brothers and sisters under one address get their name behind it, and namesakes a number. */
function ownIds(answers: readonly Sent[], inOrder: SentOrder): Map<number, string> {
  const ids = new Map<number, string>();
  const sets = sharing(answers, ({ id }) => id);
  const taken = new Set(sets.length > 0 ? answers.map(({ id }) => id) : []);
  for (const set of sets) {
    const hasNames = new Set(set.map(({ name }) => name)).size > 1;
    let number = 2;
    for (const [place, { row, id, name }] of (inOrder(set) ?? set).entries()) {
      if (!hasNames && place === 0) continue;
      let own = hasNames && name !== "" ? `${id} (${name})` : id;
      while (taken.has(own)) own = `${id} (${number++})`;
      taken.add(own);
      ids.set(row, own);
    }
  }
  return ids;
}
