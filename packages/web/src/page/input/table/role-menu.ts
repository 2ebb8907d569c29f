// The menus above a table: each column's role, and how the table as a whole is read.

import type { Draft, DraftTable, TableKind } from "@schoolmatch/engine/private/editing";
import {
  choiceOfRole,
  columnLetters,
  detailRoles,
  foldName,
  GRID,
  groupOfColumn,
  keptIndexes,
  LIST_SEPARATORS,
  layoutOf,
  namesOf,
  planOfRoles,
  requiredRoles,
  reservedColumn,
  roleOf,
  sampleColumns,
  schoolOfHeader,
  schoolsOf,
  secondRoleOf,
  textUnder,
  withHeaderAt,
  withRole,
  withSecondRole,
  withTable,
} from "@schoolmatch/engine/private/editing";
import { html, nothing, type TemplateResult } from "lit";
import { T, textOf } from "../../language.js";
import { enteredText } from "../../page-element.js";
import { type Desk, menu, type Option, options } from "../controls.js";
import { roleName } from "../role-name.js";

const MOST_GROUPS = 50;
const HEADER_ROWS = 10;
/** In the menu, before a role that comes on top of the one that the column has. */
const ALSO = "+";

const groupsKnown = new WeakMap<DraftTable, string[]>();

function groupsIn(table: DraftTable | undefined): string[] {
  if (!table?.roles.group) return [];
  const groups = groupsKnown.get(table) ?? [
    ...new Set(keptIndexes(table).flatMap((index) => textUnder(table, index, "group") || [])),
  ];
  groupsKnown.set(table, groups);
  return groups.slice(0, MOST_GROUPS);
}

/** For each group that students have or that seats are reserved for. */
export function reservedRoles({ tables }: Draft): string[] {
  const present = Object.keys(tables.schools?.roles ?? {}).filter(groupOfColumn);
  const all = [...present, ...groupsIn(tables.students).map(reservedColumn)];
  return all.filter(
    (role, place) => all.findIndex((one) => foldName(one) === foldName(role)) === place,
  );
}

/** A column that was added here has its role for a header. */
export function columnTitle(
  { header, given }: DraftTable,
  kind: TableKind,
  column: number,
): string {
  const title = String(header[column]);
  if (column >= given.width) return roleName(kind, title);
  return title || T.table.column(columnLetters(column));
}

/** Arrow keys pass over other roles on their way, and those must not take anything from other columns. */
let passing: { column: number; from: DraftTable; to: DraftTable } | undefined;

function startOf(table: DraftTable, column: number): DraftTable {
  return passing?.to === table && passing.column === column ? passing.from : table;
}

function pickRole({ draft, change }: Desk, kind: TableKind, column: number, role: string): void {
  const table = draft.tables[kind] as DraftTable;
  const from = startOf(table, column);
  const { column: one, columns = [] } = (from.doubt?.params ?? {}) as Doubted;
  const isAnswer = (one ? [one] : columns).some(({ letters }) => letters === columnLetters(column));
  // Of three rivals, two are left.
  const stays = !isAnswer || (from.doubt?.code === "rival-columns" && columns.length > 2);
  const to = {
    ...(role.startsWith(ALSO)
      ? withSecondRole(from, column, role.slice(ALSO.length))
      : withRole(from, kind, column, role || undefined)),
    doubt: stays ? from.doubt : undefined,
  };
  passing = { column, from, to };
  change(withTable(draft, kind, to), `role ${kind} ${column}`);
}

function listRoles(table: DraftTable, column: number): string[] {
  const last = Math.max(0, ...Object.keys(table.roles).map((role) => choiceOfRole(role) ?? 0));
  const own = roleOf(table, column);
  const school = schoolOfHeader(String(table.header[column]), table.header);
  return [
    ...Array.from({ length: last + 1 }, (_, place) => `choice${place + 1}`),
    "choices",
    ...(own?.startsWith(GRID) ? [own] : school === "" ? [] : [GRID + school]),
    "school",
    "rank",
  ];
}

