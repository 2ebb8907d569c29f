// What differs between a receipt and its run done again.

import type { Catalogue, MessageIn } from "../../../base/message.js";
import type { Seen } from "../../../base/seen.js";
import { countOf, formatCount, quote, quoteOrEmpty } from "./phrases.js";

const FIGURES = { unplaced: "number of unplaced", rankSum: "rank sum", cost: "cost" } as const;

/** Null for the unplaced, and undefined for a student who is not there at all. */
function place(school: Seen | undefined): string {
  if (school === undefined) return "missing";
  return school === null ? "unplaced" : `at ${quote(school)}`;
}

type Release = { program: string };
export type OtherReading = Release & { isSameFile: boolean; isRefused: boolean };

export function otherReading({ program, isSameFile, isRefused }: OtherReading): string {
  const today = isRefused ? "refuses them" : "does not read the recorded tables from them";
  return isSameFile
    ? `The files are the recorded ones, byte for byte, but this release ${today}.`
    : `The files could not be checked, since this release ${today}. They may have been changed, or schoolmatch ${program} may have read them differently.`;
}

function replayWith(program: string): string {
  return `To repeat the draw, verify the receipt with schoolmatch ${program}.`;
}

export const FINDINGS = {
  "other-table": ({ table }: { table: string }) => `The ${table} are not the recorded ones.`,
  "other-start": () => "The start is not the recorded one.",
  "other-allocation-given": () => "The given allocation is not the recorded one.",
  "other-result": () => "The recorded method, options and seed give another allocation.",
  "other-figure": (params: { figure: keyof typeof FIGURES; value: number; recorded: number }) =>
    `The ${FIGURES[params.figure]} is ${formatCount(params.value)}, and not the recorded ${formatCount(params.recorded)}.`,
  "same-input": () => "The input is the recorded one.",
  "same-allocation-given": () =>
    "The given allocation has every student at the recorded school. Its ranks and lottery numbers were not checked.",
  "no-allocation-given": () =>
    "Give the published allocation too, to check that it is the recorded one.",
  "other-method-version": ({ method, program }: Release & { method: string }) =>
    `This release has another version of ${method}, which can give another result for such an input. ${replayWith(program)}`,
  "run-refused": ({ program }: Release) =>
    `This release refuses the recorded method and options for this input. ${replayWith(program)}`,
  "other-reading": (reading: OtherReading) =>
    `${otherReading(reading)} ${replayWith(reading.program)}`,
  "solver-needed": () => "The run needs the solver, which could not run here. Try another machine.",
  "student-elsewhere": (params: { student: string; given?: Seen; school: string | null }) =>
    `Student ${quote(params.student)} is ${place(params.given)}, but should be ${place(params.school)}.`,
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
