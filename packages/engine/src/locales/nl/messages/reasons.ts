// Why a student did not get a school. Families read these, so they speak of "deze leerling" and use no jargon.

import type { ParamsOf, Translation } from "../../../base/message.js";
import type * as english from "../../en/messages/reasons.js";
import {
  countOf,
  countSeats,
  countStudents,
  formatCount,
  listWith,
  nthChoice,
  quote,
} from "./phrases.js";

type Params<Code extends keyof typeof english.REASONS> = ParamsOf<(typeof english.REASONS)[Code]>;
type Draws = Params<"last-seat">;
type Share = Params<"seats-claimed">;
type Step = Params<"moves">["steps"][number];

const ONE_SCHOOL = "Een tweeling gaat samen naar één school";
const CLAIMED = "voor wie dit de vaste of gegarandeerde school is";

/** Priority shows only where one of the two holds some. */
function compareDraws({ own, last, friends }: Draws): string {
  const withPriority = own.priority !== null || last.priority !== null;
  const describe = ({ priority, lottery }: Draws["own"]): string => {
    const held =
      priority === null
        ? "geen voorrang"
        : priority === "named"
          ? "voorrang op deze school"
          : `voorrangsgroep ${quote(priority)}`;
    return `lotnummer ${quote(lottery)}${withPriority ? ` (${held})` : ""}`;
  };
  const tie =
    describe(own) === describe(last)
      ? ` Een loting ${friends ? "tussen de vrienden" : "binnen de tweeling"} gaf de doorslag.`
      : "";
  return `een leerling met ${describe(last)}; deze leerling heeft ${describe(own)}.${tie}`;
}

/** `words` let a letter speak of children. */
export function describeClassReached(
  { reached, own, standing, besideRules, throughTwin }: english.ClassReached,
  { who, others }: { who: string; others: string },
): string {
  const named =
    typeof own === "number"
      ? "van wie de voorrang vóór elke voorrangsgroep gaat"
      : `met ${own === null ? "" : "de hoogste "}voorrang`;
  const admitted =
    reached === null
      ? `${others} zonder voorrang toe`
      : reached === "named"
        ? `alleen ${others} toe ${named}`
        : `${others} toe tot en met voorrangsgroep ${quote(reached)}`;
  const opening = besideRules
    ? `Op de plaatsen waarvoor ${who} in aanmerking kwam, liet de school`
    : "De school liet";
  const there = `daar${throughTwin ? ", via de tweelingbroer of -zus," : ""}${standing === "level" ? " ook" : ""}`;
  const held =
    own === null
      ? `heeft ${there} geen voorrang`
      : own === "named"
        ? `heeft ${there} de hoogste voorrang`
        : `zit ${there} in voorrangsgroep ${quote(own)}`;
  return `${opening} ${admitted}; ${who} ${held}.`;
}

function describeStep({ from, to, fromRank, toRank, students, twins }: Step): string {
  const isOne = students === 1 || (twins && students === 2);
  const single = twins ? "een leerling van een tweeling" : "een leerling";
  const several = `${countStudents(students)}${twins ? " van een meerling" : ""}`;
  const who = students === 1 ? single : isOne ? "een tweeling" : several;
  const [left, obtained] = [`${from} (${nthChoice(fromRank)})`, `${to} (${nthChoice(toRank)})`];
  if (to === null)
    return `${who} op ${left} ${isOne ? "raakt die plaats kwijt en krijgt" : "raken die plaats kwijt en krijgen"} geen andere`;
  if (from === null)
    return `${who} zonder plaats ${isOne ? "kan" : "kunnen"} terecht op ${obtained}`;
  return `${who} ${isOne ? "gaat" : "gaan"}${twins && students > 1 ? " samen" : ""} van ${left} naar ${obtained}`;
}

function describeWay(cheapest: boolean, purpose: string, steps: readonly Step[]): string {
  return `${cheapest ? "De minst nadelige" : "Een"} manier om ${purpose} zou zijn: ${steps.map(describeStep).join("; ")}.`;
}

function countPoints(points: number): string {
  return countOf(Math.abs(points), "strafpunt", "strafpunten");
}