export function roleMenu(desk: Desk, kind: TableKind, column: number): TemplateResult {
  const { draft } = desk;
  const table = draft.tables[kind] as DraftTable;
  const second = secondRoleOf(table, column);
  const role = second ? ALSO + second : (roleOf(table, column) ?? "");
  const both = kind === "students" ? secondRoles(startOf(table, column), column) : [];
  const named = (roles: readonly string[]): TemplateResult[] =>
    options(
      roles.map((one): Option => [one, roleName(kind, one || undefined)]),
      role,
    );
  const pick = (event: Event): void => pickRole(desk, kind, column, enteredText(event));
  const details = [...detailRoles(kind), ...(kind === "schools" ? reservedRoles(draft) : [])];
  return html`<select aria-label=${T.table.roleOf(columnTitle(table, kind, column))} @change=${pick}>
    ${named(["", ...requiredRoles(kind)])}
    ${kind === "students" ? html`<optgroup label=${T.roles.lists}>${named(listRoles(startOf(table, column), column))}</optgroup>` : nothing}
    ${details.length > 0 ? html`<optgroup label=${T.roles.details}>${named(details)}</optgroup>` : nothing}
  ${both.length > 0 ? html`<optgroup label=${T.roles.twoRoles}>${options(both, role)}</optgroup>` : nothing}
  </select>`;
}

function secondRoles(table: DraftTable, column: number): Option[] {
  const first = roleOf(table, column);
  if (first === undefined || first.startsWith(GRID)) return [];
  const fitting = choiceOfRole(first)
    ? ["priority", "guaranteed_school"]
    : ["group", "level", "lottery", "twins", "friends"];
  return fitting
    .filter((role) => role !== first)
    .map((role) => [ALSO + role, `${roleName("students", first)} + ${roleName("students", role)}`]);
}

type Doubted = { column?: { letters: string }; columns?: { letters: string }[] };

export function separatorOf({ tables }: Draft): string | undefined {
  const { students, schools } = tables;
  if (!students || layoutOf(students) !== "cell") return undefined;
  if (students.separator) return students.separator;
  const plan = planOfRoles(students, sampleColumns(students), namesOf(schoolsOf(schools)));
  return plan?.layout === "cell" ? plan.separator : undefined;
}

export function readingMenus({ draft, change, intake }: Desk, kind: TableKind): TemplateResult {
  const table = draft.tables[kind] as DraftTable;
  const { given } = table;
  const layout = kind === "students" ? layoutOf(table) : undefined;
  const separator = layout === "cell" ? separatorOf(draft) : undefined;
  const take = (edited: DraftTable): void => change(withTable(draft, kind, edited));
  const separators = [...new Set([...LIST_SEPARATORS, "/", separator ?? "/"])];
  const count = Math.min(given.rows.length, Math.max(HEADER_ROWS, table.headerIndex + 2));
  const headerRows = Array.from(
    { length: count },
    (_, index): Option => [String(index), T.table.inRow(index + 1)],
  );
  const numbers: Option[] = [
    ["", T.table.ranks],
    ["from-0", T.fixes.ranks["from-0"]],
    ["scores", T.table.scores],
  ];
  return html`
    ${(layout === "grid" && !table.tick) || layout === "long" ? menu(T.table.numbers, numbers, draft.scores ? "scores" : draft.ranks === "from-0" ? draft.ranks : "", (value) => change({ ...draft, scores: value === "scores", ranks: value === "from-0" ? value : undefined })) : nothing}
    ${
      separator
        ? menu(
            T.table.separator,
            separators.map((one) => [one, textOf(T.table.separators, one) ?? one]),
            separator,
            (value) => take({ ...table, separator: value }),
          )
        : nothing
    }
    ${
      given.siblings.length > 1
        ? menu(
            T.table.sheet,
            given.siblings.map((name) => [name, name]),
            given.name ?? "",
            (name) => intake.useSheet(table, kind, name),
          )
        : nothing
    }
    ${given.file !== undefined && given.firstRow === 1 ? menu(T.table.headerRow, [["-1", T.table.noHeader], ...headerRows], String(table.headerIndex), (index) => take(withHeaderAt(table, Number(index)))) : nothing}`;
}
