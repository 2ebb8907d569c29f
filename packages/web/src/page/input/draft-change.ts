// Copying 76,500 rows to the worker at each repair would stall the page, so it gets only what changed.
import type { Draft, DraftTable, TableKind } from "@schoolmatch/engine/private/editing";
import { TABLE_KINDS } from "@schoolmatch/engine/private/editing";

type WithOptional<Whole, Key extends keyof Whole> = Omit<Whole, Key> & Partial<Pick<Whole, Key>>;

/** A draft without the files and sheets that the one before it has too. */
export type DraftChange = WithOptional<Omit<Draft, "tables">, "files"> & {
  readonly tables: { readonly [Kind in TableKind]?: WithOptional<DraftTable, "given"> };
};

export function changeBetween(before: Draft, after: Draft): DraftChange {
  const tables = TABLE_KINDS.map((kind) => {
    const table = after.tables[kind];
    const isKnown = table && table.given === before.tables[kind]?.given;
    return [kind, isKnown ? { ...table, given: undefined } : table];
  });
  const files = after.files === before.files ? undefined : after.files;
  return { ...after, files, tables: Object.fromEntries(tables) };
}

export function withChange(before: Draft, change: DraftChange): Draft {
  const tables = TABLE_KINDS.map((kind) => {
    const table = change.tables[kind];
    return [kind, table && { ...table, given: table.given ?? before.tables[kind]?.given }];
  });
  return { ...change, files: change.files ?? before.files, tables: Object.fromEntries(tables) };
}
