import type { Assignment, Origin, Priority, School } from "../../problem/input.js";
import { MAX_PRIORITIES, MAX_SCHOOLS, MAX_STUDENTS } from "../../problem/limits.js";
import type { Row } from "../sheets/sheet.js";
import { NumberColumn } from "./number-column.js";
import type { SchoolNames } from "./school-names.js";
import { optionalTextAt, type Table, textAt } from "./table.js";

const TOTAL = /^(?:sub|eind|grand )?tota?al:?$/i;

/** A row of sums has every cell that a school or a level needs, so it would pass for one. */
export function reportTotal(table: Table, name: string, origin: Origin): void {
  if (TOTAL.test(name)) table.reading.report(origin, { code: "row-of-sums", params: { name } });
}

/** `alsoRead` is for a table that has more to say of each school. */
export function readSchools(table: Table, alsoRead?: (row: Row, origin: Origin) => void): School[] {
  table.requireAtMost(MAX_SCHOOLS, "schools");
  const [id, levels, institution] = ["school", "levels", "institution"].map((name) =>
    table.column(name),
  );
  const capacity = new NumberColumn(table, "capacity");
  const schools: School[] = [];
  table.forEachRecord((row, origin) => {
    reportTotal(table, textAt(row, id), origin);
    alsoRead?.(row, origin);
    schools.push({
      id: textAt(row, id),
      capacity: capacity.read(row, origin) as number,
      levels: optionalTextAt(row, levels)
        ?.split(/[|,;]/)
        .map((level) => level.trim())
        .filter(Boolean),
      institution: optionalTextAt(row, institution),
      origin,
    } satisfies Record<keyof School, unknown>);
  });
  capacity.reportAmbiguous();
  if (schools.length === 0)
    table.refuseHeader({ code: "only-a-header", params: { record: "school" } });
  return schools;
}

export function readPriorities(table: Table, names: SchoolNames): Priority[] {
  table.requireAtMost(MAX_PRIORITIES, "priorities");
  const [school, student] = ["school", "student"].map((name) => table.column(name));
  const priority = new NumberColumn(table, "priority");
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
  const [rank, lottery] = ["rank", "lottery"].map((name) => new NumberColumn(table, name));
  // An allocation may carry any other columns along.
  for (const { column } of table.unused()) table.use(column);
  const assignments: Assignment[] = [];
  table.forEachRecord((row, origin) => {
    const number = lottery.read(row, origin);
    assignments.push({
      student: textAt(row, student),
      school: names.resolve(textAt(row, school)) ?? null,
      rank: rank.read(row, origin) ?? null,
      ...(number !== undefined && { lottery: number }),
      origin,
    });
  });
  return assignments;
}
