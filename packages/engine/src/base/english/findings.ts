// What differs between a receipt and its run done again.

import type { Catalogue, MessageIn } from "../message.js";
import type { Seen } from "../seen.js";
import { countOf, formatCount, quote, quoteOrEmpty } from "./phrases.js";

const FIGURES = { unplaced: "number of unplaced", rankSum: "rank sum", cost: "cost" } as const;

/** Null for the unplaced, and undefined for a student who is not there at all. */
function place(school: Seen | undefined): string {
  if (school === undefined) return "missing";
  return school === null ? "unplaced" : `at ${quote(school)}`;
}

export const FINDINGS = {
  "other-table": ({ table }: { table: string }) => `The ${table} are not the recorded ones.`,
  "other-start": () => "The start is not the recorded one.",
  "other-allocation-given": () => "The given allocation is not the recorded one.",
  "other-result": () => "The recorded method, options and seed give another allocation.",
  "other-figure": ({
    figure,
    value,
    recorded,
  }: {
    figure: keyof typeof FIGURES;
    value: number;
    recorded: number;
  }) =>
    `The ${FIGURES[figure]} is ${formatCount(value)}, and not the recorded ${formatCount(recorded)}.`,
  "other-method-version": (params: {
    method: string;
    version: number;
    recorded: number;
    program: string;
  }) =>
    `The input is the recorded one, but this release has version ${params.version} of ${params.method} and the receipt version ${params.recorded}. Run it again with schoolmatch ${params.program}.`,
  "solver-needed": () =>
    "The input is the recorded one, but the run needs the solver, which could not run here. Try another machine.",
  "student-elsewhere": ({
    student,
    given,
    school,
  }: {
    student: string;
    given?: Seen;
    school: string | null;
  }) => `Student ${quote(student)} is ${place(given)}, but should be ${place(school)}.`,
  "students-elsewhere": ({ students }: { students: number }) =>
    `In all, ${countOf(students, "student")} are placed otherwise.`,
  "cell-altered": (cell: {
    student: string;
    column: "rank" | "lottery";
    value: Seen;
    truth: number | null;
  }) =>
    `The ${cell.column === "rank" ? "rank" : "lottery number"} of student ${quote(cell.student)} is ${quoteOrEmpty(cell.value ?? "")}, but should be ${cell.truth ?? "empty"}.`,
  "cells-altered": ({ cells }: { cells: number }) =>
    `In all, ${formatCount(cells)} ranks and lottery numbers are not the run's.`,
  "other-row-count": ({ rows, students }: { rows: number; students: number }) =>
    `It has ${countOf(rows, "row")} for ${countOf(students, "student")}.`,
} satisfies Catalogue;

export type Finding = MessageIn<typeof FINDINGS>;
