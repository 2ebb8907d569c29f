import type { Origin } from "../../model/input.js";
import type { LevelDemand, SchoolDemand } from "../../tasks/cohorts/demand.js";
import { foldHeader } from "./headers.js";
import { NumberColumn } from "./number-column.js";
import { readSchools } from "./simple-tables.js";
import { type Table, textAt } from "./table.js";
import { reportTotal } from "./totals.js";

const MOST_LEVELS = 1000;
/** The column that the widget shows in place of the ids. Without a column of ids, it holds those. */
export const NAME_HEADER: RegExp = /^(?:school)?(?:name|naam)$/;

export function readSchoolDemand(table: Table): SchoolDemand[] {
  const columns = ["first_choices", "second_choices", "third_choices"].map(
    (name) => new NumberColumn(table, name),
  );
  // Names stay out of the demand, where they would change the digest by which stored runs resume.
  for (const { column, title } of table.unused())
    if (NAME_HEADER.test(foldHeader(title))) table.accountFor(column);
  const counts: number[][] = [];
  const schools = readSchools(table, undefined, (row, origin) =>
    counts.push(columns.map((column) => column.read(row, origin) as number)),
  );
  for (const { id, origin } of schools) reportTotal(table, id, origin as Origin);
  for (const column of columns) column.reportAmbiguous();
  return schools.map((school, index) => {
    const [firstChoices, secondChoices, thirdChoices] = counts[index];
    return { ...school, firstChoices, secondChoices, thirdChoices };
  });
}

export function readLevelDemand(table: Table): LevelDemand[] {
  table.requireAtMost(MOST_LEVELS, "levels");
  const level = table.column("level");
  const columns = ["students", "list_length"].map((name) => new NumberColumn(table, name));
  const levels: LevelDemand[] = [];
  table.forEachRecord((row, origin) => {
    const [students, listLength] = columns.map((column) => column.read(row, origin) as number);
    reportTotal(table, textAt(row, level), origin);
    levels.push({ level: textAt(row, level), students, listLength, origin });
  });
  for (const column of columns) column.reportAmbiguous();
  if (levels.length === 0)
    table.refuseHeader({ code: "only-a-header", params: { record: "level" } });
  return levels;
}
