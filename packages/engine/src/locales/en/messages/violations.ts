// Why an allocation is impossible.

import type { Catalogue, Location } from "../../../base/message.js";
import type { Seen } from "../../../base/seen.js";
import { countOf, describeLocation, quote } from "./phrases.js";

type Row = { student: Seen; where?: Location };
type Placed = Row & { school: Seen };

/** `promised` is the student's fixed or guaranteed school. */
type Promised = Placed & { promised?: string };

function place({ school }: Placed): string {
  return school === null ? "has no seat" : `is at ${quote(school)}`;
}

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
  /** `school` is null for the unplaced, and `trueRank` at a school that was not chosen. */
  "wrong-rank": (row: Placed & { rank: Seen; trueRank: number | null }) =>
    `${subject(row)} has rank ${quote(row.rank)}, but ${row.school === null ? "no school" : `${quote(row.school)} is ${row.trueRank === null ? "not on their list" : `their choice ${row.trueRank}`}`}.`,
  "not-at-fixed-school": (row: Promised) =>
    `${subject(row)} ${place(row)}, but is fixed at ${quote(row.promised ?? "")}.`,
  "below-guarantee": (row: Promised) =>
    `${subject(row)} ${place(row)}, but is guaranteed ${quote(row.promised ?? "")} or better.`,
  refused: (row: Placed) => `${subject(row)} ${place(row)}, which does not take them.`,
  "other-level": (row: Placed) =>
    `${subject(row)} ${place(row)}, which does not admit their level.`,
  "below-minimum": (school: { school: string; students: number; minimum: number }) =>
    `School ${quote(school.school)} has ${countOf(school.students, "student")}, but must have none or at least ${school.minimum}.`,
  "institution-over-capacity": (shared: { institution: string; students: number; seats: number }) =>
    `Institution ${quote(shared.institution)} has ${countOf(shared.students, "student")} for ${countOf(shared.seats, "seat")}.`,
  "reserved-seat-taken": (reserve: {
    school: string;
    group: string;
    reserved: number;
    admitted: number;
    student: string;
  }) =>
    `School ${quote(reserve.school)} has ${countOf(reserve.admitted, "student")} of the group ${quote(reserve.group)} for ${countOf(reserve.reserved, "reserved seat")}, and yet turned away ${quote(reserve.student)} of that group.`,
  "over-capacity": (params: { school: string; students: number; seats: number }) =>
    `School ${quote(params.school)} has ${countOf(params.students, "student")} for ${countOf(params.seats, "seat")}.`,
} satisfies Catalogue;
