// Takes the repairs of a draft along to the tables of newer files.
import { foldName } from "../../base/text.js";
import { isBlank } from "../sheets/sheet.js";
import { textAt } from "../tables/table.js";
import { carryRoles, matchColumns } from "./carry-roles.js";
import type { Draft, DraftFile, DraftTable, TableKind } from "./draft.js";
import { cellsAt, EMPTY_DRAFT, idAt, idIn, isSameFile, rowIndexes, TABLE_KINDS } from "./draft.js";
import { type CellEdit, withCells } from "./edits.js";
import { hasFoundSchools } from "./found-schools.js";
import type { Guessed } from "./guess-tables.js";
import { layoutOf, roleOf } from "./roles.js";

/** A repair that the newer file has no place for, or that it contradicts. */
export type LostRepair = { readonly table: TableKind } & (
  | { readonly what: "cell"; readonly id: string; readonly header: string; readonly text: string }
  | { readonly what: "removal"; readonly id: string }
  | { readonly what: "role"; readonly header: string }
);

export function carryOver(
  before: Draft,
  files: readonly DraftFile[],
  { tables: guessed, fileWarnings }: Guessed,
): { draft: Draft; lost: LostRepair[] } {
  const old = before.isExample ? EMPTY_DRAFT : before;
  const lost: LostRepair[] = [];
  const isUnchanged = ({ given }: DraftTable): boolean =>
    old.files.some((one) => one.name === given.file && files.some((file) => isSameFile(one, file)));
  const tableFor = (kind: TableKind): DraftTable | undefined => {
    const [from, to] = [old.tables[kind], guessed[kind]];
    if (!from) return to;
    if (!to && kind === "schools" && hasFoundSchools(old)) return from;
    const isSameSheet = to && isUnchanged(from) && from.given.label === to.given.label;
    if (isSameSheet && from.chosen.length > 0) return from;
    // Without a table to take them to, all repairs are lost.
    return carryTable(kind, from, to, lost);
  };
  const tables = Object.fromEntries(TABLE_KINDS.map((kind) => [kind, tableFor(kind)]));
  return { draft: { ...old, files, fileWarnings, tables }, lost };
}

function carryTable(
  kind: TableKind,
  from: DraftTable,
  guessed: DraftTable | undefined,
  lost: LostRepair[],
): DraftTable | undefined {
  const columns = guessed ? matchColumns(from, guessed) : [];
  const to = guessed && carryRoles(kind, from, guessed, columns);
  for (const column of from.chosen)
    if (roleOf(from, column) && (!to || roleOf(to, columns[column] ?? -1) === undefined))
      lost.push({ table: kind, what: "role", header: String(from.header[column]) });
  const touched = [...new Set([...Object.keys(from.typed).map(Number), ...from.removed])];
  const find = to && touched.length > 0 ? rowFinder(kind, from, to, columns) : () => undefined;
  const edits: CellEdit[] = [];
  const removed: number[] = [];
  let rowCount = to?.rowCount ?? 0;
  for (const index of touched.sort((one, other) => one - other)) {
    const id = idAt(from, index);
    const isAdded = isBlank(from.given.rows[index] ?? []);
    const match = find(index);
    if (from.removed.includes(index)) {
      if (match !== undefined) removed.push(match);
      else if (to && !isAdded && isStillThere(from, to, index))
        lost.push({ table: kind, what: "removal", id });
      continue;
    }
    const target = match ?? (to && isAdded ? rowCount++ : undefined);
    for (const [key, text] of Object.entries(from.typed[index])) {
      const column = Number(key);
      const role = roleOf(from, column);
      const place = (role && to?.roles[role]?.length === 1 ? role : columns[column]) ?? role;
      const present = typeof place === "string" ? to?.roles[place]?.[0] : place;
      const now = textAt(to?.given.rows[target ?? -1] ?? [], present);
      if (target !== undefined && now === text) continue;
      // Where the newer file has changed the cell itself, it goes first.
      const applies = now === textAt(from.given.rows[index] ?? [], column);
      if (target !== undefined && place !== undefined && applies) edits.push([target, place, text]);
      else lost.push({ table: kind, what: "cell", id, header: String(from.header[column]), text });
    }
  }
  return to && { ...withCells(to, edits), removed };
}

/** Whether a newer table has the student of a removed row more often than the repaired one had. */
function isStillThere(from: DraftTable, to: DraftTable, index: number): boolean {
  const key = foldName(idAt(from, index));
  const rowsIn = (table: DraftTable): number[] =>
    rowIndexes(table).filter((other) => foldName(idAt(table, other)) === key);
  return rowsIn(to).length > rowsIn(from).filter((other) => !from.removed.includes(other)).length;
}

/** Finds a row in the newer table: the one with the same cells, or else the only one with its id. */
function rowFinder(
  kind: TableKind,
  from: DraftTable,
  to: DraftTable,
  columns: readonly (number | undefined)[],
): (index: number) => number | undefined {
  const hasRowPerSchool = kind === "priorities" || (kind === "students" && layoutOf(to) === "long");
  const keyIn = (table: DraftTable, row: DraftTable["header"]): string =>
    foldName(`${idIn(table, row)}\0${hasRowPerSchool ? textAt(row, table.roles.school?.[0]) : ""}`);
  const byKey = (table: DraftTable): Map<string, number[]> => {
    const rows = new Map<string, number[]>();
    for (const index of rowIndexes(table)) {
      const key = keyIn(table, table.given.rows[index] ?? cellsAt(table, index));
      rows.get(key)?.push(index) ?? rows.set(key, [index]);
    }
    return rows;
  };
  const [older, newer] = [byKey(from), byKey(to)];
  return (index) => {
    const given = from.given.rows[index] ?? [];
    const [key, typedKey] = [keyIn(from, given), keyIn(from, cellsAt(from, index))];
    const isSame = (table: DraftTable, other: number): boolean =>
      columns.every(
        (place, column) =>
          place === undefined ||
          textAt(table.given.rows[other] ?? [], table === to ? place : column) ===
            textAt(given, column),
      );
    const [rivals, candidates] = [older.get(key) ?? [], newer.get(key) ?? []];
    const alike = rivals.filter((other) => isSame(from, other));
    const same = candidates.filter((other) => isSame(to, other));
    // Of a row that was sent twice, the newer file may have dropped one itself.
    if (!isBlank(given) && same.length >= alike.length) return same[alike.indexOf(index)];
    if (!isBlank(given) && rivals.length === 1 && candidates.length === 1) return candidates[0];
    const renamed = newer.get(typedKey) ?? [];
    return key !== typedKey && renamed.length === 1 ? renamed[0] : undefined;
  };
}
