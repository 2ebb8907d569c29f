// What the reading of a table assumed, left unused or dropped.
import type * as english from "../english/table-warnings.js";
import type { SheetColumn, Translation } from "../message.js";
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

const RESEMBLANCES: Readonly<Record<english.Resemblance, string>> = {
  choices: "bevat scholen en is misschien een voorkeur of voorrang",
  grid: "bevat misschien de voorkeursnummers voor een school",
  priority: "lijkt over voorrang te gaan",
  twins: "lijkt over tweelingen te gaan",
  friends: "lijkt over vrienden te gaan",
  minimum: "lijkt over een minimumaantal leerlingen te gaan",
  institution_capacity: "lijkt te gaan over plaatsen die afdelingen delen",
  reserved_GROUP: "lijkt over gereserveerde plaatsen te gaan",
  fixed_school: "lijkt over een vaste school te gaan",
  guaranteed_school: "lijkt over een gegarandeerde school te gaan",
  refused_by: "lijkt te gaan over scholen die een leerling weigeren",
};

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
  "column-may-count": ({ file, column, resembles }) =>
    `${file}: ${capitalise(describeColumn(column))} wordt niet gebruikt, maar ${RESEMBLANCES[resembles]}.`,
  "columns-may-share-seats": ({ file, owner, seats }) =>
    `${file}: ${capitalise(describeColumn(owner))} en ${describeColumn(seats)} worden niet gebruikt, maar lijken een maximum te geven dat voor meerdere scholen samen geldt.`,
  "note-skipped": ({ file, row, text }) =>
    `${file}, rij ${row}: ${quote(text)} is gezien als opmerking en overgeslagen.`,
  "may-be-a-sum": ({ file, row, name }) =>
    `${file}, rij ${row}: ${quote(name)} heeft evenveel plaatsen als alle andere scholen samen, en staat bij niemand op de lijst. Verwijder de rij als dit het totaal is.`,
  "may-be-scores": ({ file }) =>
    `${file}: De kolomkoppen spreken van scores, maar de getallen zijn gelezen als voorkeursnummers, met 1 als hoogste voorkeur.`,
  "may-be-ratings": ({ file }) =>
    `${file}: In de lijsten komen sommige getallen vaker voor en ontbreken andere, zoals bij waarderingen. Ze zijn gelezen als voorkeursnummers, met 1 als hoogste voorkeur; gelijke getallen zijn gelijke voorkeuren.`,
  "may-count-from-zero": ({ file }) =>
    `${file}: In elke rij staat één 0, en die is gelezen als "niet gekozen". Is 0 de hoogste voorkeur, nummer de lijsten dan vanaf 1.`,
  "may-be-ticks": ({ file }) =>
    `${file}: In alle lijsten staan de scholen in dezelfde volgorde, zoals bij aankruisvakjes. Die volgorde is gelezen als de volgorde van voorkeur.`,
  "may-be-one-student": ({ file, rows, ids, address }) =>
    `${file}: ${quoteAll(ids)} in ${describeRows(rows[0])} lijken dezelfde leerling, gezien ${address ? `het e-mailadres in ${describeColumn(address)}` : "de naam of het nummer"}, maar tellen als twee.${rows.length > 1 ? ` Ook in ${describeRows(rows.slice(1).map(([, later]) => later))} lijkt een eerdere leerling terug te komen.` : ""}`,
  "rows-superseded": ({ file, kept, rows }) =>
    `${file}: Van elke leerling telt de ${kept === "first" ? "eerste" : "laatste"} rij, dus ${describeRows(rows)} ${rows.length === 1 ? "is" : "zijn"} weggelaten.`,
  "yes-paired": ({ file, wish, students }) =>
    `${file}: Alleen bij ${quoteAll(students)} staat ja in de ${nameWishColumn(wish)}. Er is aangenomen dat zij bij elkaar horen.`,
  "many-twins": ({ file, label, rows }) =>
    `${file}: ${countStudents(rows.length)} delen het tweelinglabel ${quote(label)}, in ${describeRows(rows)}, en moeten dus naar dezelfde school. Maak die cellen leeg als het geen meerling is.`,
  "wishes-by-name": ({ file, wish, count }) =>
    `${file}: De ${nameWishColumn(wish)} is in ${countOf(count, "rij", "rijen")} gelezen als de naam van een andere leerling. Leerlingen die zo met elkaar verbonden zijn, horen bij elkaar.`,
  "wish-for-nobody": ({ file, wish, example, rows }) =>
    `${file}: In de ${nameWishColumn(wish)} heeft ${rows.length > 1 ? "onder meer " : ""}${quote(example)} geen effect (${describeRows(rows)}): niemand anders heeft dat label, en het wijst niet één leerling aan.`,
  "list-cut": ({ file, row, student, length, most }) =>
    `${file}, rij ${row}: Leerling ${quote(student)} heeft ${countSchools(length)} op de lijst. De lijst is ingekort tot ${most}.`,
  "header-repeated": ({ file }) =>
    `${file}: De kolomkoppen staan verderop nog eens. Die rijen zijn overgeslagen.`,
  "schools-spelt-alike": ({ schools }) =>
    `De scholen ${quoteAll(schools)} verschillen alleen in hoofdletters of spaties, maar tellen als aparte scholen.`,
  "no-students": ({ file }) => `${file}: Onder de kolomkoppen staat geen leerling.`,
  "gaps-closed": (params) =>
    `${params.file}: Latere voorkeuren zijn opgeschoven naar een lege plek in de lijst van ${who(params)}.`,
  "empty-lists": (params) => `${params.file}: Er is geen school opgegeven door ${who(params)}.`,
  "choice-dropped": ({ where, problem }) =>
    `${describeLocation(where)}: ${INPUT_PROBLEMS[problem.code](problem.params as never)[0]} Deze ${problem.code === "priority-at-unknown-school" ? "voorrang" : "voorkeur"} is weggelaten.`,
};
