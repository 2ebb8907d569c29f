// What differs between a receipt and its run done again.

import type { Translation } from "../../../base/message.js";
import type { Seen } from "../../../base/seen.js";
import type * as english from "../../en/messages/findings.js";
import { nameTable } from "./names.js";
import { countOf, countStudents, formatCount, quote, quoteOrEmpty } from "./phrases.js";

const FIGURES = {
  unplaced: "Het aantal niet geplaatste leerlingen",
  rankSum: "De rangsom",
  cost: "De score",
} as const;

/** Null for the unplaced, and undefined for a student who is not there at all. */
function isPlaced(school: Seen | undefined): string {
  if (school === undefined) return "ontbreekt";
  return school === null ? "is niet geplaatst" : `is geplaatst op ${quote(school)}`;
}

export function otherReading({ program, isSameFile, isRefused }: english.OtherReading): string {
  const today = isRefused ? "weigert ze" : "leest er niet de vastgelegde tabellen uit";
  return isSameFile
    ? `De bestanden zijn byte voor byte de vastgelegde, maar dit programma ${today}.`
    : `De bestanden zijn niet na te gaan, want dit programma ${today}. Misschien zijn ze gewijzigd, of las schoolmatch ${program} ze anders.`;
}

function replayWith(program: string): string {
  return `Controleer het bewijs met schoolmatch ${program} om de indeling te herhalen.`;
}

export const FINDINGS: Translation<typeof english.FINDINGS> = {
  "other-table": ({ table }) =>
    `De gegevens over de ${nameTable(table)} wijken af van wat het controlebewijs vastlegt.`,
  "other-start": () => "De beginindeling wijkt af van wat het controlebewijs vastlegt.",
  "other-allocation-given": () =>
    "De opgegeven indeling wijkt af van wat het controlebewijs vastlegt.",
  "other-result": () => "De vastgelegde methode, opties en startcode geven een andere indeling.",
  "other-figure": ({ figure, value, recorded }) =>
    `${FIGURES[figure]} is ${formatCount(value)}, maar volgens het controlebewijs ${formatCount(recorded)}.`,
  "same-input": () => "De invoer klopt met het controlebewijs.",
  "same-allocation-given": () =>
    "In de opgegeven indeling staat elke leerling op de vastgelegde school. De voorkeursnummers en lotnummers zijn niet nagegaan.",
  "no-allocation-given": () =>
    "Geef ook de gepubliceerde indeling op, om na te gaan of dat de vastgelegde is.",
  "other-method-version": ({ method, program }) =>
    `Dit programma heeft een andere versie van ${method}, die bij zulke invoer een andere uitkomst kan geven. ${replayWith(program)}`,
  "run-refused": ({ program }) =>
    `Dit programma weigert de vastgelegde methode en opties bij deze invoer. ${replayWith(program)}`,
  "other-reading": (reading) => `${otherReading(reading)} ${replayWith(reading.program)}`,
  "solver-needed": () =>
    "Voor de berekening is de solver nodig, en die werkt hier niet. Probeer het op een andere computer.",
  "student-elsewhere": ({ student, given, school }) =>
    `Leerling ${quote(student)} ${isPlaced(given)}, maar hoort ${school === null ? "geen plaats te hebben" : `op ${quote(school)}`}.`,
  "students-elsewhere": ({ students }) =>
    `In totaal ${students === 1 ? "is" : "zijn"} ${countStudents(students)} anders geplaatst.`,
  "cell-altered": ({ student, column, value, truth }) =>
    `Het ${column === "rank" ? "voorkeursnummer" : "lotnummer"} van leerling ${quote(student)} is ${quoteOrEmpty(value ?? "")}, maar moet ${quoteOrEmpty(truth ?? "")} zijn.`,
  "cells-altered": ({ cells }) =>
    `In totaal wijken ${formatCount(cells)} voorkeursnummers en lotnummers af van de berekening.`,
  "other-row-count": ({ rows, students }) =>
    `De indeling heeft ${countOf(rows, "rij", "rijen")} voor ${countStudents(students)}.`,
};
