import type { TableKind } from "@schoolmatch/engine/private/editing";
import { choiceOfRole, GRID, groupOfColumn } from "@schoolmatch/engine/private/editing";
import { T, textOf } from "../language.js";

export function roleName(kind: TableKind, role: string | undefined): string {
  if (role === undefined) return T.roles.none;
  if (role.startsWith(GRID)) return T.roles.grid(role.slice(GRID.length));
  const [number, group] = [choiceOfRole(role), groupOfColumn(role)];
  if (number) return T.roles.choice(number);
  return group ? T.roles.reserved(group) : (textOf<string>(T.roles[kind], role) ?? role);
}
