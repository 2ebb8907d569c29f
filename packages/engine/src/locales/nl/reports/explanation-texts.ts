// What stands around the reasons of an explanation.

import type { Translation } from "../../../base/message.js";
import type * as english from "../../en/reports/explanation-texts.js";
import { nthChoice } from "../messages/phrases.js";

export const EXPLANATION_TEXTS: Translation<typeof english.EXPLANATION_TEXTS> = {
  "student-outcome": ({ student, school, rank, method, seed, refusals }) => {
    const unplaced = `${refusals.length === 0 ? "heeft geen school opgegeven en " : ""}is niet geplaatst`;
    const result =
      school === null
        ? unplaced
        : `is geplaatst op ${school}, ${rank === null ? "een school die niet op de lijst stond" : `de ${nthChoice(rank)}`}`;
    return `Leerling ${student} ${result}${method ? ` (methode ${method}, startcode ${seed})` : ""}.`;
  },
  "why-not": ({ rank, school }) => `Waarom niet de ${nthChoice(rank)}, ${school}?`,
};
