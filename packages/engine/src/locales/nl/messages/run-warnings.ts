// What a run assumed, or left unused.

import type { Translation } from "../../../base/message.js";
import type * as english from "../../en/messages/run-warnings.js";
import { nameField } from "./names.js";
import {
  capitalise,
  countOf,
  countSchools,
  countStudents,
  listWith,
  quote,
  quoteAll,
  theOption,
} from "./phrases.js";
import { cannotKeep, theMethods } from "./rule-names.js";

const FEATURES = {
  priorities: "voorrang",
  lottery: "de opgegeven lotnummers",
  twins: "tweelingen",
  friends: "vrienden",
  group: "groepen",
} as const;

const NOT_SHARED = {
  "no-friends": "er geen leerlingen met hetzelfde vriendenlabel zijn",
  supplied: "de lotnummers al zijn opgegeven",
  "no-lottery": "er bij deze berekening niet wordt geloot",
} as const;

function noEffect(option: string): string {
  return `${capitalise(theOption(option))} heeft geen effect`;
}

/** `1 leerling ("a")`, or `3 leerlingen (onder wie "a")`. */
function someStudents({ count, example }: { count: number; example: string }): string {
  return `${countStudents(count)} (${count === 1 ? "" : "onder wie "}${quote(example)})`;
}

