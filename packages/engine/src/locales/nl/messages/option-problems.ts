// What can be wrong with the options of one run.

import type { Translation } from "../../../base/message.js";
import type * as english from "../../en/messages/option-problems.js";
import { EXPECTED } from "./expected.js";
import { didYouMean, formatCount, quote, quoteOrEmpty } from "./phrases.js";

export const OPTION_PROBLEMS: Translation<typeof english.OPTION_PROBLEMS> = {
  "options-not-an-object": ({ value }) => [
    `Hier hoort een object, maar de waarde is ${quote(value)}.`,
    'Geef opties op met hun naam, zoals in { seed: "1" }.',
  ],
  "unknown-option": ({ suggestion }) => [
    "Deze optie bestaat niet.",
    didYouMean(suggestion, "Laat de optie weg."),
  ],
  "bad-option": ({ value, expected }) => [
    `De waarde is ${quoteOrEmpty(value)}.`,
    `Gebruik ${EXPECTED[expected.code](expected.params as never)}.`,
  ],
  "costs-too-large": () => [
    "Met zoveel leerlingen en zulke hoge gewichten is de score niet exact te berekenen.",
    "Verlaag de gewichten, of kies de rangsom (rank) als doel.",
  ],
  "too-many-groups": ({ count, most }) => [
    `De leerlingen horen bij ${formatCount(count)} verschillende groepen.`,
    `Voeg groepen samen tot er hoogstens ${formatCount(most)} over zijn.`,
  ],
  "population-too-large": ({ most }) => [
    "Met zoveel leerlingen en scholen is hiervoor meer dan 2 GB geheugen nodig.",
    `Gebruik hoogstens ${formatCount(most)}.`,
  ],
  "roulette-with-own-fitness": () => [
    "Selectie met roulette werkt alleen met de fitnessfunctie uit het artikel, niet met een eigen functie.",
    "Gebruik tournament.",
  ],
  "fitness-not-a-number": ({ value }) => [
    `De uitkomst van de functie is ${quote(value)}.`,
    "Laat de functie een getal teruggeven.",
  ],
};
