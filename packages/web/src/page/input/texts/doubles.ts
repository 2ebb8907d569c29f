import { dutch } from "@schoolmatch/engine/private/language";
import { countOf, quote } from "@schoolmatch/engine/private/words";
import { texts } from "../../language.js";

export interface Named {
  readonly name: string;
  readonly row: number;
}

const both = (one: Named, other: Named): string =>
  `${quote(one.name)} in row ${one.row} and ${quote(other.name)} in row ${other.row}`;
const beide = (one: Named, other: Named): string =>
  `${quote(one.name)} in rij ${one.row} en ${quote(other.name)} in rij ${other.row}`;

export const doubleTexts = texts(
  {
    sameName: (one: Named, other: Named) =>
      `${both(one, other)} count as two students, but the form may have been sent twice.`,
    sameAddress: (one: Named, other: Named) =>
      `${both(one, other)} have one e-mail address, and count as two students.`,
    sameId: (one: Named, other: Named, id: string) =>
      `${both(one, other)} both go by ${quote(id)}, so only one of them can take part.`,
    morePairs: (count: number) =>
      count === 0 ? "" : `The same goes for ${countOf(count, "more pair")}.`,
    oneOrTwo: "Is this one student, or two?",
    different: "Two students",
    same: "One student",
    allDifferent: "Two students, in every pair",
    numberApart: "Two students: number the second",
    whichCounts: "Choose which row counts, unless they are two students.",
    keepRow: (row: number) => `Keep row ${row}`,
    keepFirst: "The first row counts, for all",
    keepLast: "The last row counts, for all",
    checked: (count: number) => `You have checked ${countOf(count, "pair")} of rows.`,
  },
  {
    sameName: (one, other) =>
      `${beide(one, other)} tellen als twee leerlingen, maar misschien is het formulier twee keer ingestuurd.`,
    sameAddress: (one, other) =>
      `${beide(one, other)} hebben hetzelfde e-mailadres, en tellen als twee leerlingen.`,
    sameId: (one, other, id) =>
      `${beide(one, other)} staan allebei als ${quote(id)} in de tabel, dus maar één van hen kan meedoen.`,
    morePairs: (count) =>
      count === 0 ? "" : `Dit geldt voor nog ${dutch.countOf(count, "paar", "paren")}.`,
    oneOrTwo: "Is dit één leerling, of zijn het er twee?",
    different: "Twee leerlingen",
    same: "Eén leerling",
    allDifferent: "Bij elk paar twee leerlingen",
    numberApart: "Twee leerlingen: de tweede nummeren",
    whichCounts: "Kies welke rij telt, tenzij het twee leerlingen zijn.",
    keepRow: (row) => `Rij ${row} houden`,
    keepFirst: "Bij iedereen telt de eerste rij",
    keepLast: "Bij iedereen telt de laatste rij",
    checked: (count) => `U hebt ${dutch.countOf(count, "paar", "paren")} rijen nagekeken.`,
  },
);
