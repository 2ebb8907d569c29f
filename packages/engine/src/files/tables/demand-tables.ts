// Published counts, as the command, the page and the widget read them.
import type { Origin, School } from "../../model/input.js";
import type { LevelDemand, SchoolDemand } from "../../tasks/cohorts/demand.js";
import { NumberColumn } from "./number-column.js";
import type { PlainTable } from "./plain-table.js";
import { type AlsoRead, readPlainSchools, readSchools } from "./simple-tables.js";
import { foldHeader } from "./spellings.js";
import { optionalTextAt, type Table, textAt } from "./table.js";
import { namesATotal } from "./totals.js";

const MOST_LEVELS = 1000;
/** The column that the widget shows in place of the ids. Without a column of ids, it holds those. */
const NAME_HEADER = /^(?:school)?(?:name|naam)$/;
/** With fewer, one school may well be as large as all the others. */
const FEWEST_ROWS_WITH_A_SUM = 4;
const SUMMED = ["capacity", "firstChoices", "secondChoices"] as const;

/** With the admission rules. Names stay out, since they would change the digest by which stored runs resume. */
export function readSchoolDemand(table: Table): SchoolDemand[] {
  for (const column of nameColumns(table)) table.accountFor(column);
  return withCounts(table, (alsoRead) => readSchools(table, undefined, alsoRead));
}

/** With the names, and without admission rules. */
export function readNamedDemand(table: PlainTable): SchoolDemand[] {
  const [column] = nameColumns(table).filter((place) => place !== table.column("school"));
  const names: (string | undefined)[] = [];
  return withCounts(table, (alsoRead) =>
    readPlainSchools(table, (row, origin) => {
      names.push(optionalTextAt(row, column));
      alsoRead(row, origin);
    }),
  ).map((school, index) => ({ ...school, name: names[index] }));
}

function nameColumns(table: PlainTable): number[] {
  return table
    .unused()
    .flatMap(({ column, title }) => (NAME_HEADER.test(foldHeader(title)) ? column : []));
}

function withCounts(table: PlainTable, read: (alsoRead: AlsoRead) => School[]): SchoolDemand[] {
  const columns = ["first_choices", "second_choices", "third_choices"].map(
    (name) => new NumberColumn(table, name),
  );
  const counts: number[][] = [];
  const schools = read((row, origin) =>
    counts.push(columns.map((column) => column.read(row, origin) as number)),
  ).map((school, index) => {
    const [firstChoices, secondChoices, thirdChoices] = counts[index];
    return { ...school, firstChoices, secondChoices, thirdChoices };
  });
  for (const column of columns) column.reportAmbiguous();
  const totals = SUMMED.map((field) => schools.reduce((sum, school) => sum + school[field], 0));
  for (const school of schools) {
    const isSum =
      schools.length >= FEWEST_ROWS_WITH_A_SUM &&
      school.capacity > 0 &&
      SUMMED.every((field, place) => 2 * school[field] === totals[place]);
    if (isSum || namesATotal(school.id)) reportSum(table, school.id, school.origin as Origin);
  }
  return schools;
}

export function readLevelDemand(table: PlainTable): LevelDemand[] {
  table.requireAtMost(MOST_LEVELS, "levels");
  const levelColumn = table.column("level");
  const columns = ["students", "list_length"].map((name) => new NumberColumn(table, name));
  const levels: LevelDemand[] = [];
  table.forEachRecord((row, origin) => {
    const level = textAt(row, levelColumn);
    const [students, listLength] = columns.map((column) => column.read(row, origin) as number);
    if (namesATotal(level)) reportSum(table, level, origin);
    levels.push({ level, students, listLength, origin });
  });
  for (const column of columns) column.reportAmbiguous();
  if (levels.length === 0) table.refuse({ code: "only-a-header", params: { record: "level" } });
  return levels;
}

function reportSum(table: PlainTable, name: string, origin: Origin): void {
  table.report(origin, { code: "row-of-sums", params: { name } });
}
