// Why an allocation is impossible.

import type { Catalogue, Location } from "../message.js";
import type { Seen } from "../seen.js";
import { countOf, describeLocation, quote } from "./phrases.js";

type Row = { student: Seen; where?: Location };
type Placed = Row & { school: Seen };

function subject({ student, where }: Row): string {
  return `${where ? `${describeLocation(where)}: ` : ""}Student ${quote(student)}`;
}

export const VIOLATIONS = {
  "unknown-student": (row: Row) => `${subject(row)} is not among the students.`,
  "repeated-student": (row: Row) => `${subject(row)} is in the allocation more than once.`,
  "missing-student": (row: Row) => `${subject(row)} is not in the allocation.`,
  "unknown-school": (row: Placed) =>
    `${subject(row)} is at ${quote(row.school)}, which is not a known school.`,
  "not-listed": (row: Placed) =>
    `${subject(row)} is at ${quote(row.school)}, which is not on their list.`,
  /** `school` is null for the unplaced. */
  "wrong-rank": (row: Placed & { rank: Seen; trueRank: number }) =>
    `${subject(row)} has rank ${quote(row.rank)}, but ${row.school === null ? "no school" : `${quote(row.school)} is their choice ${row.trueRank}`}.`,
  "over-capacity": ({
    school,
    students,
    seats,
  }: {
    school: string;
    students: number;
    seats: number;
  }) =>
    `School ${quote(school)} has ${countOf(students, "student")} for ${countOf(seats, "seat")}.`,
} satisfies Catalogue;
