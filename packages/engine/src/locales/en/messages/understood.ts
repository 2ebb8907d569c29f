// A line for each table, on how it was read.
import type { SheetColumn } from "../../../base/message.js";
import type {
  PrioritiesUnderstood,
  SchoolsUnderstood,
  StudentsUnderstood,
} from "../../../base/understood.js";
import { countOf, listWith, quote } from "./phrases.js";

const COLUMNS_SHOWN = 4;
const LONGEST_HEADER = 40;
const DIRECTIONS = {
  ranks: "1 is best",
  scores: "the highest is best",
  ticks: "the ticked schools are equally good",
} as const;

/** In quotes, or undefined where there is none. The middle goes, since a form's questions differ at their ends. */
export function shortHeader({ header }: SheetColumn): string | undefined {
  const text = String(header);
  if (text === "") return undefined;
  return quote(text.length > LONGEST_HEADER ? `${text.slice(0, 16)}…${text.slice(-22)}` : text);
}

export function abridge(names: readonly string[]): string {
  return (names.length > COLUMNS_SHOWN ? [...names.slice(0, 2), "…", names.at(-1)] : names).join(
    ", ",
  );
}

function named(column: SheetColumn): string {
  return shortHeader(column) ?? `column ${column.letters}`;
}

function series(columns: readonly SheetColumn[]): string {
  return abridge(columns.map(named));
}

function joined(columns: readonly SheetColumn[]): string {
  return columns.map(named).join(" + ");
}

/** A name with an underscore is one already, and the capitals in it are a group's. */
function asHeader(name: string): string {
  return name.includes("_") ? name : name.replace(/[A-Z]/g, "_$&").toLowerCase();
}

function besides(details: Readonly<Record<string, SheetColumn>>): string {
  const plain = (text: string): string => text.toLowerCase().replaceAll("_", "");
  const parts = Object.entries(details).map(([name, column]) =>
    plain(String(column.header)) === plain(name)
      ? named(column)
      : `${named(column)} as ${asHeader(name)}`,
  );
  return parts.length === 0 ? "" : `; also ${listWith("and", parts)}`;
}

function lists({ layout, choices, numbers }: StudentsUnderstood): string {
  const direction = DIRECTIONS[numbers ?? "ranks"];
  if (layout === "cell") return `the list in ${series(choices)}, best first`;
  if (layout === "long")
    return `a row for each choice in ${named(choices[0])}, ordered by ${named(choices[1])}, where ${direction}`;
  if (layout === "grid")
    return `a grid of ${countOf(choices.length, "school")} in ${series(choices)}, where ${direction}`;
  return choices.length === 1
    ? `one choice in ${series(choices)}`
    : `choices in ${series(choices)}, best first`;
}

function inEncoding(encoding: string | undefined): string {
  return encoding ? ` Encoding: ${encoding}.` : "";
}

export const UNDERSTOOD = {
  schools: ({ file, encoding, name, capacity, details }: SchoolsUnderstood): string =>
    `${file}: schools by ${joined(name)}, seats in ${named(capacity)}${besides(details)}.${inEncoding(encoding)}`,
  students: (students: StudentsUnderstood): string =>
    `${students.file}: students by ${joined(students.id)}, ${lists(students)}${besides(students.details)}.${inEncoding(students.encoding)}`,
  priorities: ({ file, encoding, school, student, priority }: PrioritiesUnderstood): string =>
    `${file}: priority of ${named(student)} at ${named(school)} in ${named(priority)}, where the lowest is strongest.${inEncoding(encoding)}`,
};
