// Where ids and names disagree. A form numbers its answers, so one child may have two ids; and
// brothers and sisters share a parent's address, so two children may have one.
import { foldName } from "../../base/text.js";
import { nameColumns } from "../../tasks/documents/name-columns.js";
import { type Column, saysSomething } from "../recognise/column.js";
import { isEmail, isTime } from "../recognise/hints.js";
import { looseId } from "../tables/people.js";
import { joinedAt } from "../tables/simple-tables.js";
import { cellsAt, type Draft, type DraftTable, idAt, keptIndexes, rowIndexes } from "./draft.js";
import { type CellEdit, textUnder } from "./edits.js";
import { sampleColumns } from "./list-plan.js";
import { layoutOf, roleOf } from "./roles.js";

/** The indexes of an earlier row and a later one. */
export type Pair = readonly [earlier: number, later: number];

const ROWS_SAMPLED = 200;
const found = new WeakMap<DraftTable, number[]>();

/** The unused columns from which lists and letters take the child's name. None where the id is the name. */
export function nameColumnsOf(table: DraftTable): number[] {
  const known = found.get(table);
  if (known) return known;
  const titles = table.header.map(String);
  const free = [...titles.keys()].filter((column) => !roleOf(table, column));
  const students = rowIndexes(table)
    .slice(0, ROWS_SAMPLED)
    .map((index) => {
      const cells = cellsAt(table, index);
      const extra = free.map((column) => [titles[column], String(cells[column] ?? "")]);
      return { id: idAt(table, index), choices: [], extra: Object.fromEntries(extra) };
    });
  const columns = nameColumns({ students }).map((title) => titles.lastIndexOf(title));
  found.set(table, columns);
  return columns;
}

/** The name, or else the id. */
export function nameAt(table: DraftTable, index: number): string {
  return joinedAt(cellsAt(table, index), { columns: nameColumnsOf(table) }) || idAt(table, index);
}

/** Whether the ids tell a form's answers apart rather than students, and there are names beside them. */
export function hasAnswerIds(table: DraftTable): boolean {
  if (!hasNames(table)) return false;
  const columns = sampleColumns(table);
  const isOfAnswer = (column: Column): boolean =>
    column.says("serial") || column.mostly((text) => isEmail(text) || isTime(text));
  return table.roles.student.every((column) => isOfAnswer(columns[column]));
}

/** Rows with one name, under different ids of answers. */
export function namesakes({ tables: { students: table }, duplicates }: Draft): Pair[] {
  if (!table || !hasAnswerIds(table)) return [];
  const counting = new Map<string, number>();
  for (const index of keptIndexes(table)) {
    const id = foldName(idAt(table, index));
    if (duplicates === "last" || !counting.has(id)) counting.set(id, index);
  }
  const rows = [...counting.values()].sort((one, other) => one - other);
  return pairsBy(rows, (index) => looseId(nameAt(table, index)));
}

/** Rows with one id and different names. */
export function idSharers({ tables: { students: table } }: Draft): Pair[] {
  if (!table || !hasNames(table)) return [];
  const [idOf, nameOf] = [idAt, nameAt].map((at) => (index: number) => looseId(at(table, index)));
  return pairsBy(keptIndexes(table), idOf).filter(([one, other]) => nameOf(one) !== nameOf(other));
}

export function areTwins(table: DraftTable, pair: Pair): boolean {
  return pair.every((index) => saysSomething(textUnder(table, index, "twins")));
}

/** What a draft's `checked` holds of a pair. It outlasts a newer export, where the rows may have moved. */
export function keyOfPair(table: DraftTable, pair: Pair): string {
  return JSON.stringify(pair.flatMap((index) => [idAt(table, index), nameAt(table, index)]));
}

/** Gives these rows an id of their own, by a number behind it. Rows with one id and one name stay together. */
export function numberedApart(table: DraftTable, indexes: readonly number[]): CellEdit[] {
  const taken = new Set(keptIndexes(table).map((index) => foldName(idAt(table, index))));
  const numbers = new Map<string, number>();
  const column = table.roles.student.at(-1) as number;
  return indexes.map((index) => {
    const id = idAt(table, index);
    const child = JSON.stringify([id, nameAt(table, index)].map(looseId));
    let number = numbers.get(child) ?? 2;
    while (!numbers.has(child) && taken.has(foldName(`${id} (${number})`))) number++;
    numbers.set(child, number);
    taken.add(foldName(`${id} (${number})`));
    return [index, column, `${cellsAt(table, index)[column] ?? ""} (${number})`];
  });
}

function hasNames(table: DraftTable): boolean {
  return !!table.roles.student && layoutOf(table) !== "long" && nameColumnsOf(table).length > 0;
}

/** Each later row with the first that has its key. */
function pairsBy(indexes: readonly number[], keyOf: (index: number) => string): Pair[] {
  const firsts = new Map<string, number>();
  return indexes.flatMap((index): Pair[] => {
    const key = keyOf(index);
    const first = firsts.get(key);
    if (first === undefined && key !== "") firsts.set(key, index);
    return first === undefined ? [] : [[first, index]];
  });
}
