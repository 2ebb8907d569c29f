import type * as english from "../../en/reports/rule-texts.js";
import { countOf, countStudents, formatCount, listWith } from "../messages/phrases.js";
import { listRules } from "../messages/rule-names.js";

export const RULE_TEXTS: typeof english.RULE_TEXTS = {
  rulesKept: (rules) => `Toegepaste regels: ${listRules(rules)}.`,
  rulesPrice: (price) => {
    const { placesLost, ranksAdded, rankSumWithout, exact } = price;
    const places =
      placesLost === 0
        ? "evenveel leerlingen"
        : `${countStudents(Math.abs(placesLost))} ${placesLost > 0 ? "minder" : "meer"}`;
    const ranks =
      ranksAdded === 0
        ? "dezelfde rangsom"
        : `een rangsom die ${formatCount(Math.abs(ranksAdded))} ${ranksAdded > 0 ? "hoger" : "lager"} is`;
    const terms = [
      price.fixedOffList && "telt een vaste school buiten de lijst als de eerstvolgende voorkeur",
      price.withoutPriority && "telt voorrang niet mee",
      price.withoutFloors && "tellen de toezeggingen uit de loting niet mee",
      price.twinSets && "mogen tweelingen worden gescheiden",
      price.placeRest && "zijn de restplaatsen nog niet verdeeld",
    ].filter((term) => typeof term === "string");
    const here = terms.length > 0 ? ` In deze vergelijking ${listWith("en", terms)}.` : "";
    return `Zonder de regels heeft de beste indeling een rangsom van ${formatCount(rankSumWithout)}. De beste ${exact ? "" : "gevonden "}indeling met de regels plaatst ${places}, met ${ranks}.${here}`;
  },
  schoolsClosed: (schools) =>
    schools.length === 0
      ? "Elke school haalt het minimumaantal."
      : `${countOf(schools.length, "school blijft onder het minimumaantal en gaat", "scholen blijven onder het minimumaantal en gaan")} niet open: ${listWith("en", schools)}.`,
  placedUnchosen: (count) =>
    `${countOf(count, "leerling is", "leerlingen zijn")} geplaatst op een school buiten de eigen lijst. Dat telt niet mee in de gemiddelde voorkeur en de score.`,
  notChosen: "Buiten de lijst",
};
