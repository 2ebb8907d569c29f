import type { Translation } from "../../../base/message.js";
import type * as english from "../../en/letters/reasons.js";
import { countOf, formatCount, quote } from "../messages/phrases.js";

const LAST_WENT: Readonly<Record<english.Draw["last"], string>> = {
  place: "Bij de loting ging de laatste plaats naar",
  right: "Het laatste recht op een plaats, om te houden of te ruilen, ging naar",
  open: "De laatste plaats die uw kind had kunnen krijgen, ging naar",
};

function allPlacesWent(seats: number): string {
  return seats === 1 ? "De enige plaats ging" : `Alle ${formatCount(seats)} plaatsen gingen`;
}

export const LETTER_REASONS: Translation<typeof english.LETTER_REASONS> = {
  "no-places": () => "Deze school heeft geen plaatsen.",
  refused: () => "Deze school kan uw kind niet toelaten.",
  "not-selected": () =>
    "Deze school laat alleen kinderen toe die zij zelf heeft geselecteerd. Uw kind hoort daar niet bij.",
  "too-few": ({ minimum }) =>
    `Deze school start niet: er zijn minstens ${formatCount(minimum)} kinderen nodig, en zoveel konden er niet komen.`,
  "not-opened": ({ minimum }) =>
    `Deze school start niet. Er zijn minstens ${formatCount(minimum)} kinderen nodig, en dat aantal is bij de indeling niet gehaald.`,

  "is-full": () => "Vol.",
  "lost-by-number": ({ last, number, hasPriority }) =>
    `${LAST_WENT[last]} ${number === undefined ? "een lager lotnummer" : `lotnummer ${number}`}${hasPriority ? ", met dezelfde voorrang als uw kind" : ""}.`,
  "lost-by-priority": ({ last, hasPriority }) =>
    `${LAST_WENT[last]} een kind met ${hasPriority ? "meer voorrang dan uw kind" : "voorrang op deze school"}.`,
  "lost-by-tie": ({ last }) =>
    `${LAST_WENT[last]} een kind met hetzelfde lotnummer. Een extra loting gaf de doorslag.`,
  "lost-by-turn": () => "Toen uw kind aan de beurt was, was er geen plaats meer.",
  "lost-by-swap": () =>
    "Door een ruil ging hier een plaats naar een kind dat op deze school na uw kind komt.",
  "priority-within-round": () => "De voorrang van uw kind telt alleen binnen een ronde.",
  "own-number": ({ lottery }) => `Uw kind had hier lotnummer ${lottery}.`,
  "filled-earlier": ({ round, ownRound }) =>
    `De laatste plaats is in ronde ${round} vergeven. Uw kind was hier pas in ronde ${ownRound} aan de beurt.`,
  "places-promised": ({ seats }) =>
    `${seats === undefined ? "De plaatsen waarvoor uw kind in aanmerking kwam, waren" : seats === 1 ? "Eén plaats was" : `${formatCount(seats)} plaatsen waren`} vooraf aan anderen toegezegd.`,
  "places-reserved": ({ seats, group, own }) =>
    `Er ${seats === 1 ? "is één plaats" : `zijn ${formatCount(seats)} plaatsen`} gereserveerd voor de groep ${quote(group)}${own ? ", waar uw kind bij hoort" : ""}.`,
  "shared-places-full": ({ institution, seats }) =>
    `De afdelingen van ${institution} hebben samen ${countOf(seats, "plaats", "plaatsen")}, en er waren er te weinig over.`,

  "in-demand": ({ seats, children, rank }) =>
    `De school heeft ${countOf(seats, "plaats", "plaatsen")}, en ${formatCount(children)} kinderen ${rank === 1 ? "hadden haar als 1e voorkeur" : `hadden haar in hun top ${rank}`}.`,
  "ranked-higher": ({ seats }) =>
    `${allPlacesWent(seats)} naar ${seats === 1 ? "een kind dat" : "kinderen die"} deze school hoger op de lijst ${seats === 1 ? "had" : "hadden"}.`,
  "places-taken": ({ seats }) =>
    `${allPlacesWent(seats)} naar ${seats === 1 ? "een ander kind" : "andere kinderen"}.`,
  "not-for-all-twins": () => "Een tweeling gaat naar dezelfde school, en dat kon hier niet.",
  "no-room-for-twins": () =>
    "Een tweeling gaat naar dezelfde school, en daarvoor was hier te weinig plaats over.",
  "no-way-for-twins": () =>
    "Een tweeling gaat naar dezelfde school, en we vonden geen manier om hen hier te plaatsen zonder een ander kind te passeren.",
  "keeps-school-open": ({ school }) =>
    `Zonder uw kind zou ${school} te weinig kinderen hebben om te starten.`,
  "room-left": () => "Deze school is niet vol.",
  "weighs-twins": () =>
    "Een tweeling gaat naar dezelfde school, dus de lijsten van beiden tellen mee.",
  "weighs-friends": () => "Maar de indeling probeert ook vrienden bij elkaar te houden.",
  "weighs-mix": () => "Maar de indeling streeft ook naar een goede mix van groepen op elke school.",
  "ask-us": () => "Neem contact met ons op als u hier een plaats wilt.",

  "as-before": () => "Sinds de eerdere indeling is hier niets veranderd.",
  "given-before": () => "De plaatsen waren al vergeven.",
  "given-now": ({ seats, byLine }) =>
    seats === 1
      ? `Er was nu één plaats te vergeven. Die ging naar een ander kind${byLine ? ", dat eerder aan de beurt was" : ""}.`
      : `Er waren nu ${formatCount(seats)} plaatsen te vergeven. Die gingen naar andere kinderen${byLine ? ", die eerder aan de beurt waren" : ""}.`,
  "gave-reserved": ({ seats }) =>
    `${seats === 1 ? "Eén plaats was" : `${formatCount(seats)} plaatsen waren`} gereserveerd voor een groep waar uw kind niet bij hoort.`,
  "gave-extra": ({ seats }) =>
    `Daarbij ging het om ${seats === 1 ? "één extra plaats" : `${formatCount(seats)} extra plaatsen`}. Extra plaatsen zijn voor kinderen met een volledige lijst die nog geen plaats hebben, het laagste lotnummer eerst.`,
  "no-better-for-all": () =>
    "Maar we vonden geen betere indeling met uw kind op deze school die aan de regels voldoet en waarin niemand achteruitgaat.",
};
