import type { Assignment, Origin, Priority, School } from "../../model/input.js";
import { MAX_PRIORITIES, MAX_SCHOOLS, MAX_STUDENTS } from "../../model/limits.js";
import { refuseMisspeltRule } from "../recognise/rule-columns.js";
import { askOfPriorityColumns, askOfSchoolColumns } from "../recognise/suspects.js";
import type { Row } from "../sheets/sheet.js";
import { meansNoLimit, NumberColumn } from "./number-column.js";
import type { PlainTable } from "./plain-table.js";
import type { SchoolNames } from "./school-names.js";
import { SchoolRuleColumns } from "./school-rules.js";
import { optionalTextAt, type Table, textAt } from "./table.js";

/** A name that stands in one column or several. In the pattern, `$1` and `$2` stand for two; else a space joins them. */
export interface Joined {
  readonly columns: readonly number[];
  readonly pattern?: string;
}

export function joinedAt(row: Row, { columns, pattern }: Joined): string {
  if (columns.length === 1) return textAt(row, columns[0]);
  const parts = columns.map((column) => textAt(row, column)).filter((part) => part !== "");
  return pattern && parts.length === 2
    ? pattern.replace(/\$(\d)/g, (_, part) => parts[part - 1])
    : parts.join(" ");
}

/** Stands for "unlimited" until the students are counted. */
export const NO_CAPACITY_LIMIT: number = Number.POSITIVE_INFINITY;

type PlainSchool = Pick<School, "id" | "capacity" | "levels" | "institution">;

/** For a table that has more to say of each school. */
export type AlsoRead = (row: Row, origin: Origin) => void;

/** The columns that every table of schools has. */
class SchoolColumns {
  readonly institution: number | undefined;
  private readonly id: Joined;
  private readonly levels: number | undefined;
  private readonly capacity: NumberColumn;

  constructor(
    private readonly table: PlainTable,
    name?: Joined,
  ) {
    table.requireAtMost(MAX_SCHOOLS, "schools");
    const worded = name && table.header.given.has("school") ? undefined : table.column("school");
    this.id = name ?? { columns: [worded as number] };
    this.levels = table.column("levels");
    this.institution = table.column("institution");
    for (const column of this.id.columns) table.use(column);
    this.capacity = new NumberColumn(table, "capacity");
  }

  readAll(complete: (school: PlainSchool, row: Row, origin: Origin) => School): School[] {
    const schools: School[] = [];
    this.table.forEachRecord((row, origin) => {
      const seats = this.capacity.read(row, origin) as number;
      const school = {
        id: joinedAt(row, this.id),
        capacity: meansNoLimit(String(seats)) ? NO_CAPACITY_LIMIT : seats,
        levels: optionalTextAt(row, this.levels)
          ?.split(/[|,;]/)
          .map((level) => level.trim())
          .filter(Boolean),
        institution: optionalTextAt(row, this.institution),
      };
      schools.push(complete(school, row, origin));
    });
    this.capacity.reportAmbiguous();
    if (schools.length === 0)
      this.table.refuse({ code: "only-a-header", params: { record: "school" } });
    return schools;
  }
}

/** Without admission rules. */
export function readPlainSchools(table: PlainTable, alsoRead: AlsoRead): School[] {
  return new SchoolColumns(table).readAll((school, row, origin) => {
    alsoRead(row, origin);
    return { ...school, origin };
  });
}

export function readSchools(table: Table, name?: Joined, alsoRead?: AlsoRead): School[] {
  const columns = new SchoolColumns(table, name);
  const maxCapacity = maxCapacityColumn(table);
  const rules = new SchoolRuleColumns(table);
  refuseMisspeltRule(table, "schools");
  askOfSchoolColumns(table, columns.institution);
  const schools = columns.readAll(({ id, capacity, levels, institution }, row, origin) => {
    const most = maxCapacity?.read(row, origin);
    alsoRead?.(row, origin);
    return {
      id,
      capacity,
      levels,
      institution,
      ...rules.read(row, origin),
      maxCapacity: meansNoLimit(String(most)) ? MAX_STUDENTS : most,
      origin,
    } satisfies Record<keyof School, unknown>;
  });
  rules.reportAmbiguous();
  return schools;
}

/** Only `seats` reads it, so a fault in it must not stop another task. */
function maxCapacityColumn(table: Table): NumberColumn | undefined {
  const [column, ...rivals] = table.header.columns.get("maxCapacity") ?? [];
  const isLimit = rivals.length === 0 && !table.isUsed(column);
  return isLimit ? new NumberColumn(table, "maxCapacity") : undefined;
}

export function readPriorities(table: Table, names: SchoolNames): Priority[] {
  table.requireAtMost(MAX_PRIORITIES, "priorities");
  const [school, student] = ["school", "student"].map((name) => table.column(name));
  const priority = new NumberColumn(table, "priority");
  askOfPriorityColumns(table);
  const priorities: Priority[] = [];
  table.forEachRecord((row, origin) => {
    priorities.push({
      school: names.find(textAt(row, school)) ?? textAt(row, school),
      student: textAt(row, student),
      priority: priority.read(row, origin) as number,
      origin,
    } satisfies Record<keyof Priority, unknown>);
  });
  priority.reportAmbiguous();
  return priorities;
}

export function readAssignments(table: Table, names: SchoolNames): Assignment[] {
  table.requireAtMost(MAX_STUDENTS, "students");
  const [student, school] = ["student", "school"].map((name) => table.column(name));
  const [rank, lottery, late] = ["rank", "lottery", "lateRound"].map(
    (name) => new NumberColumn(table, name),
  );
  // An allocation may carry any other columns along.
  for (const { column } of table.unused()) table.use(column);
  const assignments: Assignment[] = [];
  table.forEachRecord((row, origin) => {
    const [number, lateRound] = [lottery, late].map((column) => column.read(row, origin));
    assignments.push({
      student: textAt(row, student),
      school: names.resolve(textAt(row, school)) ?? null,
      rank: rank.read(row, origin) ?? null,
      ...(number !== undefined && { lottery: number }),
      ...(lateRound !== undefined && { lateRound }),
      origin,
    });
  });
  return assignments;
}
