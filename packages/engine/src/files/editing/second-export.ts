// A file of students that takes the place of another may hold only the late ones.
import { looseId } from "../tables/same-child.js";
import { matchColumns } from "./carry-roles.js";
import { hasAnswerIds, nameAt } from "./doubles.js";
import { cellsAt, type DraftTable, idAt, keptIndexes, rowIndexes } from "./draft.js";
import { type CellEdit, withCells } from "./edits.js";

/** The names of the students whom the newer table lacks. */
export function missingStudents(older: DraftTable, newer: DraftTable): string[] {
  // Each form numbers its answers from 1, so there an id says nothing.
  const ways = hasAnswerIds(older) && hasAnswerIds(newer) ? [nameAt] : [idAt, nameAt];
  const rows = rowIndexes(newer);
  let missing = keptIndexes(older);
  for (const textAt of ways) {
    const present = new Set(rows.map((index) => looseId(textAt(newer, index))));
    missing = missing.filter((index) => !present.has(looseId(textAt(older, index))));
  }
  return [...new Set(missing.map((index) => nameAt(older, index)))];
}

/** Whether each column of the newer file has its like in the older. */
export function canAppend(older: DraftTable, newer: DraftTable): boolean {
  return newer.headerIndex >= 0 && !matchColumns(newer, older).includes(undefined);
}

/** The older table with the newer file's rows below its own, as if they were typed. */
export function withRowsOf(older: DraftTable, newer: DraftTable): DraftTable {
  const columns = matchColumns(newer, older) as number[];
  const asGiven = { ...newer, typed: {}, rowCount: newer.given.rows.length };
  const edits = rowIndexes(asGiven).flatMap((index, place) =>
    columns.map(
      (column, own): CellEdit => [
        older.rowCount + place,
        column,
        String(cellsAt(asGiven, index)[own] ?? ""),
      ],
    ),
  );
  return withCells(older, edits);
}
