import type { DraftTable, TableKind } from "@schoolmatch/engine/private/editing";
import { columnLetters, withRole, withTable } from "@schoolmatch/engine/private/editing";
import type { SheetColumn } from "@schoolmatch/engine/private/problems";
import type { TemplateResult } from "lit";
import { T } from "../../language.js";
import { button, type Desk } from "../controls.js";
import type { Finding } from "../findings.js";

/** What the page offers for a finding. Its words take the place of the engine's, which speak of files. */
export interface Fix {
  readonly cause?: string;
  readonly remedy?: string;
  readonly controls?: readonly (TemplateResult | false)[];
}

/** A finding in its table. */
export interface Case extends Finding {
  readonly desk: Desk;
  readonly kind: TableKind;
  readonly edited: DraftTable;
}

export type Fixes = Readonly<Record<string, (found: Case) => Fix>>;

export function placeOf({ edited }: Case, column: unknown): number {
  return edited.header.findIndex((_, at) => columnLetters(at) === (column as SheetColumn).letters);
}

/** Gives columns a role or none, which settles the doubt that the table had. */
export function rolesButton(
  { desk, kind, edited }: Case,
  label: string,
  roles: readonly (readonly [column: number, role: string | undefined])[],
): TemplateResult {
  return button(label, () => {
    const table = roles.reduce(
      (next, [column, role]) => withRole(next, kind, column, role),
      edited,
    );
    const confirmed = edited.doubt ? Object.values(table.roles).flat() : [];
    const chosen = [...new Set([...table.chosen, ...confirmed])];
    desk.change(withTable(desk.draft, kind, { ...table, chosen, doubt: undefined }));
  });
}

export function leaveOut(
  found: Case,
  columns: readonly number[] = [],
  label: string = T.fixes.leaveOut,
): TemplateResult {
  const none = columns.map((column) => [column, undefined] as const);
  return rolesButton(found, label, none);
}