function countPositions(ranks: number): string {
  return countOf(Math.abs(ranks), "positie", "posities");
}

/** `cost` is null where nobody else moves. */
function describeTrade({ cost, unit, gain, twins }: Params<"trade">): string {
  const byRanks = unit === "rank";
  const others = (change: number): string => {
    if (change === 0) return "De anderen zouden er samen niet op achteruitgaan";
    return byRanks
      ? `De anderen zouden daardoor samen ${countPositions(change)} ${change > 0 ? "zakken" : "stijgen"} op hun lijst`
      : `De anderen zouden daardoor samen ${countPoints(change)} ${change > 0 ? "meer" : "minder"} krijgen`;
  };
  const own = byRanks
    ? `${twins ? "samen " : ""}${countPositions(gain)} ${gain < 0 ? "zakken" : "stijgen"}`
    : `${countPoints(gain)} ${gain < 0 ? "meer" : "minder"} krijgen`;
  return `${cost === null ? "Niemand hoeft daarvoor een plaats af te staan" : others(cost)}, en deze ${twins ? "tweeling" : "leerling"} zou ${gain === 0 ? "er niets mee winnen" : own}.`;
}

function ofItsSeats({ seats, capacity }: Share): string {
  if (seats === capacity) return seats === 1 ? "De enige plaats" : "Alle plaatsen";
  return `${seats === 1 ? "Eén" : formatCount(seats)} van de plaatsen`;
}

function wentToClaims(share: Share): string {
  return `${ofItsSeats(share)} ${share.seats === 1 ? "ging naar een leerling" : "gingen naar leerlingen"} ${CLAIMED}.`;
}

function lacksSeats(seats: number): string {
  return seats === 1 ? "De school is vol." : "Zoveel plaatsen zijn er niet vrij.";
}

function wouldBePlaced(students: number, direction: "meer" | "minder"): string {
  return `Dan ${students === 1 ? "zou er één leerling" : `zouden er ${countStudents(students)}`} ${direction} geplaatst zijn`;
}

function describeChange(cost: number, purpose: string): string[] {
  return cost === 0 ? [] : [`${countPoints(cost)} ${cost > 0 ? "meer" : "minder"} voor ${purpose}`];
}

