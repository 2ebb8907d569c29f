// The fields of the form for a row: one for each column, and for each rule that has no column yet.

import type { Draft, DraftTable, TableKind } from "@schoolmatch/engine/private/editing";
import {
  choiceOfRole,
  detailRoles,
  isIdRole,
  layoutOfRole,
  nameColumnsOf,
  requiredRoles,
  roleOf,
} from "@schoolmatch/engine/private/editing";
import { T, textOf } from "../../language.js";
import { roleName } from "../role-name.js";
import { columnTitle, reservedRoles, separatorOf } from "./role-menu.js";

export interface Field {
  /** The column, or the role of one that is still to be made. */
  readonly place: number | string;
  readonly role?: string;
  readonly label: string;
  readonly hint?: string;
  readonly section: "main" | "rules" | "details" | "others";
  readonly isSchool: boolean;
  /** For a cell with several schools. */
  readonly separator?: string;
}

const SCHOOL_ROLES = [
  "priority",
  "fixed_school",
  "guaranteed_school",
  "refused_by",
  "school",
  "choices",
];
const RULES =
  /^(?:keep|priority|fixed_school|guaranteed_school|refused_by|minimum|institution.*|reserved_.*)$/s;
/** Every student needs these if one has them, so they are not offered for one row. */
const FOR_ALL = ["lottery", "complete_list_length"];

export function fieldsOf(draft: Draft, kind: TableKind): Field[] {
  const table = draft.tables[kind] as DraftTable;
  const names: unknown[] = kind === "students" ? nameColumnsOf(table) : [];
  const field = (place: number | string, role: string | undefined): Field => {
    const title = typeof place === "number" ? columnTitle(table, kind, place) : "";
    if (role === undefined)
      return {
        place,
        label: title,
        section: names.includes(place) ? "main" : "others",
        isSchool: false,
      };
    const isMain =
      requiredRoles(kind).includes(role) || (kind === "students" && layoutOfRole(role));
    const isShared = (table.roles[role]?.length ?? 0) > 1;
    const separators: Record<string, string | undefined> = { refused_by: "|" };
    return {
      place,
      role,
      label:
        isShared || (role === "student" && title !== role)
          ? title || roleName(kind, role)
          : roleName(kind, role),
      hint: textOf(T.roles.hints, kind === "priorities" ? `${role} class` : role),
      section: isMain ? "main" : RULES.test(role) ? "rules" : "details",
      isSchool:
        kind === "students"
          ? SCHOOL_ROLES.includes(role) || choiceOfRole(role) !== undefined
          : kind === "priorities" && role === "school",
      separator: role === "choices" ? separatorOf(draft) : separators[role],
    };
  };
  const offered = [
    ...requiredRoles(kind),
    ...detailRoles(kind),
    ...(kind === "schools" ? reservedRoles(draft) : []),
  ];
  const absent = offered.filter((role) => !table.roles[role] && !FOR_ALL.includes(role));
  const order = ({ role = "", place }: Field): number =>
    isIdRole(kind, role) || names.includes(place)
      ? -2
      : role === "keep"
        ? -1
        : (choiceOfRole(role) ?? 0);
  return [
    ...table.header.map((_, column) => field(column, roleOf(table, column))),
    ...absent.map((role) => field(role, role)),
  ].sort((one, other) => order(one) - order(other));
}
