// Unused columns that may have been meant to count.

import type { Resemblance } from "../../base/english/table-warnings.js";
import type { SchoolNames } from "../tables/school-names.js";
import type { Table } from "../tables/table.js";
import { type Column, saysSomething } from "./column.js";
import { rankFit, schoolInHeader } from "./grid-columns.js";
import { isNumber, isTime } from "./hints.js";
import { bestSplit } from "./list-cells.js";
import { columnsIn } from "./plan.js";
import { ruleResembled } from "./rule-columns.js";
import type { StudentsPlan } from "./students.js";

/** Timestamps need no word, and what may have been meant to count gets a warning of its own. */
export function warnOfSuspects(table: Table, plan: StudentsPlan, names: SchoolNames): void {
  for (const column of plan.columns) {
    if (table.isUsed(column.index) || table.header.ignored.includes(column.index)) continue;
    const resembles = resemblanceOf(column, plan, names);
    if (resembles)
      table.reading.warn({
        code: "column-may-count",
        params: { file: table.label, column: column.location, resembles },
      });
    if (resembles || isTimestamp(column)) table.accountFor(column.index);
  }
}

function isTimestamp(column: Column): boolean {
  const isMoment = (text: string): boolean =>
    isTime(text) && (column.says("time") || /\d.*\d[ T]+\d\d?[:.]\d\d/.test(text));
  return column.count() > 0 && column.count(isMoment) === column.count();
}

function resemblanceOf(
  column: Column,
  { lists, columns }: StudentsPlan,
  names: SchoolNames,
): Resemblance | undefined {
  const rule = column.count() > 0 ? ruleResembled(column.header, "students") : undefined;
  if (rule || column.count(saysSomething) === 0) return rule;
  const wish = (["twins", "friends", "priority"] as const).find((hint) => column.says(hint));
  if (wish) return wish;
  const schools = column.count(
    (text) => names.has(text) && (!isNumber(text) || column.says("choice")),
  );
  if (5 * schools > column.count(saysSomething) || bestSplit(column, names)) return "choices";
  if (schoolInHeader(column.header, names) !== undefined && !isNumber(column.header)) return "grid";
  if (lists.layout !== "grid") return undefined;
  const places = columnsIn(lists);
  const grid = columns.filter(({ index }) => places.includes(index));
  return column.index > places[0] && rankFit(column, grid) !== "none" ? "grid" : undefined;
}
