import type * as english from "../../en/letters/reasons.js";
import { countOf, formatCount, quote } from "../messages/phrases.js";
import { describeClassReached } from "../messages/reasons.js";

const LAST_WENT: Readonly<Record<english.Draw["last"], string>> = {
  place: "Bij de loting ging de laatste plaats naar",
  right: "Het laatste recht op een plaats, om te houden of te ruilen, ging naar",
  open: "De laatste plaats die uw kind had kunnen krijgen, ging naar",
};

function allPlacesWent(seats: number): string {
  return seats === 1 ? "De enige plaats ging" : `Alle ${formatCount(seats)} plaatsen gingen`;
}

export const LETTER_REASONS: typeof english.LETTER_REASONS = {
  noPlaces: "Deze school heeft geen plaatsen.",
  refused: "Deze school kan uw kind niet toelaten.",
  notSelected:
    "Deze school laat alleen kinderen toe die zij zelf heeft geselecteerd. Uw kind hoort daar niet bij.",
  tooFew: ({ minimum }) =>
    `Deze school start niet: er zijn minstens ${formatCount(minimum)} kinderen nodig, en zoveel konden er niet komen.`,
  notOpened: ({ minimum }) =>
    `Deze school start niet. Er zijn minstens ${formatCount(minimum)} kinderen nodig, en dat aantal is bij de indeling niet gehaald.`,

  isFull: "Vol.",
  lostByNumber: ({ last, number, hasPriority }) =>
    `${LAST_WENT[last]} ${number === undefined ? "een lager lotnummer" : `lotnummer ${number}`}${hasPriority ? ", met dezelfde voorrang als uw kind" : ""}.`,
  lostByPriority: ({ last, hasPriority }) =>
    `${LAST_WENT[last]} een kind met ${hasPriority ? "meer voorrang dan uw kind" : "voorrang op deze school"}.`,
  lostByTie: ({ last }) =>
    `${LAST_WENT[last]} een kind met hetzelfde lotnummer. Een extra loting gaf de doorslag.`,
  lostByTurn: "Toen uw kind aan de beurt was, was er geen plaats meer.",
  lostBySwap:
    "Door een ruil ging hier een plaats naar een kind dat op deze school na uw kind komt.",
  priorityWithinRound: "De voorrang van uw kind telt alleen binnen een ronde.",
  ownNumber: ({ lottery }) => `Uw kind had hier lotnummer ${lottery}.`,
  filledEarlier: ({ round, ownRound }) =>
    `De laatste plaats is in ronde ${round} vergeven. Uw kind was hier pas in ronde ${ownRound} aan de beurt.`,
  placesPromised: ({ seats }) =>
    `${seats === undefined ? "De plaatsen waarvoor uw kind in aanmerking kwam, waren" : seats === 1 ? "Eén plaats was" : `${formatCount(seats)} plaatsen waren`} vooraf aan anderen toegezegd.`,
  placesReserved: ({ seats, group, own }) =>
    `Er ${seats === 1 ? "is één plaats" : `zijn ${formatCount(seats)} plaatsen`} gereserveerd voor de groep ${quote(group)}${own ? ", waar uw kind bij hoort" : ""}.`,
  sharedPlacesFull: ({ institution, seats }) =>
    `De afdelingen van ${institution} hebben samen ${countOf(seats, "plaats", "plaatsen")}, en er waren er te weinig over.`,

  classReached: (classes) => describeClassReached(classes, { who: "uw kind", others: "kinderen" }),
  onlyPlaceWentTo: {
    weaker: "De enige plaats ging naar een kind met meer voorrang dan uw kind.",
    level: "De enige plaats ging naar een kind met dezelfde voorrang als uw kind.",
    stronger: "De enige plaats ging naar een kind met minder voorrang dan uw kind.",
  },
  twinsClaimFails:
    "Een tweeling gaat alleen vóór kinderen met minder voorrang als er dan plaats is voor allemaal, en de school op hun lijsten samen hoger staat.",
  strongerWaits: "Maar er wacht ook een kind met meer voorrang op deze school, en dat gaat voor.",

  inDemand: ({ seats, children, rank }) =>
    `De school heeft ${countOf(seats, "plaats", "plaatsen")}, en ${formatCount(children)} kinderen ${rank === 1 ? "hadden haar als 1e voorkeur" : `hadden haar in hun top ${rank}`}.`,
  rankedHigher: ({ seats }) =>
    `${allPlacesWent(seats)} naar ${seats === 1 ? "een kind dat" : "kinderen die"} deze school hoger op de lijst ${seats === 1 ? "had" : "hadden"}.`,
  placesTaken: ({ seats }) =>
    `${allPlacesWent(seats)} naar ${seats === 1 ? "een ander kind" : "andere kinderen"}.`,
  notForAllTwins: "Een tweeling gaat naar dezelfde school, en dat kon hier niet.",
  noRoomForTwins:
    "Een tweeling gaat naar dezelfde school, en daarvoor was hier te weinig plaats over.",
  noWayForTwins:
    "Een tweeling gaat naar dezelfde school, en we vonden geen manier om hen hier te plaatsen zonder een ander kind te passeren.",
  keepsSchoolOpen: ({ school }) =>
    `Zonder uw kind zou ${school} te weinig kinderen hebben om te starten.`,
  roomLeft: "Deze school is niet vol.",
  weighsTwins: "Een tweeling gaat naar dezelfde school, dus de lijsten van beiden tellen mee.",
  weighsFriends: "Maar de indeling probeert ook vrienden bij elkaar te houden.",
  weighsMix: "Maar de indeling streeft ook naar een goede mix van groepen op elke school.",
  askUs: "Neem contact met ons op als u hier een plaats wilt.",

  asBefore: "Sinds de eerdere indeling is hier niets veranderd.",
  givenBefore: "De plaatsen waren al vergeven.",
  givenNow: ({ seats, byLine }) =>
    seats === 1
      ? `Er was nu één plaats te vergeven. Die ging naar een ander kind${byLine ? ", dat eerder aan de beurt was" : ""}.`
      : `Er waren nu ${formatCount(seats)} plaatsen te vergeven. Die gingen naar andere kinderen${byLine ? ", die eerder aan de beurt waren" : ""}.`,
  givenByPriority: ({ seats }) =>
    seats === 1
      ? "Er was nu één plaats te vergeven. Die ging naar een kind met meer voorrang dan uw kind."
      : `Er waren nu ${formatCount(seats)} plaatsen te vergeven. Die gingen naar kinderen met meer voorrang dan uw kind.`,
  gaveReserved: ({ seats }) =>
    `${seats === 1 ? "Eén plaats was" : `${formatCount(seats)} plaatsen waren`} gereserveerd voor een groep waar uw kind niet bij hoort.`,
  gaveExtra: ({ seats }) =>
    `Daarbij ging het om ${seats === 1 ? "één extra plaats" : `${formatCount(seats)} extra plaatsen`}. Extra plaatsen zijn voor kinderen met een volledige lijst die nog geen plaats hebben, het laagste lotnummer eerst.`,
  noBetterForAll:
    "Maar we vonden geen betere indeling met uw kind op deze school die aan de regels voldoet en waarin niemand achteruitgaat.",
};
