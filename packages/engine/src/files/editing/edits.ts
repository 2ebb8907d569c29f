// Repairs to cells, rows and spellings. Each gives a new draft, and leaves the old one for undoing.
import { foldName } from "../../base/text.js";
import { cleanText } from "../sheets/sheet.js";
import { textAt } from "../tables/table.js";
import type { Draft, DraftTable, TableKind } from "./draft.js";
import { cellsAt, idAt, keptIndexes, withTable } from "./draft.js";
import { layoutOf } from "./roles.js";

/** A column by its number, or by its role. A role that no column has gets a new one. */
export type CellEdit = readonly [index: number, column: number | string, text: string];

/** An index from `rowCount` on adds a row. */
export function withCells(table: DraftTable, edits: readonly CellEdit[]): DraftTable {
  let { header, roles, rowCount } = table;
  const typed = { ...table.typed };
  for (const [index, place, raw] of edits) {
    const text = cleanText(raw);
    if (typeof place === "string" && !roles[place]) {
      if (text === "") continue;
      roles = { ...roles, [place]: [header.length] };
      header = [...header, place];
    }
    const column = typeof place === "string" ? roles[place][0] : place;
    const { [column]: _, ...others } = typed[index] ?? {};
    const isAsGiven = text === textAt(table.given.rows[index] ?? [], column);
    typed[index] = isAsGiven ? others : { ...others, [column]: text };
    if (Object.keys(typed[index]).length === 0) delete typed[index];
    else rowCount = Math.max(rowCount, index + 1);
  }
  return { ...table, header, roles, rowCount, typed };
}

export function withEmptyColumn(table: DraftTable, role: string): DraftTable {
  const { header, roles } = table;
  return { ...table, header: [...header, role], roles: { ...roles, [role]: [header.length] } };
}

/** The lists follow a school that gets another name. */
export function editCells(draft: Draft, kind: TableKind, edits: readonly CellEdit[]): Draft {
  const before = draft.tables[kind] as DraftTable;
  const after = withCells(before, edits);
  let edited = withTable(draft, kind, after);
  for (const index of kind === "schools" ? new Set(edits.map(([index]) => index)) : []) {
    const [old, name] = [idAt(before, index), idAt(after, index)];
    if (old !== "" && name !== "" && foldName(old) !== foldName(name) && !hasSchool(after, old))
      edited = withSpelling(edited, old, name);
  }
  return edited;
}

/** Choices for a school that is removed are dropped. */
export function removeRows(draft: Draft, kind: TableKind, indexes: readonly number[]): Draft {
  const before = draft.tables[kind] as DraftTable;
  const after = { ...before, removed: [...new Set([...before.removed, ...indexes])] };
  const gone = kind === "schools" ? indexes.map((index) => idAt(before, index)) : [];
  return gone
    .filter((name) => name !== "" && !hasSchool(after, name))
    .reduce((edited, name) => withSpelling(edited, name, null), withTable(draft, kind, after));
}

/** In a long list, a student comes back with all their rows. */
export function restoreRow(draft: Draft, kind: TableKind, index: number): Draft {
  const table = draft.tables[kind] as DraftTable;
  const id = idAt(table, index);
  const isWithdrawn =
    kind === "students" &&
    layoutOf(table) === "long" &&
    keptIndexes(table).every((other) => idAt(table, other) !== id);
  const removed = table.removed.filter((other) =>
    isWithdrawn ? idAt(table, other) !== id : other !== index,
  );
  const restored = withTable(draft, kind, { ...table, removed });
  return kind === "schools" ? withoutSpelling(restored, id) : restored;
}

/** In a long list, a student has a row for each choice. */
export function rowsOfStudent({ tables }: Draft, index: number): number[] {
  const table = tables.students as DraftTable;
  const id = idAt(table, index);
  if (layoutOf(table) !== "long" || id === "") return [index];
  return keptIndexes(table).filter((other) => idAt(table, other) === id);
}

/** Whoever lists the school in this row lists the other one instead. */
export function mergeSchool(draft: Draft, index: number, into: string): Draft {
  const table = draft.tables.schools as DraftTable;
  const merged = withSpelling(draft, idAt(table, index), into);
  // A school that was only found in the lists goes when its name does.
  if (table.given.file === undefined && !draft.isExample && !table.typed[index]) return merged;
  return withTable(merged, "schools", { ...table, removed: [...table.removed, index] });
}

/** Names that meant `typed` follow it. */
export function withSpelling(draft: Draft, typed: string, school: string | null): Draft {
  const others = withoutSpelling(draft, typed).spellings.map(
    ([name, meant]) =>
      [name, meant !== null && foldName(meant) === foldName(typed) ? school : meant] as const,
  );
  const spellings = [...others, [typed, school] as const].filter(
    ([name, meant]) => meant === null || foldName(name) !== foldName(meant),
  );
  return { ...draft, spellings };
}

export function withoutSpelling(draft: Draft, typed: string): Draft {
  const spellings = draft.spellings.filter(([name]) => foldName(name) !== foldName(typed));
  return { ...draft, spellings };
}

export function aliasesOf({ spellings }: Pick<Draft, "spellings">): Record<string, string> {
  return Object.fromEntries(
    spellings.filter((pair): pair is readonly [string, string] => pair[1] !== null),
  );
}

export function schoolsOf(table: DraftTable | undefined): string[] {
  return table ? keptIndexes(table).flatMap((index) => idAt(table, index) || []) : [];
}

function hasSchool(table: DraftTable, name: string): boolean {
  return schoolsOf(table).some((school) => foldName(school) === foldName(name));
}

/** The text in a row under a role. */
export function textUnder(table: DraftTable, index: number, role: string): string {
  return textAt(cellsAt(table, index), table.roles[role]?.[0]);
}
