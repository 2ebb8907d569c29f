// Sets an allocation that was given, such as the published one, beside the run done again.

import { seen } from "../../base/seen.js";
import type { Finding } from "../../locales/en/messages/findings.js";
import type { UpdateFinding } from "../../locales/en/messages/update/findings.js";
import type { Assignment, Input } from "../../model/input.js";
import type { Result } from "../allocate.js";

const STUDENTS_NAMED = 10;

export function findMoved(given: readonly Assignment[], { allocation }: Result): Finding[] {
  const schoolOf = new Map(given.map(({ student, school }) => [student, seen(school || null)]));
  const moved = allocation.filter(({ student, school }) => schoolOf.get(student) !== school);
  const findings = moved.slice(0, STUDENTS_NAMED).map(
    ({ student, school }): Finding => ({
      code: "student-elsewhere",
      params: { student, given: schoolOf.get(student), school },
    }),
  );
  if (moved.length > STUDENTS_NAMED)
    findings.push({ code: "students-elsewhere", params: { students: moved.length } });
  if (given.length !== allocation.length)
    findings.push({
      code: "other-row-count",
      params: { rows: given.length, students: allocation.length },
    });
  return findings;
}

/** For one that has everyone at the right school: the ranks and lottery numbers that are not the run's. */
export function findAltered(
  given: readonly Assignment[],
  { allocation }: Result,
  { students }: Input,
): Finding[] {
  // A method without one lottery may have had the input's numbers carried along.
  const truths = new Map(
    allocation.map(({ student, rank, lottery }, row) => [
      student,
      { rank, lottery: lottery ?? students[row].lottery },
    ]),
  );
  // A column that is empty throughout says nothing, but an empty cell among filled ones does.
  const columns = (["rank", "lottery"] as const).filter((column) =>
    given.some((row) => (row[column] ?? null) !== null),
  );
  const altered = given.flatMap((row) =>
    columns.flatMap((column): Finding[] => {
      const [value, truth] = [row[column] ?? null, truths.get(row.student)?.[column] ?? null];
      if (value === truth) return [];
      return [
        {
          code: "cell-altered",
          params: { student: row.student, column, value: seen(value), truth },
        },
      ];
    }),
  );
  if (altered.length <= STUDENTS_NAMED) return altered;
  return [
    ...altered.slice(0, STUDENTS_NAMED),
    { code: "cells-altered", params: { cells: altered.length } },
  ];
}

/** The same for who came late, which decides in the next update. */
export function findAlteredRounds(
  given: readonly Assignment[],
  { allocation }: Result,
): UpdateFinding[] {
  if (given.every(({ lateRound }) => lateRound === undefined)) return [];
  const rounds = new Map(allocation.map(({ student, lateRound }) => [student, lateRound]));
  const students = given
    .filter(({ student, lateRound }) => lateRound !== rounds.get(student))
    .map(({ student }) => student);
  return students.length > 0 ? [{ code: "late-round-altered", params: { students } }] : [];
}
