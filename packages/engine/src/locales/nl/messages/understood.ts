// A line for each table, on how it was read.

import type { SheetColumn, Translation } from "../../../base/message.js";
import type { StudentsUnderstood } from "../../../base/understood.js";
import type * as english from "../../en/messages/understood.js";
import { abridge, shortHeader } from "../../en/messages/understood.js";
import { nameField } from "./names.js";
import { countSchools, listWith } from "./phrases.js";

const DIRECTIONS = {
  ranks: "1 is de hoogste voorkeur",
  scores: "het hoogste getal is het best",
  ticks: "de aangekruiste scholen zijn even gewenst",
} as const;

function named(column: SheetColumn): string {
  return shortHeader(column) ?? `kolom ${column.letters}`;
}

function series(columns: readonly SheetColumn[]): string {
  return abridge(columns.map(named));
}

function joined(columns: readonly SheetColumn[]): string {
  return columns.map(named).join(" + ");
}

function besides(details: Readonly<Record<string, SheetColumn>>): string {
  const parts = Object.entries(details).map(
    ([name, column]) => `${nameField(name)} in ${named(column)}`,
  );
  return parts.length === 0 ? "" : `; verder ${listWith("en", parts)}`;
}

function lists({ layout, choices, numbers }: StudentsUnderstood): string {
  const direction = DIRECTIONS[numbers ?? "ranks"];
  if (layout === "cell") return `de hele lijst in ${series(choices)} (hoogste voorkeur eerst)`;
  if (layout === "long")
    return `een rij per voorkeur in ${named(choices[0])}, op volgorde van ${named(choices[1])} (${direction})`;
  if (layout === "grid")
    return `een kolom per school, voor ${countSchools(choices.length)}, in ${series(choices)} (${direction})`;
  return choices.length === 1
    ? `één voorkeur in ${series(choices)}`
    : `de voorkeuren in ${series(choices)} (hoogste eerst)`;
}

function inEncoding(encoding: string | undefined): string {
  return encoding ? ` Tekencodering: ${encoding}.` : "";
}

export const UNDERSTOOD: Translation<typeof english.UNDERSTOOD> = {
  schools: ({ file, encoding, name, capacity, details }) =>
    `${file}: de scholen staan in ${joined(name)}, het aantal plaatsen in ${named(capacity)}${besides(details)}.${inEncoding(encoding)}`,
  students: (students) =>
    `${students.file}: de leerlingen staan in ${joined(students.id)}, ${lists(students)}${besides(students.details)}.${inEncoding(students.encoding)}`,
  priorities: ({ file, encoding, school, student, priority }) =>
    `${file}: de voorrang van ${named(student)} op ${named(school)} staat in ${named(priority)}; het laagste getal gaat voor.${inEncoding(encoding)}`,
};
