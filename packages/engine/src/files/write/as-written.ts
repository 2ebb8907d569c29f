import type { InputTable } from "../../model/fields.js";
import type { Input } from "../../model/input.js";
import { openFile } from "../sheets/open.js";
import type { InputFile } from "../types.js";
import type { Grid } from "./grid.js";
import { prioritiesGrid, schoolsGrid, studentsGrid } from "./tables.js";

/** The columns that every release knows. */
const PLAIN_COLUMN =
  /^(school|capacity|levels|institution|student|level|priority|lottery|twins|friends|group|choice\d+)$/;

const GRIDS: Readonly<Record<InputTable, (input: Input) => Grid>> = {
  schools: schoolsGrid,
  students: studentsGrid,
  priorities: prioritiesGrid,
};

/**
 * Whether a CSV file holds this table cell for cell, under our own headers. Nothing in such a file had to be
 * interpreted, so every release reads it alike.
 */
export async function isAsWritten(
  file: InputFile | undefined,
  table: InputTable,
  input: Input,
): Promise<boolean> {
  if (!file) return false;
  let isRecoded = false;
  const sheets = await openFile(file, () => {
    isRecoded = true;
  });
  const sheet = sheets.find(
    ({ name, firstRow, head }) =>
      name === undefined &&
      firstRow === 1 &&
      head[0]?.every((cell) => PLAIN_COLUMN.test(`${cell}`)),
  );
  if (!sheet || isRecoded) return false;
  const rows: Grid[number][] = [];
  sheet.forEachRow((row) => rows.push(row));
  return filledCells(rows) === filledCells(GRIDS[table](input));
}

/** Neither the order of the columns nor empty ones matter. */
function filledCells([header, ...rows]: Grid): string {
  const records = rows.map((row) =>
    row.flatMap((cell, column) => ((cell ?? "") === "" ? [] : `${header[column]}=${cell}`)).sort(),
  );
  return JSON.stringify(records.filter(({ length }) => length > 0));
}
