// What can be wrong with schools, students, priorities and demand, wherever they came from.

import type { Translation } from "../../../base/message.js";
import type { Seen } from "../../../base/seen.js";
import type * as english from "../../en/messages/input-problems.js";
import { nameField, nameTable } from "./names.js";
import {
  capitalise,
  countSchools,
  describeLocation,
  didYouMean,
  formatCount,
  nthChoice,
  quote,
  quoteAll,
  quoteOrEmpty,
} from "./phrases.js";

const NOUNS = { schools: "school", students: "leerling" } as const;

function ofStudent(student: Seen | undefined): string {
  return student === undefined ? "" : ` van leerling ${quote(student)}`;
}

function choice({ student, rank, school }: { student?: Seen; rank: number; school: Seen }): string {
  return `De ${nthChoice(rank)}${ofStudent(student)} is ${quote(school)}`;
}

export function correctSchool(suggestion: string | undefined): string {
  return didYouMean(suggestion, "Verbeter de naam, of voeg de school toe aan de scholen.");
}

function correctValue({ school, suggestion }: { school: Seen; suggestion?: string }): string {
  return typeof school === "string" ? correctSchool(suggestion) : "Geef de school op als tekst.";
}

/** To follow the name of a school. */
export function doesNotAdmit({
  level,
  admitted,
}: {
  level: Seen;
  admitted: readonly Seen[];
}): string {
  return `maar die school biedt niveau ${quote(level)} niet aan, alleen ${quoteAll(admitted)}`;
}

