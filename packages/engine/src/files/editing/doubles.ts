// The names beside a draft's ids, and the user's answers about rows that seem one child.

import { once } from "../../base/once.js";
import { nameColumns } from "../../tasks/documents/name-columns.js";
import type { Column } from "../recognise/column.js";
import { isEmail, isTime } from "../recognise/hints.js";
import { joinedAt } from "../tables/simple-tables.js";
import { cellsAt, type Draft, type DraftTable, idAt, rowIndexes } from "./draft.js";
import { type CellEdit, editCells, removeRows } from "./edits.js";
import { sampleColumns } from "./list-plan.js";
import { layoutOf, roleOf } from "./roles.js";

const ROWS_SAMPLED = 200;

/** The unused columns from which lists and letters take the child's name. None where the id is the name. */
export const nameColumnsOf: (table: DraftTable) => number[] = /* @__PURE__ */ once(
  (table: DraftTable) => {
    const titles = table.header.map(String);
    const free = [...titles.keys()].filter(
      (column) => !roleOf(table, column) && !table.given.hidden?.columns.includes(column),
    );
    const students = rowIndexes(table)
      .slice(0, ROWS_SAMPLED)
      .map((index) => {
        const cells = cellsAt(table, index);
        const extra = free.map((column) => [titles[column], String(cells[column] ?? "")]);
        return { id: idAt(table, index), choices: [], extra: Object.fromEntries(extra) };
      });
    return nameColumns({ students }).map((title) => titles.lastIndexOf(title));
  },
);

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

/** What a draft's `checked` holds of some rows. It outlasts a newer export, where the rows may have moved. */
export function keyOfRows(table: DraftTable, indexes: readonly number[]): string {
  return JSON.stringify(indexes.flatMap((index) => [idAt(table, index), nameAt(table, index)]));
}

/** Of each set of one child's rows, only the first stays. It takes over what the user added to the others, such as a fixed school. */
export function keepingFirst(draft: Draft, sets: readonly (readonly number[])[]): Draft {
  const table = draft.tables.students as DraftTable;
  const edits = sets.flatMap(([kept, ...others]) =>
    others
      .flatMap((index) => Object.entries(table.typed[index] ?? {}))
      .filter(
        ([column]) => Number(column) >= table.given.width && !table.typed[kept]?.[Number(column)],
      )
      .map(([column, text]): CellEdit => [kept, Number(column), text]),
  );
  const gone = sets.flatMap(([, ...others]) => others);
  return removeRows(editCells(draft, "students", edits), "students", gone);
}

function hasNames(table: DraftTable): boolean {
  return !!table.roles.student && layoutOf(table) !== "long" && nameColumnsOf(table).length > 0;
}
