// Unused columns that may have been meant to decide seats. The reading asks about each.

import { bareWords } from "../../base/spelling.js";
import { foldName } from "../../base/text.js";
import type { Resemblance } from "../../locales/en/messages/table-problems.js";
import type { SchoolNames } from "../tables/school-names.js";
import type { Table } from "../tables/table.js";
import { type Column, columnsOf, rowsBelow, sampled, saysSomething } from "./column.js";
import { rankFit, schoolInHeader } from "./grid-columns.js";
import { isNumber } from "./hints.js";
import { isTimestamp } from "./identity.js";
import { bestSplit, holdsSchools } from "./list-cells.js";
import { columnsIn } from "./plan.js";
import { ruleResembled } from "./rule-columns.js";
import { ownerOfSeats } from "./shared-seats.js";
import type { StudentsPlan } from "./students.js";
import { isTick, isUnticked } from "./ticks.js";

const NAMING_A_SCHOOL: readonly Resemblance[] = [
  "priority",
  "fixed_school",
  "guaranteed_school",
  "refused_by",
];

export function askOfStudentColumns(table: Table, plan: StudentsPlan, names: SchoolNames): void {
  const { label: file, header, reading } = table;
  for (const column of plan.columns) {
    if (table.isUsed(column.index) || header.ignored.includes(column.index)) continue;
    if (isTimestamp(column)) table.accountFor(column.index);
    if (isTimestamp(column) || column.count((text) => !isUnticked(text)) === 0) continue;
    const hasSchools = column.mostly((text) => holdsSchools(text, names));
    const role =
      roleByHeader(column, hasSchools) ??
      roleBySchools(column, names) ??
      partOfList(column, plan, names);
    // Beside a column that is read, another on the same subject mostly gives its reason.
    if (role && header.columns.has(role) && !hasSchools) continue;
    if (role) ask(table, column, role, !hasSchools && NAMING_A_SCHOOL.includes(role));
    else if (column.says("distance") && column.mostly(startsAsNumber)) askOfOrder(table, column);
    else if (column.says("friends") && !header.columns.has("friends")) {
      // Friends never decide whether a child gets a seat.
      reading.warn({ code: "friends-unused", params: { file, column: column.location } });
      table.accountFor(column.index);
    }
  }
}

/** Call when the table's own columns have been taken. */
export function askOfSchoolColumns(table: Table, institution: number | undefined): void {
  const unused = unusedColumns(table);
  const numbers = unused.filter((column) => column.count((text) => /^[1-9]/.test(text)) > 0);
  for (const column of numbers) {
    const owner = ownerOfSeats(table, column.index, institution);
    const rule = ruleResembled(column.header, "schools");
    if (owner !== undefined && owner !== institution) {
      const params = { table: "schools", owner: table.locate(owner), seats: column.location };
      table.ask({ code: "columns-may-share-seats", params });
      for (const place of [owner, column.index]) table.accountFor(place);
    } else if (owner !== undefined) ask(table, column, "institution_capacity");
    else if (rule) ask(table, column, rule);
  }
}

export function askOfPriorityColumns(table: Table): void {
  for (const column of unusedColumns(table)) {
    const hints = ["distance", "lottery", "score", "rank"] as const;
    const orders = hints.some((hint) => column.says(hint)) && column.mostly(startsAsNumber);
    if (orders) askOfOrder(table, column);
  }
}

function unusedColumns(table: Table): Column[] {
  const unused = table.unused();
  if (unused.length === 0) return [];
  const { sheet, index, cells } = table.header;
  const columns = columnsOf(cells, rowsBelow(sampled(sheet).sample, index));
  return unused.map(({ column }) => columns[column]);
}

function ask(table: Table, column: Column, resembles: Resemblance, lacksSchools = false): void {
  const params = { table: table.header.table, column: column.location, resembles };
  table.ask({ code: lacksSchools ? "column-names-no-school" : "column-may-count", params });
  table.accountFor(column.index);
}

function askOfOrder(table: Table, column: Column): void {
  table.ask({
    code: "column-may-order",
    params: { table: table.header.table, column: column.location },
  });
  table.accountFor(column.index);
}

function startsAsNumber(text: string): boolean {
  return /^-?\d/.test(text);
}

function roleByHeader(column: Column, hasSchools: boolean): Resemblance | undefined {
  const rule = ruleResembled(column.header, "students");
  // "Vaste telefoon" and "Refuses photos" have the words of a rule too.
  const isAboutSeats = !column.words.includes(" ") || column.says("seat");
  if (rule && (hasSchools || isAboutSeats)) return rule;
  if (column.says("twins")) return "twins";
  if (column.says("lottery") && column.mostly(isNumber)) return "lottery";
  const isCount = /number of|how many|aantal|hoeveel/.test(column.words);
  return (column.says("priority") || column.says("privilege")) && !isCount ? "priority" : undefined;
}

/** A column with the levels that schools admit, or the groups for which they reserve seats. */
function roleBySchools(column: Column, names: SchoolNames): Resemblance | undefined {
  const schools = [...names.byId.values()];
  const levels = new Set(schools.flatMap((school) => school.levels ?? []).map(foldName));
  const isLevel = (text: string): boolean => levels.has(foldName(text));
  if (levels.size > 0 && column.mostly(isLevel)) return "level";
  const keyOf = (text: string): string => bareWords(text).join("");
  const groups = new Set(schools.flatMap(({ reserved = {} }) => Object.keys(reserved)).map(keyOf));
  if (groups.size === 0) return undefined;
  const isAsked = groups.has(keyOf(column.header)) && column.count(isTick) > 0;
  return isAsked || column.count((text) => groups.has(keyOf(text))) > 0 ? "group" : undefined;
}

function partOfList(
  column: Column,
  { lists, columns }: StudentsPlan,
  names: SchoolNames,
): Resemblance | undefined {
  if (column.says("pastSchool") || column.says("reason")) return undefined;
  const schools = column.count(
    (text) => names.has(text) && (!isNumber(text) || column.says("choice")),
  );
  if (5 * schools > column.count(saysSomething) || bestSplit(column, names)) return "choices";
  if (schoolInHeader(column.header, names) !== undefined && !isNumber(column.header)) return "grid";
  if (lists.layout !== "grid" || column.says("otherNumber") || column.says("notSeats"))
    return undefined;
  const places = columnsIn(lists);
  const grid = columns.filter(({ index }) => places.includes(index));
  return column.index > places[0] && rankFit(column, grid) !== "none" ? "grid" : undefined;
}