export const INPUT_PROBLEMS: Translation<typeof english.INPUT_PROBLEMS> = {
  "not-a-table": ({ table, value }) => [
    `Hier hoort een lijst, maar de waarde is ${quote(value)}.`,
    `Geef de ${nameTable(table)} op als een array van objecten.`,
  ],
  "too-many-records": ({ table, count, most }) => [
    `Er zijn ${formatCount(count)} ${nameTable(table)}.`,
    `Gebruik er hoogstens ${formatCount(most)}.`,
  ],
  "not-a-record": ({ value }) => [
    `Hier hoort een object, maar de waarde is ${quote(value)}.`,
    "Vervang of verwijder die.",
  ],
  "bad-id": ({ table, id }) => [
    `De naam of het nummer van de ${NOUNS[table]} is ${typeof id === "string" ? "leeg" : quote(id)}.`,
    `Geef elke ${NOUNS[table]} een naam of nummer, als tekst.`,
  ],
  "repeated-id": ({ table, id, first }) => [
    `${capitalise(NOUNS[table])} ${quote(id)} staat al in ${describeLocation(first)}.`,
    `Verwijder een van de twee, of geef elke ${NOUNS[table]} een eigen naam of nummer.`,
  ],
  "not-text": ({ field, value }) => [
    `${capitalise(nameField(field))} is ${quote(value)}.`,
    "Geef dit op als tekst, of laat het weg.",
  ],
  "more-problems": ({ count }) => [
    count === 1 ? "Er is nog 1 probleem." : `Er zijn nog ${formatCount(count)} problemen.`,
    "Los eerst de problemen hierboven op om de rest te zien.",
  ],

  "bad-capacity": ({ school, value }) => [
    `Het aantal plaatsen van school ${quote(school)} is ${quoteOrEmpty(value)}.`,
    "Vul een geheel getal in, 0 of hoger.",
  ],
  "bad-levels": ({ value }) => [
    `De niveaus zijn ${quote(value)}.`,
    "Geef ze op als een lijst van teksten.",
  ],

  "bad-choices": ({ value }) => [
    `De voorkeuren zijn ${quote(value)}.`,
    "Geef ze op als een lijst van scholen, met de hoogste voorkeur eerst.",
  ],
  "list-too-long": ({ student = "?", length, most }) => [
    `Leerling ${quote(student)} heeft ${countSchools(length)} op de lijst.`,
    `Kort de lijst in tot ${countSchools(most)}.`,
  ],
  "unknown-choice": (params) => [
    `${choice(params)}, maar die school is niet bekend.`,
    correctValue(params),
  ],
  "repeated-choice": (params) => [
    `${choice(params)}, maar dat is ook al de ${nthChoice(params.firstRank)}.`,
    "Zet elke school maar één keer op de lijst.",
  ],
  "choice-of-other-level": (params) => [
    `${choice(params)}, ${doesNotAdmit(params)}.`,
    "Verwijder deze voorkeur, of verbeter het niveau.",
  ],
  "priority-at-unknown-school": (params) => [
    `De voorrang${ofStudent(params.student)} geldt voor ${quote(params.school)}, maar die school is niet bekend.`,
    correctValue(params),
  ],
  "bad-lottery-number": ({ student, value }) => [
    `Het lotnummer${ofStudent(student)} is ${quoteOrEmpty(value)}.`,
    "Geef elke leerling een lotnummer, of geef er niemand een: dan worden ze geloot.",
  ],
  "repeated-lottery-number": ({ number, first }) => [
    `Lotnummer ${quote(number)} staat al in ${describeLocation(first)}.`,
    "Geef elke leerling een eigen lotnummer; alleen een tweeling mag er een delen.",
  ],
  "conflicting-complete-list": ({ length, first }) => [
    `Een volledige lijst telt hier ${countSchools(length)}, maar in ${describeLocation(first)} staat voor hetzelfde niveau een ander aantal.`,
    "Gebruik per niveau één aantal.",
  ],
  "set-too-large": ({ wish, label, size, most }) => [
    `${formatCount(size)} leerlingen delen ${nameField(wish)} ${quote(label)}.`,
    `Geef ${wish === "twins" ? "elke tweeling of meerling" : "elke vriendengroep"} een eigen label, voor hoogstens ${most} leerlingen.`,
  ],
  "twins-without-common-choice": ({ label, first }) => [
    `De tweeling ${quote(label)} (zie ${describeLocation(first)}) heeft geen gemeenschappelijke voorkeur.`,
    "Zet dezelfde school op al hun lijsten, of verwijder het label.",
  ],

  "rule-in-widget": ({ field }) => [
    `De widget kan geen rekening houden met ${quote(field)}.`,
    "Gebruik de pagina, de opdrachtregel of de bibliotheek.",
  ],

  "unknown-school": (params) => [
    `De school ${quote(params.school)} is niet bekend.`,
    correctValue(params),
  ],
  "priority-without-student": ({ value }) => [
    `De naam of het nummer van de leerling is ${quoteOrEmpty(value)}.`,
    "Vul in om welke leerling het gaat, als tekst.",
  ],
  "bad-priority": ({ value }) => [
    `De voorrang is ${quoteOrEmpty(value)}.`,
    "Vul een getal in; een lager getal gaat voor.",
  ],
  "conflicting-priority": ({ student, school, first }) => [
    `Leerling ${quote(student)} heeft in ${describeLocation(first)} al een andere voorrang op ${quote(school)}.`,
    "Verwijder een van de twee.",
  ],

  "incomplete-demand": () => [
    "De scholen of de niveaus ontbreken.",
    "Geef beide op als een array van objecten.",
  ],
  "too-many-schools-to-fit": ({ count, most }) => [
    `De aanmeldcijfers gaan over ${countSchools(count)}.`,
    `Gebruik er hoogstens ${formatCount(most)}.`,
  ],
  "bad-count": ({ field, value, most }) => [
    `${capitalise(nameField(field))} is ${quoteOrEmpty(value)}.`,
    `Vul een geheel getal in van 0 tot en met ${formatCount(most)}.`,
  ],
  "bad-level": ({ level }) => [
    `Het niveau ${quote(level)} is leeg of staat er al.`,
    "Geef elk niveau één rij.",
  ],
  "level-without-school": ({ level }) => [
    `Geen enkele school biedt niveau ${quote(level)} aan.`,
    "Verbeter het niveau, of de niveaus van de scholen.",
  ],
};
