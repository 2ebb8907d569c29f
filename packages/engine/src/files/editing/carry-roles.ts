// Takes the roles that the user chose along to the table of a newer file.
import { foldHeader } from "../tables/headers.js";
import type { DraftTable, TableKind } from "./draft.js";
import { layoutOf, layoutOfRole, requiredRoles, withoutEmpty } from "./roles.js";

/** For each column of the older table, the newer one's with that header. */
export function matchColumns(from: DraftTable, to: DraftTable): (number | undefined)[] {
  const free: (string | undefined)[] = to.header.map(foldHeader);
  return from.header.slice(0, from.given.width).map((title) => {
    const place = free.indexOf(foldHeader(title));
    if (place < 0) return undefined;
    free[place] = undefined;
    return place;
  });
}

/** Columns that both have keep their role, and new ones that of the guess, if the table then has all it needs. */
export function carryRoles(
  kind: TableKind,
  from: DraftTable,
  to: DraftTable,
  columns: readonly (number | undefined)[],
): DraftTable {
  if (from.chosen.length === 0) return to;
  const moved = (places: readonly number[]): number[] =>
    places.flatMap((one) => columns[one] ?? []);
  const kept = withoutEmpty(
    Object.fromEntries(Object.entries(from.roles).map(([role, places]) => [role, moved(places)])),
  );
  const layout = kind === "students" ? layoutOf({ roles: kept }) : undefined;
  const fresh = Object.entries(to.roles)
    .filter(([role]) => !layout || (layoutOfRole(role) ?? layout) === layout)
    .map(([role, places]) => [role, places.filter((place) => !columns.includes(place))]);
  const roles = withoutEmpty({ ...Object.fromEntries(fresh), ...kept });
  const isWhole =
    requiredRoles(kind).every((role) => roles[role] || !to.roles[role]) &&
    (kind !== "students" || layoutOf({ roles }) !== undefined);
  if (!isWhole) return to;
  const hasNewColumns = to.header.some((_, place) => !columns.includes(place));
  return {
    ...to,
    roles,
    chosen: moved(from.chosen),
    doubt: hasNewColumns || from.doubt ? to.doubt : undefined,
    ...(layout && { separator: from.separator ?? to.separator }),
    ...(kept.school && { pattern: from.pattern }),
  };
}
