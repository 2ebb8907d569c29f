// Takes the repairs of a draft along to the tables of newer files.
import { foldName } from "../../base/text.js";
import { isBlank } from "../sheets/sheet.js";
import { textAt } from "../tables/table.js";
import { carryRoles, matchColumns } from "./carry-roles.js";
import type { Draft, DraftFile, DraftTable, TableKind } from "./draft.js";
import { EMPTY_DRAFT, idAt, isSameFile, keptIndexes, TABLE_KINDS } from "./draft.js";
import { type CellEdit, withCells } from "./edits.js";
import { rowFinder } from "./find-row.js";
import { hasFoundSchools } from "./found-schools.js";
import type { Guessed } from "./guess-tables.js";
import { GRID, roleOf } from "./roles.js";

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
    if (isSameSheet && hasSameColumns(from, to)) return withGuess(from, to);
    // Without a table to take them to, all repairs are lost.
    return carryTable(kind, from, to, lost);
  };
  const tables = Object.fromEntries(TABLE_KINDS.map((kind) => [kind, tableFor(kind)]));
  const isSameForm = asksTheSame(old.tables.students, tables.students);
  const numbers = { scores: old.scores && isSameForm, ranks: isSameForm ? old.ranks : undefined };
  return { draft: { ...old, files, fileWarnings, tables, ...numbers }, lost };
}

/** Another form may have ranks where the last had scores, and would then be read backwards. */
function asksTheSame(from: DraftTable | undefined, to: DraftTable | undefined): boolean {
  if (!from || !to) return false;
  const numbered = Object.entries(from.roles).flatMap(([role, places]) =>
    role === "rank" || role === "choices" || role.startsWith(GRID) ? places : [],
  );
  const columns = matchColumns(from, to);
  return numbered.some((column) => columns[column] !== undefined);
}

function hasSameColumns(from: DraftTable, to: DraftTable): boolean {
  return from.headerIndex === to.headerIndex && from.given.width === to.given.width;
}

/** The same cells may be guessed better, now that the other files have changed. */
function withGuess(
  from: DraftTable,
  { roles, doubt, separator, tick, pattern }: DraftTable,
): DraftTable {
  const added = Object.entries(from.roles).filter(([, [column]]) => column >= from.given.width);
  return {
    ...from,
    roles: { ...roles, ...Object.fromEntries(added) },
    doubt,
    separator,
    tick,
    pattern,
  };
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
    if (
      roleOf(from, column) &&
      column < from.given.width &&
      (!to || !roleOf(to, columns[column] ?? -1))
    )
      lost.push({ table: kind, what: "role", header: String(from.header[column]) });
  const typed = Object.keys(from.typed)
    .map(Number)
    .filter((index) => !from.removed.includes(index));
  if (typed.length + from.removed.length === 0) return to;
  const find = to ? rowFinder(kind, from, to, columns) : () => undefined;
  const edits: CellEdit[] = [];
  let rowCount = to?.rowCount ?? 0;
  for (const index of typed) {
    const given = from.given.rows[index] ?? [];
    const target = find(index) ?? (to && isBlank(given) ? rowCount++ : undefined);
    const cells = Object.entries(from.typed[index]).flatMap(([key, text]) => {
      const column = Number(key);
      const role = roleOf(from, column);
      const place = (role && to?.roles[role]?.length === 1 ? role : columns[column]) ?? role;
      const present = typeof place === "string" ? to?.roles[place]?.[0] : place;
      const now = textAt(to?.given.rows[target ?? -1] ?? [], present);
      // Where the newer file has changed the cell itself, it goes first.
      const isOverruled = now !== textAt(given, column);
      return target !== undefined && now === text ? [] : { column, place, text, isOverruled };
    });
    // A row in the file that has the id of an added one, but says otherwise, may be someone else's.
    const isOther = isBlank(given) && cells.some(({ isOverruled }) => isOverruled);
    for (const { column, place, text, isOverruled } of cells) {
      const cell = { id: idAt(from, index), header: String(from.header[column]), text };
      if (target === undefined || place === undefined || isOverruled || isOther)
        lost.push({ table: kind, what: "cell", ...cell });
      else edits.push([target, place, text]);
    }
  }
  if (!to) return undefined;
  const carried = {
    ...withCells(to, edits),
    removed: from.removed.flatMap((index) => find(index) ?? []),
  };
  for (const id of comeBack(from, carried)) lost.push({ table: kind, what: "removal", id });
  return carried;
}

/** The ids of removed rows that the newer table has more often than the repaired one had. */
function comeBack(from: DraftTable, to: DraftTable): string[] {
  if (from.removed.length === 0) return [];
  const surplus = new Map<string, number>();
  for (const [table, step] of [
    [to, 1],
    [from, -1],
  ] as const) {
    for (const index of keptIndexes(table)) {
      const key = foldName(idAt(table, index));
      surplus.set(key, (surplus.get(key) ?? 0) + step);
    }
  }
  const ids = new Set(from.removed.map((index) => idAt(from, index)));
  return [...ids].filter((id) => (surplus.get(foldName(id)) ?? 0) > 0);
}