export const RUN_WARNINGS: Translation<typeof english.RUN_WARNINGS> = {
  "priorities-of-strangers": ({ count, example }) =>
    `De voorrangstabel heeft ${countOf(count, "rij", "rijen")} voor iemand die niet bij de leerlingen staat${count === 1 ? ":" : ", zoals"} ${quote(example)}.`,
  "priority-off-the-list": (some) =>
    `Voorrang op een school die niet op de lijst van de leerling staat, telt niet mee, behalve bij de methode ttc. Dit geldt voor ${someStudents(some)}.`,
  "twins-may-part": ({ methods }) =>
    `${theMethods(methods)} ${methods.length > 1 ? "kunnen" : "kan"} tweelingen niet bij elkaar houden, dus die kunnen hier worden gescheiden.`,
  "twins-within-capacity": ({ methods }) =>
    `Bij ${listWith("en", methods)} blijven tweelingen bij elkaar binnen het aantal plaatsen, omdat ze daar hier niet boven kunnen.`,

  "only-ranked-without-priorities": () =>
    `${noEffect("onlyRanked")}, omdat er geen voorrangstabel is.`,
  "reserved-for-nobody": ({ group }) =>
    `Er zijn plaatsen gereserveerd voor de groep ${quote(group)}, maar geen enkele leerling hoort daarbij. Ze zijn nu voor iedereen beschikbaar.`,
  "reserves-without-seats": () =>
    `${noEffect("reserves")}, omdat er geen plaatsen zijn gereserveerd.`,
  "number-not-shared": ({ reason }) => `${noEffect("shareNumber")}, omdat ${NOT_SHARED[reason]}.`,
  "ties-broken": ({ methods }) =>
    `Bij ${listWith("en", methods)} bepaalt het lot de volgorde van scholen die een leerling even graag wil. Daardoor kan een leerling lager uitkomen dan nodig; genetic en optimal benutten gelijke voorkeuren wel.`,
  "method-left-out": (unkept) => `${cannotKeep(unkept)}, en doet daarom niet mee.`,
  "no-baseline": (unkept) =>
    `${cannotKeep(unkept)}. Daardoor is niet te tellen wie beter of slechter af is dan bij die loting.`,
  "floors-dropped": () =>
    "Er is geen manier gevonden om de toezeggingen uit voorrang en gereserveerde plaatsen te combineren met de andere regels. In deze indeling gelden die toezeggingen daarom niet.",
  "rest-not-placed": ({ students, twins }) =>
    `Voor ${countStudents(students)} is er binnen de regels geen vrije plaats.${twins ? " Een tweeling heeft plaatsen op dezelfde school nodig." : ""}`,

  "input-ignored": ({ methods, features }) =>
    `${theMethods(methods)} ${methods.length > 1 ? "houden" : "houdt"} geen rekening met ${listWith(
      "en",
      features.map((feature) => FEATURES[feature]),
    )}.`,
  "groups-without-weight": () =>
    `De kolom met groepen telt alleen mee als ${theOption("balanceWeight")} is ingesteld.`,
  "weight-without-labels": ({ option, label }) =>
    `${noEffect(option)}, omdat ${nameField(label)} bij geen enkele leerling is ingevuld.`,
  "fitness-replaces-wishes": () =>
    "Uw eigen fitnessfunctie vervangt de score, en daarmee ook de weging van vrienden en spreiding.",
  "option-unused": ({ option, methods, measured }) =>
    `${noEffect(option)} op ${listWith("en", methods)}${measured ? "; alleen de score wordt er anders door geteld" : ""}.`,
  "too-few-weights": ({ weights, longestList }) =>
    `Er zijn gewichten voor ${countOf(weights, "voorkeur", "voorkeuren")}, maar de langste lijst telt er ${longestList}. Lagere voorkeuren krijgen het laatste gewicht.`,

  "complete-list-unknown": ({ count, example, level }) =>
    `Voor ${countStudents(count)} (${count === 1 ? "" : "onder wie "}${quote(example)}, ${level ? `niveau ${quote(level)}` : "zonder niveau"}) is niet bekend hoe lang een volledige lijst is. ${count === 1 ? "Die lijst telt" : "Hun lijsten tellen"} daarom als onvolledig. Stel ${theOption("completeList")} in.`,
  "no-complete-list": ({ level, length }) =>
    `Geen enkele leerling van niveau ${quote(level)} heeft een volledige lijst van ${countSchools(length)}. Geldt er een ander aantal, zoals 9 voor havo en hoger in 2025, stel dan ${theOption("completeList")} in.`,
  "complete-list-for-nobody": ({ level }) =>
    `${capitalise(theOption("completeList"))} noemt niveau ${quote(level)}, maar geen enkele leerling heeft dat niveau.`,

  "floors-use-extra-seats": ({ lottery }) =>
    `Om niemand slechter af te laten zijn dan bij ${lottery}, worden de extra plaatsen van die methode ook hier gebruikt.`,
  "floors-conflict": ({ lottery, students }) =>
    `De toezeggingen uit ${lottery} en die uit voorrang zijn niet allemaal na te komen. Die uit ${lottery} gaan voor, dus ${countStudents(students)} met voorrang ${students === 1 ? "kan" : "kunnen"} slechter af zijn dan bij da-stb.`,
  "floors-leave-no-room": ({ lottery }) =>
    `Als niemand slechter af mag zijn dan bij ${lottery}, valt hier${lottery === "da-stb" ? ", zonder voorrang," : ""} niets te winnen: na die loting kan niemand stijgen zonder dat een ander zakt.`,
  "twins-below-floor": ({ students }) =>
    `Om tweelingen bij elkaar te houden, ${students.length === 1 ? "komt deze leerling" : "komen deze leerlingen"} lager uit dan was toegezegd: ${quoteAll(students)}.`,
  "start-changed": ({ students, rules }) =>
    `De beginindeling past niet bij alle aantallen plaatsen, ${rules ? "regels, " : ""}toezeggingen en tweelingen. Daarom ${students === 1 ? "is" : "zijn"} ${countStudents(students)} op een andere plek begonnen.`,
  "no-solver": ({ reason }) =>
    `De solver kon niet worden uitgevoerd (technische melding: ${reason}). De uitkomst van het genetisch algoritme blijft staan, zonder bewijs dat die optimaal is.`,
  "solver-distrusted": () =>
    "Het antwoord van de solver kwam niet door onze eigen controle. Zijn bewijs is daarom niet gebruikt.",
  "unproven-in-series": (params) =>
    `Om tijd te besparen werkt ${params.method ?? "genetic"} hier zonder solver. De uitkomst kan daardoor iets slechter zijn dan bij een losse indeling. Zet ${theOption("prove")} op auto om de solver wel te gebruiken.`,
  "wishes-need-genetic": () =>
    `Gebruik genetic voor de beste indeling met vrienden of spreiding. Die methode bewijst dat met een solver; ${theOption("prove")} bepaalt hoe lang die het probeert.`,
  "no-wasm": ({ reason }) =>
    `WASM kon niet worden geladen (technische melding: ${reason}). De rekenkern in TypeScript geeft dezelfde uitkomst, maar is trager.`,

  "priorities-not-weighed": () =>
    "De indeling wordt uitgelegd zoals ze is. Een manier om een plaats vrij te maken kan dus een leerling met voorrang verplaatsen.",
  "explained-as-it-stands": () =>
    "Zonder startcode wordt de methode niet opnieuw uitgevoerd; de indeling wordt uitgelegd zoals ze is.",
  "max-capacity-unused": () =>
    "De maximale capaciteit telt alleen mee bij het advies over extra plaatsen. Deze indeling houdt zich aan het huidige aantal plaatsen.",
  "lottery-column-unused": () =>
    "De kolom met lotnummers wordt niet gebruikt: bij elke herhaling wordt opnieuw geloot.",
  "lists-only-cut": () => "Opgegeven lijsten kunnen wel worden ingekort, maar niet verlengd.",
  "stored-warning": ({ text }) => text,
};
