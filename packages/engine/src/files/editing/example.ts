import type { Input } from "../../model/input.js";
import type { Grid } from "../write/grid.js";
import { schoolsGrid, studentsGrid } from "../write/tables.js";
import { type Draft, type DraftTable, EMPTY_DRAFT, sheetOf, tableOf } from "./draft.js";

/** An invented input, as tables to try the repairs on. */
export function exampleDraft(input: Input): Draft {
  const tables = {
    schools: tableIn("schools", schoolsGrid(input)),
    students: tableIn("students", studentsGrid(input)),
  };
  return { ...EMPTY_DRAFT, isExample: true, tables };
}

function tableIn(label: string, grid: Grid): DraftTable {
  const rows = grid.map((row) => row.map((cell) => cell ?? ""));
  const roles = Object.fromEntries(rows[0].map((role, column) => [role, [column]]));
  return { ...tableOf(sheetOf(label, rows), 0, rows[0]), roles };
}