export const REASONS: Translation<typeof english.REASONS> = {
  "no-seats": () => "De school heeft geen plaatsen.",
  "last-seat": (draws) => `De laatste plaats ging naar ${compareDraws(draws)}`,
  "last-claim": (draws) =>
    `Leerlingen die eerder aan de beurt waren, kregen alle plaatsen, om die zelf te gebruiken of te ruilen. De laatste van hen was ${compareDraws(draws)}`,
  "full-in-round": ({ round }) => `De school raakte vol in ronde ${round}.`,
  "full-in-earlier-round": ({ round, ownRound }) =>
    `De school raakte vol in ronde ${round}. Deze leerling was er pas in ronde ${ownRound} aan de beurt.`,
  "seat-traded": () =>
    "Door een ruil ging een van de plaatsen naar een leerling die op deze school na deze leerling komt.",
  "no-exchange-for-student": () =>
    "Daarna zijn plaatsen alleen geruild als alle betrokkenen erop vooruitgingen, en geen van die ruilen bracht deze leerling op deze school.",
  "no-extra-seat-left": () =>
    "Toen deze leerling bij de plaatsingsgarantie aan de beurt was, had de school geen extra plaats meer.",
  "list-incomplete": () => "Extra plaatsen zijn er alleen voor leerlingen met een volledige lijst.",

  "placed-by-pin": () => "Dit is de vaste school van deze leerling.",
  "placed-by-guarantee": () => "Dit is de gegarandeerde school van deze leerling.",

  "placed-as-rest": () =>
    "Deze leerling kon op geen van de gekozen scholen terecht, en kreeg daarna door loting een vrije plaats op een school die niet op de lijst stond.",
  "fixed-elsewhere": ({ school }) =>
    `De vaste school van deze leerling is ${school}; de voorkeurslijst telt daarom niet mee.`,
  "refuses-student": () => "De school laat deze leerling niet toe.",
  "not-ranked": () =>
    "De school laat alleen leerlingen toe die ze zelf heeft gerangschikt, en deze leerling hoort daar niet bij.",
  "school-closed": ({ minimum, applicants }) => {
    const could = applicants === 1 ? "kon" : "konden";
    return applicants < minimum
      ? `De school haalt het minimumaantal van ${countStudents(minimum)} niet en gaat niet open. Er ${could} er maar ${formatCount(applicants)} komen.`
      : `De school gaat niet open, hoewel er ${countStudents(applicants)} ${could} komen, genoeg voor het minimumaantal van ${formatCount(minimum)}.`;
  },
  "way-to-open": ({ others, closing }) =>
    `Bij de beste gevonden manier om de school voor deze leerling te openen ${others > 1 ? "gaan" : "gaat"} ${others === 0 ? "alleen de tweeling" : countOf(others, "andere leerling", "andere leerlingen")} erheen${closing.length > 0 ? `, en ${closing.length === 1 ? "blijft" : "blijven"} ${listWith("en", closing)} dicht` : ""}.`,
  "no-way-to-open": ({ priority }) =>
    `Er is geen manier gevonden om daar genoeg leerlingen te plaatsen, onder wie deze leerling, zonder ${priority ? "iemand te passeren of " : ""}een andere regel of een toezegging te schenden.`,
  "seats-claimed": wentToClaims,
  "rest-claimed": ({ all, capacity }) =>
    capacity === 1
      ? wentToClaims({ seats: 1, capacity })
      : `${all ? "Alle" : "De overige"} plaatsen gingen naar leerlingen ${CLAIMED}.`,
  "seats-reserved": ({ group, own, ...share }) => {
    const isOne = share.seats === 1;
    const went = isOne ? "ging naar een andere leerling" : "gingen naar andere leerlingen";
    return `${ofItsSeats(share)} ${isOne ? "is" : "zijn"} gereserveerd voor de groep ${quote(group)}${own ? `, waar deze leerling bij hoort, en ${went} uit die groep` : ""}.`;
  },
  "last-open-seat": (draws) =>
    `De laatste plaats waarvoor deze leerling in aanmerking kwam, ging naar ${compareDraws(draws)}`,
  "institution-full": ({ institution, seats, promised }) =>
    `De afdelingen van ${institution} hebben samen ${countSeats(seats)}, en er zijn er te weinig over${promised > 0 ? `; ${formatCount(promised)} ervan ${promised === 1 ? "is" : "zijn"} vast, gegarandeerd of gereserveerd` : ""}.`,
  "needed-for-minimum": ({ school, minimum }) =>
    `Zonder deze leerling zou ${school} onder het minimumaantal van ${formatCount(minimum)} komen.`,
  "no-way-within-rules": () =>
    "Er is geen manier gevonden om deze leerling daar te plaatsen zonder een regel of een toezegging te schenden.",
  moves: ({ steps, cheapest }) => describeWay(cheapest, "de overstap mogelijk te maken", steps),

  "class-reached": (classes) =>
    describeClassReached(classes, { who: "deze leerling", others: "leerlingen" }),
  "twins-claim-fails": () =>
    "Een tweeling gaat alleen vóór wie minder voorrang heeft als er dan plaats is voor allemaal, en de school op hun lijsten samen hoger staat.",
  "passed-over": ({ waived }) =>
    `Deze leerling is dus gepasseerd${waived ? ", doordat voorrang niet meetelde" : ""}.`,
  "stronger-waits": () =>
    "Een leerling met meer voorrang wil daar ook liever naartoe, en gaat voor.",
  "no-way-within-priority": () =>
    "Er is geen manier gevonden om deze leerling daar te plaatsen zonder iemand te passeren of een regel of toezegging te schenden.",

  "seats-decided-first": () =>
    "Eerst is bepaald wie een plaats krijgt, zonder op vrienden te letten. Er is geen manier gevonden om deze leerling daar te plaatsen waarbij ieder van hen een plaats houdt en alle regels gelden.",
  "nobody-can-move": () =>
    "De school is vol, en er kan geen plaats worden vrijgemaakt zonder een toezegging aan een andere leerling te schenden.",
  "no-way-found": () =>
    "De school heeft geen ruimte, en er is geen manier gevonden om die te maken zonder een tweeling te scheiden of een toezegging te schenden. Niet elke manier om tweelingen te verplaatsen is geprobeerd.",
  "twin-does-not-list": () =>
    `${ONE_SCHOOL}, en de tweelingbroer of -zus heeft deze school niet op de lijst.`,
  "twin-fixed-elsewhere": ({ school }) =>
    `${ONE_SCHOOL}, en de vaste school van de tweelingbroer of -zus is ${school}.`,
  "twin-guaranteed-better": ({ school }) =>
    `${ONE_SCHOOL}, en de tweelingbroer of -zus heeft een gegarandeerde plaats op ${school} en wil daar liever heen.`,
  "refuses-twin": () => `${ONE_SCHOOL}, en deze school laat de tweelingbroer of -zus niet toe.`,
  "twin-not-ranked": () =>
    `${ONE_SCHOOL}. Deze school laat alleen leerlingen toe die ze zelf heeft gerangschikt, en de tweelingbroer of -zus hoort daar niet bij.`,
  "twin-has-better-floor": () =>
    `${ONE_SCHOOL}, en aan de tweelingbroer of -zus is een hogere voorkeur toegezegd.`,
  "twins-chose-other": () =>
    `${ONE_SCHOOL}, en volgens hun lijsten samen kwam deze school na de school die zij kregen.`,
  "twins-did-not-fit": ({ seats }) =>
    `${ONE_SCHOOL}, en toen zij aan de beurt waren, had de school geen ${countSeats(seats)} voor hen.`,
  "twins-would-pass-over": () =>
    `${ONE_SCHOOL}. Er is geen manier gevonden om hen hier samen te plaatsen die aan de regels voldoet en geen andere leerling passeert.`,
  "twins-need-seats": ({ seats }) =>
    `${seats > 2 ? "Een meerling gaat samen naar één school" : ONE_SCHOOL}, dus er zijn ${countSeats(seats)} nodig.`,
  "free-seats": ({ seats }) =>
    seats === 1 ? "De school heeft een plaats vrij." : "Zoveel plaatsen zijn er vrij.",
  full: ({ seats }) => lacksSeats(seats),
  chain: ({ steps, seats, cheapest }) =>
    `${lacksSeats(seats)} ${describeWay(cheapest, `${seats === 1 ? "een plaats" : "ze"} vrij te maken`, steps)}`,
  "fewer-placed": ({ students }) => `${wouldBePlaced(students, "minder")}.`,
  "more-placed": ({ students }) =>
    `${wouldBePlaced(students, "meer")}, dus deze indeling kan beter.`,
  "as-many-placed": ({ change, unit }) =>
    `Er zouden evenveel leerlingen geplaatst zijn, en ${unit === "rank" ? "de rangsom (alle voorkeursnummers opgeteld)" : "het aantal strafpunten"} zou ${change === 0 ? "gelijk blijven" : `met ${formatCount(Math.abs(change))} ${change < 0 ? "dalen" : "stijgen"}`}.`,
  trade: describeTrade,
  "seat-left-uncounted": () =>
    "De plaats die vrijkomt zou dan naar een andere leerling kunnen gaan; dat is hier niet meegeteld.",
  "own-fitness-decides": () =>
    "Dat geldt voor de ingebouwde score, die hier is vervangen door een eigen fitnessfunctie.",
  "changes-wishes": ({ friends, balance }) =>
    `Het zou ook doorwerken in de score: ${listWith("en", [...describeChange(friends, "vrienden op verschillende scholen"), ...describeChange(balance, "de spreiding van groepen")])}.`,
  "equally-good": ({ drawn }) =>
    `Per saldo maakt dat niets uit: beide indelingen zijn even goed${drawn ? ", dus het lot heeft beslist" : ""}.`,
  "can-be-improved": () => "Deze indeling kan dus beter.",
};
