// Why a file cannot be opened as rows of cells.

import type { Translation } from "../../../base/message.js";
import type * as english from "../../en/messages/file-problems.js";
import { inMegabytes } from "../../en/messages/phrases.js";
import { formatCount, quote } from "./phrases.js";

const SAVE_AS_TEXT = "Sla het op als CSV UTF-8 of als .xlsx.";
const SAVE_AGAIN = "Open het in een spreadsheetprogramma en sla het op als .xlsx of CSV.";
const SHRINK_WORKBOOK =
  "Verwijder de werkbladen en cellen die niet nodig zijn, of sla elke tabel op als CSV.";
const JSON_SHAPE =
  'Gebruik een array van objecten, of een object met zulke arrays: { "schools": […], "students": […] }.';

function tooLarge(most: number): string {
  return `Het bestand is groter dan ${inMegabytes(most)}.`;
}

export const FILE_PROBLEMS: Translation<typeof english.FILE_PROBLEMS> = {
  "file-too-large": ({ most }) => [tooLarge(most), "Verwijder de kolommen die niet nodig zijn."],
  "empty-file": () => ["Het bestand is leeg.", "Gebruik een tabel met een rij kolomkoppen."],
  "old-excel": () => [
    "Dit is een oud Excel-bestand (.xls), of een werkmap met een wachtwoord.",
    "Sla het op als .xlsx zonder wachtwoord, of als CSV.",
  ],
  "web-page": () => [
    "Dit is een webpagina of een XML-bestand; sommige systemen exporteren die onder de naam .xls.",
    SAVE_AGAIN,
  ],
  "damaged-text": ({ encoding }) => [
    `Het bestand is geen geldige ${encoding.toUpperCase()}-tekst.`,
    SAVE_AS_TEXT,
  ],
  "unknown-encoding": ({ name }) => [
    `${quote(name)} is geen naam van een tekencodering.`,
    "Geef bijvoorbeeld utf-8, windows-1252, windows-1250, macintosh of cp850.",
  ],
  "not-a-text-file": () => ["Het bestand is geen CSV, TSV, JSON, .xlsx of .ods.", SAVE_AS_TEXT],

  "json-too-large": ({ most }) => [tooLarge(most), "Sla elke tabel op als CSV."],
  // The reason is the JavaScript engine's, in English. Only the place in it is of use here.
  "bad-json": ({ reason }) => {
    const line = /\bline (\d+)/.exec(reason)?.[1];
    const position = /\bposition (\d+)/.exec(reason)?.[1];
    const where = line ? ` in regel ${line}` : position ? ` bij teken ${Number(position) + 1}` : "";
    return [
      `Het bestand is geen geldige JSON${where && `: er staat een fout${where}`}.`,
      "Verbeter het, of exporteer het opnieuw.",
    ];
  },
  "json-of-one-value": ({ value }) => [`Het bestand bevat alleen ${quote(value)}.`, JSON_SHAPE],
  "json-without-table": () => ["Het bestand bevat geen tabel.", JSON_SHAPE],
  "json-record-not-an-object": ({ value }) => [
    `Hier staat ${quote(value)} in plaats van een object.`,
    JSON_SHAPE,
  ],
  "json-table-not-an-array": ({ key, value }) => [
    `${quote(key)} is de naam van een tabel, maar bevat ${quote(value)} in plaats van een array.`,
    'Geef voor elke rij een object, zoals in "priorities": [{ "school": "Noord", "student": "a", "priority": 1 }]. Is het geen tabel, kies dan een andere naam.',
  ],
  "json-bad-ranks": ({ value }) => [
    `De voorkeursnummers ${quote(value)} passen niet bij de voorkeuren.`,
    "Geef een array van voorkeuren, met voor elk een geheel getal dat niet lager is dan het vorige, zoals [1, 1, 2].",
  ],
  "json-reserved-twice": ({ group }) => [
    `De plaatsen voor ${quote(group)} staan zowel in "reserved" als in ${quote(`reserved_${group}`)}.`,
    "Verwijder een van de twee.",
  ],
  "json-of-too-many-cells": ({ most }) => [
    `Het bestand heeft meer dan ${formatCount(most)} cellen.`,
    "Sla het op als CSV.",
  ],

  "not-a-workbook": () => [
    "Dit is een zipbestand, maar geen leesbare werkmap (.xlsx of .ods).",
    SAVE_AGAIN,
  ],
  "no-visible-sheet": () => [
    "De werkmap heeft geen zichtbaar werkblad met gegevens.",
    "Maak het werkblad met de tabel zichtbaar en sla de werkmap op.",
  ],
  "formula-without-value": ({ letters }) => [
    `In kolom ${letters} staat een formule waarvan de uitkomst niet is opgeslagen.`,
    "Open de werkmap in een spreadsheetprogramma en sla die op; dan worden de uitkomsten bewaard.",
  ],
  "workbook-too-large": ({ most }) => [
    `Uitgepakt is de werkmap groter dan ${inMegabytes(most)}.`,
    SHRINK_WORKBOOK,
  ],
  "workbook-of-too-many-cells": ({ most }) => [
    `De werkbladen beslaan meer dan ${formatCount(most)} cellen.`,
    SHRINK_WORKBOOK,
  ],
};
