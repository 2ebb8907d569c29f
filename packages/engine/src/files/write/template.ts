import type { Input } from "../../model/input.js";
import { schoolsGrid, studentsGrid } from "./tables.js";

const HELP = [
  ["How to fill in this workbook"],
  ["Schools: a row for each school, with its number of seats."],
  ["Students: a row for each student, with their schools in order. Lists may be short."],
  ["The other columns are optional, and may be removed."],
  ["levels and level: a student may list only schools that admit their level."],
  ["priority: the school where the student holds priority."],
  ["twins and friends: students with the same label belong together."],
  ["A tie: put schools that are equally good in one cell, with | between them."],
  ["You may add these columns to Schools: minimum, institution_capacity and reserved_GROUP."],
  ["And these to Students: fixed_school, guaranteed_school and refused_by."],
];

/** An input as a workbook to fill in. */
export async function writeTemplate(example: Input): Promise<Uint8Array> {
  const { toXlsx } = await import("./xlsx.js");
  return toXlsx({ Schools: schoolsGrid(example), Students: studentsGrid(example), Help: HELP });
}
