// What the lists share: their columns, and the way to a file.

import { oneOf } from "../../base/rule.js";
import type { LanguageTag } from "../../locales/tags.js";
import type { Student } from "../../model/input.js";
import { throwIfAny } from "../../model/input-error.js";
import { checkOptions } from "../../solve/options/check-options.js";
import type { WriteOptions } from "../../solve/options/write-options.js";
import type { Roll } from "../../tasks/documents/roll.js";
import { csvBytes } from "../write/csv.js";
import type { Grid, OutputCell } from "../write/grid.js";
import { sheetNames } from "./sheet-names.js";

export type ListFormat = "csv" | "xlsx";
export type Column<Row> = readonly [title: string, cell: (row: Row) => OutputCell | undefined];
export type Sheet = readonly [title: string, grid: Grid];

/** Beyond this, tabs are harder to find a school in than a filter is. */
const MOST_SCHOOL_SHEETS = 250;

export function gridOf<Row>(columns: readonly Column<Row>[], rows: readonly Row[]): Grid {
  return [
    columns.map(([title]) => title),
    ...rows.map((row) => columns.map(([, cell]) => cell(row) ?? null)),
  ];
}

/** The column, if any of the rows has something in it. */
export function ifFilled<Row>(rows: readonly Row[], column: Column<Row>): Column<Row>[] {
  return rows.some((row) => (column[1](row) ?? "") !== "") ? [column] : [];
}

/** The name, the id where that is something else, and the level. */
export function whoColumns<Row extends { readonly student?: Student }>(
  roll: Roll,
  rows: readonly Row[],
): Column<Row>[] {
  const words = roll.locale.lists;
  const name: Column<Row> = [words.name, ({ student }) => student && roll.nameOf(student)];
  return [
    ...(roll.hasNames ? [name] : []),
    [words.student, ({ student }) => student?.id],
    ...ifFilled(rows, [words.level, ({ student }) => student?.level]),
  ];
}

export function inAlphabeticalOrder(names: Iterable<string>, language: LanguageTag): string[] {
  return [...names].sort().sort(new Intl.Collator(language, { numeric: true }).compare);
}

/** The first sheet has everything, and is all that a CSV file gets. */
export async function listFile(
  format: ListFormat,
  { csvSeparator }: WriteOptions,
  sheets: readonly Sheet[],
  bySchool: readonly (readonly [school: string, grid: () => Grid])[] = [],
): Promise<Uint8Array> {
  throwIfAny(
    checkOptions({ format }, { format: { rule: oneOf(["csv", "xlsx"]), default: undefined } }),
  );
  if (format === "csv") return csvBytes(sheets[0][1], { csvSeparator });
  const { toXlsx } = await import("../write/xlsx.js");
  const apart = bySchool.length <= MOST_SCHOOL_SHEETS ? bySchool : [];
  const all = [...sheets, ...apart.map(([school, grid]): Sheet => [school, grid()])];
  const names = sheetNames(all.map(([title]) => title));
  return toXlsx(new Map(all.map(([, grid], sheet) => [names[sheet], grid])));
}
