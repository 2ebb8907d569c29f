// What a column is for. A role is our header for it, such as `student`, `choice2` or `reserved_low`.
// `choices` is a list in one cell, `grid_North` holds the ranks of North, and `school` with `rank` make a long list.
import { headerOf } from "../../model/fields.js";
import { withoutQuestion } from "../recognise/grid-columns.js";
import type { ListPlan } from "../recognise/plan.js";
import { columnDetails } from "../tables/column-names.js";
import type { DraftTable, Roles, TableKind } from "./draft.js";

export const GRID = "grid_";

export type Layout = ListPlan["layout"];

/** Those beside the id, the list, the seats and the reserved seats. */
export function detailRoles(kind: TableKind): string[] {
  return kind === "priorities" ? [] : columnDetails(kind).map(headerOf);
}

export function requiredRoles(kind: TableKind): string[] {
  if (kind === "students") return ["student"];
  return kind === "schools" ? ["school", "capacity"] : ["school", "student", "priority"];
}

export function roleOf({ roles }: DraftTable, column: number): string | undefined {
  return Object.keys(roles).find((role) => roles[role].includes(column));
}

/** 2 for `choice2`. */
export function choiceOfRole(role: string): number | undefined {
  return Number(/^choice(\d+)$/.exec(role)?.[1]) || undefined;
}

/** For a role in the students table. */
export function layoutOfRole(role: string): Layout | undefined {
  if (role.startsWith(GRID)) return "grid";
  if (role === "school" || role === "rank") return "long";
  if (role === "choices") return "cell";
  return choiceOfRole(role) ? "columns" : undefined;
}

export function layoutOf({ roles }: Pick<DraftTable, "roles">): Layout | undefined {
  return Object.keys(roles).map(layoutOfRole).find(Boolean);
}

/** The question of a form that stands before the school in a header, if there is one. */
function questionIn(header: string): string | undefined {
  return /^(.+?)\s*\[[^[\]]+\]$/s.exec(header)?.[1] ?? /^(.+) [-–] ./s.exec(header)?.[1];
}

/** The school that a header of a grid is about. `headers` tell whether a dash follows a question. */
export function schoolOfHeader(header: string, headers: readonly unknown[]): string {
  if (withoutQuestion(header) !== header) return withoutQuestion(header);
  const [question] = header.split(/ [-–] /);
  const isAsked =
    /[ ?:]/.test(question) &&
    question !== header &&
    headers.filter((other) => String(other).startsWith(`${question} `)).length > 2;
  return isAsked ? header.slice(question.length + 3) : header;
}

/**
 * Gives a column a role, or none. A column that had the role loses it, or among choices takes this
 * column's place; only an id may have several. Lists have one layout, so the roles of another one go.
 */
export function withRole(
  table: DraftTable,
  kind: TableKind,
  column: number,
  role: string | undefined,
): DraftTable {
  const layout = kind === "students" && role !== undefined ? layoutOfRole(role) : undefined;
  const isNewLayout = layout !== undefined && layout !== layoutOf(table);
  const before = roleOf(table, column);
  const roles: Record<string, readonly number[]> = {};
  for (const [other, columns] of Object.entries(table.roles))
    if (!isNewLayout || !layoutOfRole(other))
      roles[other] = columns.filter((place) => place !== column);
  const displaced = role === undefined || isIdRole(kind, role) ? [] : (roles[role] ?? []);
  if (role !== undefined)
    roles[role] = isIdRole(kind, role) ? inOrder([...(roles[role] ?? []), column]) : [column];
  if (layout === "columns" && before !== role && before && choiceOfRole(before))
    roles[before] = [...roles[before], ...displaced];
  if (isNewLayout && layout === "grid") Object.assign(roles, sameQuestion(table, column));
  return {
    ...table,
    roles: withoutEmpty(roles),
    chosen: [...new Set([...table.chosen, column, ...displaced])],
    ...(isNewLayout && { separator: undefined, tick: undefined }),
  };
}

/** Gives a column a role on top of the one that it has, as when the first choice also gives priority. */
export function withSecondRole(table: DraftTable, column: number, role: string): DraftTable {
  const second = secondRoleOf(table, column);
  const others = Object.entries(table.roles).filter(
    ([other]) => other !== role && other !== second,
  );
  const chosen = [...new Set([...table.chosen, column, ...(table.roles[role] ?? [])])];
  return { ...table, roles: Object.fromEntries([...others, [role, [column]]]), chosen };
}

export function secondRoleOf(table: DraftTable, column: number): string | undefined {
  return Object.keys(table.roles).filter((role) => table.roles[role].includes(column))[1];
}

export function isIdRole(kind: TableKind, role: string): boolean {
  return kind !== "priorities" && role === requiredRoles(kind)[0];
}

export function withoutEmpty(roles: Roles): Roles {
  return Object.fromEntries(Object.entries(roles).filter(([, columns]) => columns.length > 0));
}

function inOrder(columns: number[]): number[] {
  return columns.sort((one, other) => one - other);
}

/** A grid has many columns, and those under one question go together. */
function sameQuestion(table: DraftTable, column: number): Roles {
  const question = questionIn(String(table.header[column]));
  return Object.fromEntries(
    table.header.flatMap((header, other) => {
      const role = roleOf(table, other);
      const isFree = other !== column && (role === undefined || layoutOfRole(role));
      return question !== undefined && isFree && questionIn(String(header)) === question
        ? [[GRID + schoolOfHeader(String(header), table.header), [other]]]
        : [];
    }),
  );
}

/** Takes the headers from another row; -1 for none. */
export function withHeaderAt(table: DraftTable, headerIndex: number): DraftTable {
  const { rows, width } = table.given;
  const header = table.header.map((own, column) =>
    column < width ? (rows[headerIndex]?.[column] ?? "") : own,
  );
  const chosen = [...new Set([...table.chosen, ...Object.values(table.roles).flat()])];
  return { ...table, headerIndex, header, chosen };
}
