// Between the roles of a students table and the reader's plan for its lists.
import { type Column, columnsOf } from "../recognise/column.js";
import { bestSplit } from "../recognise/list-cells.js";
import type { ListPlan } from "../recognise/plan.js";
import { onlyTick } from "../recognise/ticks.js";
import type { SchoolNames } from "../tables/school-names.js";
import { cellsAt, type DraftTable, keptIndexes, type Roles } from "./draft.js";
import { choiceOfRole, GRID, layoutOf } from "./roles.js";

const SAMPLE_ROWS = 10_000;
/** Between the schools of a list. A space or a slash is too common in a name to be guessed without the schools. */
export const LIST_SEPARATORS: readonly string[] = [";", "\n", ">", ",", "|"];

export function rolesOfPlan(plan: ListPlan): Roles {
  if (plan.layout === "long") return { school: [plan.school], rank: [plan.rank] };
  if (plan.layout === "cell") return { choices: plan.columns };
  const pairs =
    plan.layout === "grid"
      ? plan.schools.map(({ column, school }) => [GRID + school, column] as const)
      : plan.choices.map(({ column, rank }) => [`choice${rank}`, column] as const);
  const roles: Record<string, number[]> = {};
  for (const [role, column] of pairs) roles[role] = [...(roles[role] ?? []), column];
  return roles;
}

export function sampleColumns(table: DraftTable): Column[] {
  const rows = keptIndexes(table).slice(0, SAMPLE_ROWS);
  return columnsOf(
    table.header,
    rows.map((index) => cellsAt(table, index)),
  );
}

/** Undefined while the roles give no whole list. */
export function planOfRoles(
  table: DraftTable,
  columns: readonly Column[],
  names: SchoolNames,
): ListPlan | undefined {
  const { roles } = table;
  const placed = Object.entries(roles).flatMap(([role, places]) =>
    places.map((column) => ({ role, column })),
  );
  const layout = layoutOf(table);
  if (layout === "long")
    return roles.school && roles.rank && { layout, school: roles.school[0], rank: roles.rank[0] };
  if (layout === "cell") {
    const separator = table.separator ?? separatorIn(columns[roles.choices[0]], names);
    return { layout, columns: roles.choices, separator };
  }
  if (layout === "grid") {
    const schools = placed
      .filter(({ role }) => role.startsWith(GRID))
      .map(({ role, column }) => ({ column, name: role.slice(GRID.length) }))
      .map(({ column, name }) => ({ column, school: names.find(name) ?? name }))
      .sort((one, other) => one.column - other.column);
    const tick = table.tick ?? onlyTick(schools.map(({ column }) => columns[column]));
    return { layout, schools, tick };
  }
  const choices = placed
    .flatMap(({ role, column }) => {
      const rank = choiceOfRole(role);
      return rank === undefined ? [] : { column, rank };
    })
    .sort((one, other) => one.rank - other.rank);
  return layout && { layout, choices };
}

function separatorIn(column: Column, names: SchoolNames): string {
  return bestSplit(column, names)?.separator ?? commonSeparator(column) ?? LIST_SEPARATORS[0];
}

/** The first that a third of the cells have. */
export function commonSeparator(column: Column): string | undefined {
  return LIST_SEPARATORS.find(
    (separator) => 3 * column.count((text) => text.includes(separator)) > column.count(),
  );
}
