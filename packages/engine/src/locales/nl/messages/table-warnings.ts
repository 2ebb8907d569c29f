// What the reading of a table assumed, left unused or dropped.

import type { SheetColumn, Translation } from "../../../base/message.js";
import type * as english from "../../en/messages/table-warnings.js";
import { INPUT_PROBLEMS } from "./input-problems.js";
import { nameWishColumn } from "./names.js";
import {
  capitalise,
  countOf,
  countSchools,
  countStudents,
  describeColumn,
  describeLocation,
  describeRows,
  listWith,
  quote,
  quoteAll,
} from "./phrases.js";

function who({ count, example, row }: { count: number; example: string; row: number }): string {
  return `${count === 1 ? "leerling" : `${countStudents(count)}, onder wie`} ${quote(example)} in rij ${row}`;
}

function describeUnused(column: SheetColumn): string {
  return column.header === "" ? `${describeColumn(column)} (zonder kop)` : quote(column.header);
}

export const TABLE_WARNINGS: Translation<typeof english.TABLE_WARNINGS> = {
  "sheets-unused": ({ file, sheets }) =>
    `${file}: ${sheets.length === 1 ? "Niet gebruikt werkblad" : "Niet gebruikte werkbladen"}: ${quoteAll(sheets)}.`,
  "columns-unused": ({ file, columns }) =>
    `${file}: Niet gebruikte ${columns.length === 1 ? "kolom" : "kolommen"}: ${listWith("en", columns.map(describeUnused))}.`,
  "note-skipped": ({ file, row, text }) =>
    `${file}, rij ${row}: ${quote(text)} is gezien als opmerking en overgeslagen.`,
  "may-be-a-sum": ({ file, row, name }) =>
    `${file}, rij ${row}: ${quote(name)} heeft evenveel plaatsen als alle andere scholen samen, en staat bij niemand op de lijst. Verwijder de rij als dit het totaal is.`,
  "rows-superseded": ({ file, kept, rows }) =>
    `${file}: Van elke leerling telt de ${kept === "first" ? "eerste" : "laatste"} rij, dus ${describeRows(rows)} ${rows.length === 1 ? "is" : "zijn"} weggelaten.`,
  "yes-paired": ({ file, wish, students }) =>
    `${file}: Alleen bij ${quoteAll(students)} staat ja in de ${nameWishColumn(wish)}. Er is aangenomen dat zij bij elkaar horen.`,
  "wishes-by-name": ({ file, wish, count }) =>
    `${file}: De ${nameWishColumn(wish)} is in ${countOf(count, "rij", "rijen")} gelezen als de naam van een andere leerling. Leerlingen die zo met elkaar verbonden zijn, horen bij elkaar.`,
  "wish-for-nobody": ({ file, wish, example, rows }) =>
    `${file}: In de ${nameWishColumn(wish)} heeft ${rows.length > 1 ? "onder meer " : ""}${quote(example)} geen effect (${describeRows(rows)}): niemand anders heeft dat label, en het wijst niet één leerling aan.`,
  "list-cut": ({ file, row, student, length, most }) =>
    `${file}, rij ${row}: Leerling ${quote(student)} heeft ${countSchools(length)} op de lijst. De lijst is ingekort tot ${most}.`,
  "header-repeated": ({ file }) =>
    `${file}: De kolomkoppen staan verderop nog eens. Die rijen zijn overgeslagen.`,
  "no-students": ({ file }) => `${file}: Onder de kolomkoppen staat geen leerling.`,
  "gaps-closed": (params) =>
    `${params.file}: Latere voorkeuren zijn opgeschoven naar een lege plek in de lijst van ${who(params)}.`,
  "empty-lists": (params) => `${params.file}: Er is geen school opgegeven door ${who(params)}.`,
  "choice-dropped": ({ where, problem }) =>
    `${describeLocation(where)}: ${INPUT_PROBLEMS[problem.code](problem.params as never)[0]} Deze ${problem.code === "priority-at-unknown-school" ? "voorrang" : "voorkeur"} is weggelaten.`,
  "friends-unused": ({ file, column }) =>
    `${file}: ${capitalise(describeColumn(column))} wordt niet gebruikt, maar lijkt over vrienden te gaan.`,
  "rows-separate": ({ file, rows }) =>
    `${file}: Rijen die van één kind lijken, tellen zoals gevraagd als verschillende kinderen: ${describeRows(rows)}.`,
};
