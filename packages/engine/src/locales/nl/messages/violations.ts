// Why an allocation is impossible.

import type { Location, Translation } from "../../../base/message.js";
import type { Seen } from "../../../base/seen.js";
import type * as english from "../../en/messages/violations.js";
import {
  countOf,
  countSeats,
  countStudents,
  describeLocation,
  formatCount,
  nthChoice,
  quote,
} from "./phrases.js";

type Row = { student: Seen; where?: Location };

function subject({ student, where }: Row): string {
  return `${where ? `${describeLocation(where)}: ` : ""}Leerling ${quote(student)}`;
}

function placed(row: Row & { school: Seen }): string {
  return `${subject(row)} is ${row.school === null ? "niet geplaatst" : `geplaatst op ${quote(row.school)}`}`;
}

export const VIOLATIONS: Translation<typeof english.VIOLATIONS> = {
  "unknown-student": (row) => `${subject(row)} staat niet in de tabel met leerlingen.`,
  "repeated-student": (row) => `${subject(row)} staat meer dan één keer in de indeling.`,
  "missing-student": (row) => `${subject(row)} ontbreekt in de indeling.`,
  "unknown-school": (row) => `${placed(row)}, maar die school is niet bekend.`,
  "not-listed": (row) => `${placed(row)}, maar die school staat niet op de voorkeurslijst.`,
  "wrong-rank": (row) =>
    `${subject(row)} heeft voorkeursnummer ${quote(row.rank)}, maar ${row.school === null ? "geen school" : `${quote(row.school)} ${row.trueRank === null ? "staat niet op de voorkeurslijst" : `is de ${nthChoice(row.trueRank)}`}`}.`,
  "not-at-fixed-school": (row) =>
    `${placed(row)}, maar heeft ${quote(row.promised ?? "")} als vaste school.`,
  "below-guarantee": (row) =>
    `${placed(row)}, maar heeft de garantie van ${quote(row.promised ?? "")} of een hogere voorkeur.`,
  refused: (row) => `${placed(row)}, maar die school laat deze leerling niet toe.`,
  "other-level": (row) =>
    `${placed(row)}, maar die school biedt het niveau van deze leerling niet aan.`,
  "below-minimum": ({ school, students, minimum }) =>
    `School ${quote(school)} heeft ${countStudents(students)}, maar moet er minstens ${formatCount(minimum)} hebben, of helemaal geen.`,
  "institution-over-capacity": ({ institution, students, seats }) =>
    `Instelling ${quote(institution)} heeft ${countStudents(students)} voor ${countSeats(seats)}.`,
  "reserved-seat-taken": ({ school, group, reserved, admitted, student }) =>
    `School ${quote(school)} heeft ${countStudents(admitted)} uit de groep ${quote(group)} voor ${countOf(reserved, "gereserveerde plaats", "gereserveerde plaatsen")}, en heeft ${quote(student)} uit die groep toch afgewezen.`,
  "over-capacity": ({ school, students, seats }) =>
    `School ${quote(school)} heeft ${countStudents(students)} voor ${countSeats(seats)}.`,
};
