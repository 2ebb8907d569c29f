// Which column of a file was taken for what.
import type { SheetColumn } from "./message.js";

interface TableUnderstood {
  /** The file, and the sheet if it has several. */
  readonly file: string;
  /** Of a text file: the one that was detected, or given. */
  readonly encoding?: string;
}

interface WithDetails extends TableUnderstood {
  /** The other columns that were read, by our name for them, such as `level`. */
  readonly details: Readonly<Record<string, SheetColumn>>;
}

export interface SchoolsUnderstood extends WithDetails {
  /** Several columns are joined. */
  readonly name: readonly SheetColumn[];
  readonly capacity: SheetColumn;
}

export interface StudentsUnderstood extends WithDetails {
  /** Several columns are joined. */
  readonly id: readonly SheetColumn[];
  /** A column for each choice, the whole list in a cell, a column for each school, or a row for each choice. */
  readonly layout: "columns" | "cell" | "grid" | "long";
  /** In `columns`, best first. In `long`, the school and then its number. */
  readonly choices: readonly SheetColumn[];
  /** In `grid` and `long`: 1 is best, or the highest is, or there are only ticks, which tie. */
  readonly numbers?: "ranks" | "scores" | "ticks";
}

export interface PrioritiesUnderstood extends TableUnderstood {
  readonly school: SheetColumn;
  readonly student: SheetColumn;
  readonly priority: SheetColumn;
}

/** Which column was taken for what. To read a file in another way, set `columns`, `ignore` or `scores`. */
export interface Understanding {
  readonly schools?: SchoolsUnderstood;
  readonly students?: StudentsUnderstood;
  readonly priorities?: PrioritiesUnderstood;
  /** The same in English, one for each table. */
  readonly sentences: readonly string[];
}
