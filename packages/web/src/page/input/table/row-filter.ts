import { cellsAt, type DraftTable, idAt, rowIndexes } from "@schoolmatch/engine/private/editing";
import { fold } from "../../fold.js";

type Row = ReturnType<typeof cellsAt>;

/** Rows that were not typed into are shared by all drafts, so each is folded once. */
const folded = new WeakMap<Row, string>();

function textOf(row: Row): string {
  const text = folded.get(row) ?? fold(row.join(" "));
  folded.set(row, text);
  return text;
}

/** The rows that have all words of a search, in any capitals and accents. One whose id it is goes first. */
export function matchingRows(
  table: DraftTable,
  search: string,
  only?: readonly number[],
): number[] {
  const wanted = only && new Set(only);
  const parts = fold(search).split(/\s+/).filter(Boolean);
  const rows = rowIndexes(table).filter(
    (index) =>
      (wanted?.has(index) ?? true) &&
      parts.every((part) => textOf(cellsAt(table, index)).includes(part)),
  );
  if (parts.length === 0) return rows;
  const exact = new Set(rows.filter((index) => fold(idAt(table, index)) === parts.join(" ")));
  return [...exact, ...rows.filter((index) => !exact.has(index))];
}

export function changedRows({ typed, removed }: DraftTable): number[] {
  return [...new Set([...Object.keys(typed).map(Number), ...removed])];
}
