import type { ParamsOf } from "../../../base/message.js";
import type { Lengths } from "../../../solve/objective/complete-lists.js";
import type * as english from "../../en/reports/allocation-texts.js";
import {
  countOf,
  countSchools,
  countSeats,
  countStudents,
  formatCount,
  listWith,
  nthChoice,
} from "../messages/phrases.js";
import { listRules } from "../messages/rule-names.js";
import { describeObjective, describeSettings } from "./settings.js";

type Texts = typeof english.ALLOCATION_TEXTS;

type Among = english.Among;

function noAllocation(among: Among): string {
  return `${noneWithin(among)}${among.sameSeats ? ", met een plaats voor dezelfde leerlingen," : ""}`;
}

function noneWithin({ floors, rules, priority, nobodyDown }: Among): string {
  const kept = listWith("en", [
    ...(priority ? ["de voorrang"] : []),
    ...(rules ? ["de regels"] : []),
    ...(floors && !nobodyDown ? ["de toezeggingen aan leerlingen"] : []),
  ]);
  const within = kept && `${priority ? "met behoud van" : "binnen"} ${kept} `;
  return nobodyDown
    ? `zolang niemand erop achteruitgaat, is er ${within}geen indeling`
    : `${within || "met deze lijsten "}is er geen indeling`;
}

function describeCost({ cost, terms, objective = "rank" }: ParamsOf<Texts["costIs"]>): string {
  const others = [
    [terms.beyondTop, "voor leerlingen buiten hun hoogste voorkeuren"],
    [terms.friends, "voor vrienden op verschillende scholen"],
    [terms.balance, "voor de spreiding van groepen"],
  ] as const;
  const parts = others.flatMap(([points, words]) =>
    points > 0 ? `${formatCount(points)} ${words}` : [],
  );
  const opening = `De score is ${formatCount(cost)} (lager is beter)`;
  if (parts.length > 0)
    return `${opening}: ${listWith("en", [`${countOf(terms.ranks, "strafpunt", "strafpunten")} voor de voorkeuren`, ...parts])}.`;
  return objective === "rank"
    ? `${opening}. Dat is de rangsom: een 1e voorkeur telt als 1, een 2e als 2, enzovoort.`
    : `${opening}, geteld volgens het doel: ${describeObjective(objective)}.`;
}

export function describeSize({ students, schools }: { students: number; schools: number }): string {
  return `${countStudents(students)} en ${countSchools(schools)}`;
}

function describeLengths(lengths: Lengths): string {
  if (typeof lengths === "number") return countSchools(lengths);
  const byLength = Object.entries(lengths).toSorted(([, one], [, other]) => one - other);
  return [...new Set(byLength.map(([, length]) => length))]
    .map((length, index) => {
      const levels = byLength
        .filter(([, own]) => own === length)
        .map(([level]) => level || "leerlingen zonder niveau");
      return `${index === 0 ? countSchools(length) : length} voor ${listWith("en", levels)}`;
    })
    .join("; ");
}

