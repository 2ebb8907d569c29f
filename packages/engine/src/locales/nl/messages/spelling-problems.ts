// Slips in a name that would leave a priority or a rule without effect.

import type { Translation } from "../../../base/message.js";
import type * as english from "../../en/messages/spelling-problems.js";
import { quote } from "./phrases.js";

export const SPELLING_PROBLEMS: Translation<typeof english.SPELLING_PROBLEMS> = {
  "priority-id-misspelt": ({ student, suggestion }) => [
    `Er is geen leerling ${quote(student)}.`,
    `Bedoelt u ${quote(suggestion)}?${/^0/.test(suggestion) ? " Een spreadsheet laat voorloopnullen weg, tenzij de kolom als tekst is opgemaakt." : ""} Verbeter het, of verwijder de rij als die van iemand is die niet meedoet.`,
  ],
  "group-spelt-otherwise": ({ value, group }) => [
    `De groep ${quote(value)} zou geen van de plaatsen krijgen die voor ${quote(group)} zijn gereserveerd.`,
    "Schrijf de groep in beide tabellen gelijk. Zijn het twee groepen, geef ze dan namen die meer verschillen.",
  ],
  "institutions-spelt-alike": ({ one, other }) => [
    `De instellingen ${quote(one)} en ${quote(other)} zouden als twee tellen, elk met eigen plaatsen.`,
    "Schrijf de naam overal gelijk als het één instelling is, of geef ze anders namen die meer verschillen.",
  ],
  "rule-by-column-name": ({ key, field }) => [
    `De sleutel ${quote(key)} wordt niet gelezen, dus die regel zou niet worden toegepast.`,
    `In de bibliotheek heet dit veld ${quote(field)}.`,
  ],
};
