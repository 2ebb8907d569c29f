import { dutch } from "@schoolmatch/engine/private/language";
import { countOf } from "@schoolmatch/engine/private/words";
import { texts } from "../../language.js";

export const doubleTexts = texts(
  {
    more: (count: number) =>
      count === 0 ? "" : `There ${count === 1 ? "is" : "are"} ${countOf(count, "more such case")}.`,
    whichCounts: "Choose which row counts, unless they are different children.",
    sameId: "If it is one student, write the same in all their rows.",
    different: (rows: number): string => (rows === 2 ? "Two students" : "Different students"),
    allDifferent: "Different students, in every case",
    keepRow: (row: number) => `Keep row ${row}`,
    counts: { first: "The first row counts, for all", last: "The last row counts, for all" },
    byTime: "First and last go by the time of sending, where the form has it.",
    checked: (count: number) =>
      `In ${countOf(count, "case")}, rows that seem one child count as different children.`,
  },
  {
    more: (count) =>
      count === 0
        ? ""
        : `Er ${count === 1 ? "is" : "zijn"} nog ${dutch.countOf(count, "ander geval", "andere gevallen")}.`,
    whichCounts: "Kies welke rij telt, tenzij het verschillende kinderen zijn.",
    sameId: "Is het één leerling, schrijf dan in elke rij hetzelfde.",
    different: (rows) => (rows === 2 ? "Twee leerlingen" : "Verschillende leerlingen"),
    allDifferent: "Overal verschillende leerlingen",
    keepRow: (row) => `Rij ${row} houden`,
    counts: { first: "Bij iedereen telt de eerste rij", last: "Bij iedereen telt de laatste rij" },
    byTime: "Eerste en laatste gaan op het tijdstip van insturen, als het formulier dat heeft.",
    checked: (count) =>
      `In ${dutch.countOf(count, "geval", "gevallen")} tellen rijen die van één kind lijken als verschillende kinderen.`,
  },
);