export const ALLOCATION_TEXTS: Texts = {
  allocationTitle: "Indeling van leerlingen over scholen",
  allocationLead: (run) =>
    `${describeSize(run)}, ingedeeld met de methode ${run.method} en startcode ${run.seed}.`,
  isUpdate: "Dit is de bijgewerkte versie van een eerder gepubliceerde indeling.",
  settings: "Gebruikte opties",
  settingsList: (options) => describeSettings(options),

  firstChoice: "1e voorkeur",
  topThree: "Top 3",
  ofAll: (count) => `van ${countStudents(count)}`,
  ofThePlaced: (worstRank) =>
    `van wie geplaatst is${worstRank === null ? "" : `; laagste: ${nthChoice(worstRank)}`}`,
  notStrategyProof:
    "Bij deze methode kan een strategische lijst lonen: een leerling kan beter uitkomen door iets anders op te geven dan de echte voorkeur.",
  gamedThroughTwins:
    "Nu deze tweelingen bij elkaar blijven, is niet uit te sluiten dat een strategische lijst bij deze methode loont.",

  costIs: describeCost,
  provenOptimal: (among) =>
    `Deze indeling is bewezen optimaal: ${noAllocation(among)} die meer leerlingen plaatst, of evenveel met een lagere score.`,
  boundMetBySplitting: (among) =>
    `Lager kan de score niet: ${noAllocation(among)} die het beter doet. Wel scheidt deze indeling tweelingen.`,
  floorsPrice: ({ lottery, placesLost, costAdded, withReserves }) => {
    const held = withReserves
      ? "leerlingen met voorrang of een gereserveerde plaats hun plaats uit de loting houden"
      : "voorrang wordt gerespecteerd";
    const promise = lottery ? `niemand slechter af mag zijn dan bij ${lottery}` : held;
    if (placesLost > 0)
      return `Doordat ${promise}, ${placesLost === 1 ? "wordt" : "worden"} er ${countStudents(placesLost)} minder geplaatst.`;
    return costAdded
      ? `Doordat ${promise}, is de score voor de voorkeuren ${formatCount(costAdded)} hoger; er worden evenveel leerlingen geplaatst.`
      : `Dat ${promise}, gaat niet ten koste van het aantal geplaatste leerlingen of van de score voor de voorkeuren.`;
  },
  priorityPrice: ({ placesLost, costAdded, isShared }) => {
    if (placesLost === 0 && !costAdded)
      return "Voorrang gaat niet ten koste van het aantal geplaatste leerlingen of van de score voor de voorkeuren.";
    const gain =
      placesLost > 0
        ? `${placesLost === 1 ? "zou" : "zouden"} er ${countStudents(placesLost)} meer geplaatst kunnen worden`
        : `zou de score voor de voorkeuren ${formatCount(costAdded ?? 0)} lager kunnen zijn, met evenveel leerlingen geplaatst`;
    return `Zonder voorrang ${gain}.${isShared ? " Dat verschil hoeft niet helemaal aan voorrang te liggen." : ""}`;
  },
  priorityLeavesNothing:
    "Door de voorrang valt hier niets te optimaliseren: zonder gelijke voorrang en gelijke voorkeuren geeft da-stb al de beste indeling waarin niemand wordt gepasseerd.",
  choicesDropped: ({ choices, students }) =>
    `Bij ${countStudents(students)} ${choices === 1 ? "was" : "waren"} in totaal ${countOf(choices, "voorkeur", "voorkeuren")} niet bruikbaar. De lijsten zijn zonder die voorkeuren genummerd, dus de cijfers lijken beter dan ze zijn.`,
  justifiedEnvy: ({ count, keptBy, isWaived, first }) =>
    count === 0
      ? `${first ? `Vóór voorrang gingen ${listRules(first)}. Afgezien daarvan is niemand` : "Niemand is"} gepasseerd door een leerling met minder voorrang.`
      : `Er ${count === 1 ? "is" : "zijn"} ${countStudents(count)} gepasseerd: een school die hoger op hun lijst staat, nam iemand met minder voorrang aan.${isWaived ? " Er is gekozen om voorrang niet te laten meetellen." : ""}${keptBy.length > 0 ? ` Gebruik ${listWith("of", keptBy)} om voorrang te respecteren.` : ""}`,
  completeLists: (lengths) => `Een volledige lijst telt ${describeLengths(lengths)}.`,
  boundIs: (among) =>
    `De ondergrens is ${formatCount(among.bound)}: ${noAllocation(among)} die evenveel leerlingen plaatst met een lagere score dan dat.`,
  mayPlaceMore: (count) =>
    `Een andere indeling kan misschien ${count === 1 ? "" : "tot "}${countStudents(count)} meer plaatsen.`,
  floorsKept: (count) =>
    `In totaal ${count === 1 ? "kreeg" : "kregen"} ${countStudents(count)} de plaats die op grond van de loting was toegezegd, of een hogere voorkeur.`,
  guaranteeLeaves: ({ unplacedBefore, byHand }) =>
    `Na de loting ${unplacedBefore === 1 ? "had" : "hadden"} ${countStudents(unplacedBefore)} geen plaats; na de plaatsingsgarantie ${byHand === 0 ? "hoeft niemand handmatig te worden geplaatst" : `${byHand === 1 ? "is" : "zijn"} er nog ${formatCount(byHand)} handmatig te plaatsen`}.`,
  friendsTogether: ({ together, sets }) =>
    `Vriendengroepen op één school: ${formatCount(together)} van de ${formatCount(sets)}.`,
  seatsBeforeFriends: "Wie een plaats krijgt, is bepaald voordat vrienden meetelden.",
  twinsOverCapacity: (schools) =>
    `Een tweeling mag de laatste plaats van een school delen. Boven het aantal plaatsen: ${listWith(
      "en",
      schools.map(({ school, seats }) => `${school} met ${formatCount(seats)}`),
    )}.`,
  outOfBalance: (count) =>
    `De spreiding van de groepen over de scholen valt ${countStudents(count)} buiten de marge.`,
  twinsSplit: (count) =>
    `Er ${count === 1 ? "is" : "zijn"} ${countOf(count, "tweeling", "tweelingen")} gescheiden.`,
  cutShort: "Het zoeken is voortijdig gestopt.",

  ranksTitle: "Welke voorkeur kregen de leerlingen?",
  choice: "Voorkeur",
  share: "Aandeel",
  noSeat: "Geen plaats",

  placingTitle: "Hoeveel leerlingen hadden nog geen plaats?",
  placingNote: ({ first, last, reached }) =>
    `Het algoritme probeert eerst zo veel mogelijk leerlingen te plaatsen. Het aantal zonder plaats daalde van ${formatCount(first.unplaced)} naar ${formatCount(last.unplaced)} in generatie ${formatCount(reached)}.`,
  convergenceTitle: "Hoe verliep het zoeken?",
  convergenceNote: ({ first, last, withBound }) =>
    `Met ${countStudents(last.unplaced)} zonder plaats ging de beste score van ${formatCount(first.cost)} in generatie ${formatCount(first.generation)} naar ${formatCount(last.cost)} in generatie ${formatCount(last.generation)}.${withBound ? ` De ondergrens is ${formatCount(last.bound)}.` : ""}`,
  noConvergence: ({ last, withBound }) => {
    const ended = `Het zoeken eindigde in generatie ${formatCount(last.generation)}, met ${countStudents(last.unplaced)} zonder plaats en een score van ${formatCount(last.cost)}.`;
    if (!withBound) return ended;
    return last.cost === last.bound
      ? `${ended} Dat was al de ondergrens, dus er viel niets te verbeteren.`
      : `${ended} De ondergrens is ${formatCount(last.bound)}.`;
  },
  generation: "Generatie",
  populationMean: "Gemiddelde van de populatie",
  lowerBound: "Ondergrens",
  best: "Beste",

  fillTitle: "Belangstelling en bezetting per school",
  fillNote: ({ crowded, schools, meanUnder }) =>
    `Scholen met meer 1e voorkeuren dan plaatsen: ${formatCount(crowded)} van de ${formatCount(schools)}. De scholen met het grootste tekort staan bovenaan.${meanUnder ? ` Het aantal geplaatste leerlingen is het gemiddelde bij ${meanUnder}.` : ""}`,
  school: "School",
  seats: "Plaatsen",
  schoolIsClosed: "Gaat niet open",
  schoolMinimum: (count) => `Minimaal ${countStudents(count)}`,
  schoolReserves: ({ group, count }) => `${formatCount(count)} gereserveerd voor ${group}`,
  schoolShares: ({ institution, seats }) => `${countSeats(seats)} voor heel ${institution}`,
  firstChoices: "1e voorkeur",
  placed: "Geplaatst",
  firstChoicesBar: "1e voorkeur (bovenste balk)",
  placedBar: "Geplaatst (onderste balk)",
};
