// An input in the making: the tables as they were given, with the user's repairs laid over them.

import type { Message } from "../../base/message.js";
import { type Cell, type Hidden, isBlank, type Place, type Row } from "../sheets/sheet.js";
import { joinedAt } from "../tables/simple-tables.js";
import type { InputFile, InputFiles, ReadOptions } from "../types.js";

export const TABLE_KINDS = ["students", "schools", "priorities"] as const;
export type TableKind = (typeof TABLE_KINDS)[number];

/** The name under which the repaired tables are saved, and by which a receipt knows them. */
export const TABLES_WORKBOOK = "schoolmatch-tables.xlsx";

export interface DraftFile extends InputFile {
  readonly content: keyof InputFiles;
  /** It is on no disk, so a receipt cannot name it. */
  readonly isPasted?: boolean;
  /** The user said what it holds. */
  readonly isLabelled?: boolean;
  /** The sheets that the user picked. */
  readonly sheets?: { readonly [Kind in TableKind]?: string };
}

/** A sheet as it came. It is large and never changes, so all drafts in an undo history share it. */
export interface GivenSheet {
  readonly label: string;
  /** Absent where the table was made here. */
  readonly file?: string;
  /** Absent for text. */
  readonly name?: string;
  /** Absent for a workbook. */
  readonly encoding?: string;
  /** The names of all sheets in that file. */
  readonly siblings: readonly string[];
  readonly firstRow: number;
  /** With the header, and whatever stands above it. */
  readonly rows: readonly Row[];
  readonly width: number;
  /** The numbers behind cells that are shown as other text. */
  readonly numbers: readonly (readonly [index: number, column: number, number: number])[];
  readonly hidden?: Hidden;
  /** Formulas without a stored result. */
  readonly uncalculated: readonly Place[];
}

/** By role, its columns. See `roles.ts`. */
export type Roles = Readonly<Record<string, readonly number[]>>;

export interface DraftTable {
  readonly given: GivenSheet;
  /** The index of the header's last row, or -1. */
  readonly headerIndex: number;
  /** One for each given column, and then those of the columns that were added. */
  readonly header: Row;
  readonly roles: Roles;
  /** The columns whose role the user set or confirmed. */
  readonly chosen: readonly number[];
  /** Why the roles must not be used before the user has seen them. */
  readonly doubt?: Message;
  /** Between the schools of a list in one cell. */
  readonly separator?: string;
  /** The mark in a grid of ticks. */
  readonly tick?: string;
  /** How two columns make a school's name. */
  readonly pattern?: string;
  /** Rows from the end of the given ones up to this index were added. */
  readonly rowCount: number;
  /** By index and column. */
  readonly typed: Readonly<Record<number, Readonly<Record<number, string>>>>;
  readonly removed: readonly number[];
  /** The user said that the rows which were hidden by hand take part. */
  readonly readsHiddenRows?: boolean;
}

/** Faults for which a choice can be dropped wherever they occur. */
export const DROPPABLE = ["repeated-choice", "choice-of-other-level", "list-too-long"] as const;

/** Plain data, which survives `postMessage`. */
export interface Draft {
  readonly isExample: boolean;
  readonly files: readonly DraftFile[];
  /** What was assumed or passed over in opening them. */
  readonly fileWarnings: readonly Message[];
  readonly tables: { readonly [Kind in TableKind]?: DraftTable };
  /** The school that each name means. Choices for a name that means none are dropped. */
  readonly spellings: readonly (readonly [typed: string, school: string | null])[];
  readonly drops: readonly (typeof DROPPABLE)[number][];
  /** The options that would leave out the same rows as the user did, so that a receipt may name the files. */
  readonly removedAs?: Pick<ReadOptions, "duplicates" | "hidden">;
  readonly ranks?: ReadOptions["ranks"];
  readonly scores: boolean;
  /** Rows that seem one child, and that the user said are different children. See `keyOfRows`. */
  readonly checked?: readonly string[];
}

export const EMPTY_DRAFT: Draft = {
  isExample: false,
  files: [],
  fileWarnings: [],
  tables: {},
  spellings: [],
  drops: [],
  scores: false,
};

/** A table without repairs. */
export function tableOf(given: GivenSheet, headerIndex: number, cells: Row): DraftTable {
  return {
    given,
    headerIndex,
    header: Array.from({ length: given.width }, (_, column) => cells[column] ?? ""),
    roles: {},
    chosen: [],
    rowCount: given.rows.length,
    typed: {},
    removed: [],
  };
}

export function sheetOf(label: string, rows: readonly Row[]): GivenSheet {
  const width = rows.reduce((widest, row) => Math.max(widest, row.length), 0);
  return { label, siblings: [], firstRow: 1, rows, width, numbers: [], uncalculated: [] };
}

export function withTable(draft: Draft, kind: TableKind, table: DraftTable | undefined): Draft {
  return { ...draft, tables: { ...draft.tables, [kind]: table } };
}

/** A row with what was typed into it. */
export function cellsAt({ given, header, typed }: DraftTable, index: number): Row {
  const row = given.rows[index] ?? [];
  const own = typed[index];
  return own ? header.map((_, column): Cell => own[column] ?? row[column] ?? "") : row;
}

/** The indexes of the rows below the header that hold something, also of those that were removed. */
export function rowIndexes(table: DraftTable): number[] {
  const indexes: number[] = [];
  for (let index = table.headerIndex + 1; index < table.rowCount; index++)
    if (!isBlank(cellsAt(table, index))) indexes.push(index);
  return indexes;
}

export function keptIndexes(table: DraftTable): number[] {
  const removed = new Set(table.removed);
  return rowIndexes(table).filter((index) => !removed.has(index));
}

/** The student's id, or in the schools table the school's name. */
export function idIn({ roles, pattern }: DraftTable, row: Row): string {
  return joinedAt(row, { columns: roles.student ?? roles.school ?? [], pattern });
}

export function idAt(table: DraftTable, index: number): string {
  return idIn(table, cellsAt(table, index));
}

export function isSameFile(one: InputFile, other: InputFile): boolean {
  if (one.name !== other.name || one.bytes.length !== other.bytes.length) return false;
  if (one.bytes === other.bytes) return true;
  for (let at = 0; at < one.bytes.length; at++) if (one.bytes[at] !== other.bytes[at]) return false;
  return true;
}
