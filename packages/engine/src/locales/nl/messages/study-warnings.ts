// What a comparison or a study left out, or took in place of what is usual.

import type { Translation } from "../../../base/message.js";
import type * as english from "../../en/messages/study-warnings.js";
import { capitalise, countOf, countSeats, quoteAll, theOption } from "./phrases.js";
import { cannotAllKeep, cannotKeep } from "./rule-names.js";

export const STUDY_WARNINGS: Translation<typeof english.STUDY_WARNINGS> = {
  "methods-left-out": ({ methods, ...reason }) =>
    `${cannotAllKeep(methods, reason)}, en ${methods.length === 1 ? "doet" : "doen"} daarom niet mee.`,
  "lottery-replaced": ({ by, ...unkept }) =>
    `${cannotKeep(unkept)}. De loting ${by} komt ervoor in de plaats.`,
  "no-lottery-able": ({ by, ...unkept }) =>
    `${cannotKeep(unkept)}, en geen enkele andere loting kan alle regels aan. Daarom wordt alleen ${by} uitgevoerd.`,
  "child-without-group": ({ groups }) =>
    `Scholen op deze lijst reserveren plaatsen voor ${quoteAll(groups)}. Dit zijn de kansen van een kind buiten die ${groups.length === 1 ? "groep" : "groepen"}; stel ${theOption("group")} in voor een kind dat er wel bij hoort.`,
  "group-without-effect": () =>
    `${capitalise(theOption("group"))} heeft geen effect, omdat er geen plaatsen zijn gereserveerd en geen enkele leerling bij een groep hoort.`,
  "seats-above-limits": ({ seats }) =>
    `De scholen kunnen samen maar met ${countSeats(seats)} groeien. Verhoog voor meer ${theOption("maxGrowth")}, of de maximale capaciteit waar die is ingevuld.`,
  "seats-help-nobody": ({ seats }) =>
    `Er ${seats === 1 ? "blijft" : "blijven"} ${countSeats(seats)} over: op geen enkele school die nog kan groeien, hielpen meer plaatsen in de proeflotingen.`,
  "seat-search-cut-short": ({ seats }) =>
    `Het zoeken is gestopt na ${countSeats(seats)}. Dit is dus maar het begin van een advies.`,
  "runs-superseded": ({ runs }) =>
    `Dit zijn de ${countOf(runs, "bewaarde herhaling", "bewaarde herhalingen")} van een andere versie van schoolmatch, die andere uitkomsten geeft. Er zijn er geen bijgekomen. Begin een nieuw bestand voor de uitkomsten van deze versie.`,
  "institution-seats-stay": () =>
    "Extra plaatsen gaan naar afdelingen. Het aantal plaatsen van een instelling voor al haar afdelingen samen blijft gelijk.",
};
