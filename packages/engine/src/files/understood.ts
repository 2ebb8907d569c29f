// What was understood of the files, as data and in a line for each table.

import type { SheetColumn } from "../base/message.js";
import type {
  PrioritiesUnderstood,
  SchoolsUnderstood,
  StudentsUnderstood,
  Understanding,
} from "../base/understood.js";
import { UNDERSTOOD } from "../locales/en/messages/understood.js";
import { columnsIn } from "./recognise/plan.js";
import type { StudentsPlan } from "./recognise/students.js";
import type { Joined } from "./tables/simple-tables.js";
import type { Table } from "./tables/table.js";

export type Understood = {
  -readonly [Name in keyof Understanding as Exclude<Name, "sentences">]: Understanding[Name];
};

export function schoolsUnderstood(table: Table, name?: Joined): SchoolsUnderstood {
  const { school, capacity, ...details } = columnsByName(table);
  return {
    ...sourceOf(table),
    name: name?.columns.map((column) => table.locate(column)) ?? [school],
    capacity,
    details,
  };
}

export function studentsUnderstood(table: Table, { id, lists }: StudentsPlan): StudentsUnderstood {
  const { layout } = lists;
  const locate = (column: number): SheetColumn => table.locate(column);
  const counted = table.reading.options.scores ? "scores" : "ranks";
  const numbers = lists.layout === "grid" && lists.tick !== undefined ? "ticks" : counted;

  return {
    ...sourceOf(table),
    id: id.map(locate),
    layout,
    choices: columnsIn(lists).map(locate),
    ...((layout === "grid" || layout === "long") && { numbers }),
    details: columnsByName(table),
  };
}

export function prioritiesUnderstood(table: Table): PrioritiesUnderstood {
  const { school, student, priority } = columnsByName(table);
  return { ...sourceOf(table), school, student, priority };
}

export function withSentences(understood: Understood): Understanding {
  const { schools, students, priorities } = understood;
  const sentences = [
    schools && UNDERSTOOD.schools(schools),
    students && UNDERSTOOD.students(students),
    priorities && UNDERSTOOD.priorities(priorities),
  ];
  return { ...understood, sentences: sentences.filter((sentence) => sentence !== undefined) };
}

function sourceOf({ label, header: { sheet } }: Table): { file: string; encoding?: string } {
  return { file: label, ...(sheet.encoding && { encoding: sheet.encoding.toUpperCase() }) };
}

function columnsByName(table: Table): Record<string, SheetColumn> {
  return Object.fromEntries(
    [...table.header.columns].map(([name, [column]]) => [name, table.locate(column)]),
  );
}
