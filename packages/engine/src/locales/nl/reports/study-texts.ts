// For comparisons and simulations.

import type { MethodName } from "../../../solve/contract/names.js";
import type { WhatIf } from "../../../tasks/simulation/options.js";
import type * as english from "../../en/reports/study-texts.js";
import {
  countOf,
  countSchools,
  countSeats,
  countStudents,
  formatCount,
  listWith,
} from "../messages/phrases.js";
import { describeSize } from "./allocation-texts.js";
import { MEASURE_TITLES } from "./measure-titles.js";
import { STRATEGY_TEXTS } from "./strategy-texts.js";

const METHOD_DESCRIPTIONS: Readonly<Record<MethodName, string>> = {
  genetic:
    "Een genetisch algoritme dat zo veel mogelijk leerlingen plaatst, met de laagste score die het kan vinden",
  "genetic-2016": "Het genetisch algoritme uit het artikel van 2016; te zwak voor een hele stad",
  optimal:
    "Het optimum van alleen de voorkeuren: eerst zo veel mogelijk leerlingen geplaatst, dan de laagste score",
  rsd: "Loting zonder voorrang: leerlingen kiezen op volgorde van hun lotnummer",
  "da-stb": "Uitgestelde toelating (deferred acceptance), met één loting voor alle scholen",
  "da-mtb":
    "Uitgestelde toelating (deferred acceptance), met een loting per school, zoals in Amsterdam in 2015",
  boston: "Het Boston-mechanisme: eerst alle eerste voorkeuren, zoals in Amsterdam tot en met 2014",
  ttc: "Ruilen in kringen (top trading cycles): leerlingen mogen de plaats ruilen waarop hun voorrang recht geeft",
  eadam:
    "Uitgestelde toelating, gevolgd door ruilen waar alle betrokkenen op vooruitgaan (met instemming van iedereen)",
  amsterdam:
    "De Amsterdamse procedure: voorrang, één loting, en extra plaatsen voor leerlingen met een volledige lijst",
};

function nameArm({ method, changed }: english.Arm): string {
  return changed ? `${method}, scenario` : method;
}

function describeWhatIf({ addSeats = {}, listLength = {} }: WhatIf): string {
  const seats = Object.entries(addSeats).map(
    ([school, added]) =>
      `${countSeats(Math.abs(added))} ${added < 0 ? "minder" : "meer"} op ${school}`,
  );
  const lengths =
    typeof listLength === "number"
      ? [`lijsten van ${countSchools(listLength)}`]
      : Object.entries(listLength).map(
          ([level, length]) => `lijsten van ${countSchools(length)} voor ${level}`,
        );
  return [...seats, ...lengths].join("; ");
}

export const STUDY_TEXTS: typeof english.STUDY_TEXTS = {
  ...STRATEGY_TEXTS,
  outcomes: "Uitkomsten",
  method: "Methode",
  mean: "Gemiddeld",
  allMeasures: "Alle cijfers",

  comparisonTitle: "Indelingsmethoden vergeleken",
  comparisonLead: (study) =>
    `${describeSize(study)}, over ${countOf(study.draws, "loting", "lotingen")} met startcode ${study.seed}. Binnen een loting gebruiken alle methoden dezelfde lotnummers.`,
  theMethods: "De methoden",
  methodDescription: (method) => `${METHOD_DESCRIPTIONS[method]}.`,
  methodWithWeight: ({ method, weight }) => `${method}, gewicht ${formatCount(weight)}`,
  whoGetsFirst: "Hoeveel leerlingen krijgen hun 1e voorkeur?",
  whoGetsTopThree: "Hoeveel krijgen een school uit hun top 3?",
  whoGetsNone: "Hoeveel krijgen geen plaats?",
  whatWeightBrings: "Wat levert het gewicht op?",
  percentOfStudents: "% van de leerlingen",
  setsOfFriends: "Vriendengroepen samen",
  rangeNote: "Het gemiddelde; een streep loopt van de laagste tot de hoogste uitkomst.",
  whoGains: "Wie is beter of slechter af dan bij loting?",
  gain: "Beter",
  lose: "Slechter",
  gainBar: "Beter af dan bij da-stb (bovenste balk)",
  loseBar: "Slechter af (onderste balk)",
  strategyProof: "Strategie\u00adbestendig",
  yesOrNo: (value) => (value ? "ja" : "nee"),
  ranksPerExtra: "Extra rangsom per eenheid winst",
  measuresNote:
    "Het gemiddelde over de lotingen, ± de standaardafwijking. Een leerling is gepasseerd als een school die hoger op de lijst stond iemand met minder voorrang aannam.",
  listsAsTheyAre:
    "Bij een methode die niet strategiebestendig is, kan een leerling beter uitkomen door een strategische lijst in te leveren. Deze cijfers gaan uit van de lijsten zoals ze nu zijn.",

  byHand: "Handmatig",
  noSeatBar: "Geen plaats (bovenste balk)",
  byHandBar: "Handmatig te plaatsen (onderste balk)",
  byHandNote:
    "Handmatig te plaatsen: leerlingen met een volledige lijst die in Amsterdam alsnog een school van die lijst krijgen. Zij tellen hier niet als niet geplaatst, en ook niet mee in de gemiddelde voorkeur.",
  unplacedIncludeByHand:
    "Wie bij de methode amsterdam een volledige lijst heeft en hier geen plaats krijgt, wordt in de stad daarna handmatig geplaatst.",

  simulationTitle: "Gesimuleerde indelingen",
  simulationLead: ({ runs, students, freshCohorts, seed, whatIf = {} }) =>
    `${countOf(runs, "herhaling", "herhalingen")} met startcode ${seed}, ${runs === 1 ? "" : "elk "}met een nieuwe ${freshCohorts ? "fictieve lichting van" : "loting voor"} ${countStudents(students)}. De cijfers zijn gemiddelden, ± de marge van het 95%-betrouwbaarheidsinterval.${describeWhatIf(whatIf) && ` Scenario: ${describeWhatIf(whatIf)}.`}`,
  simulatedMeasure: (measure) => MEASURE_TITLES[measure],
  arm: nameArm,
  difference: (arm) => `${nameArm(arm)} − ${arm.against}`,
  differences: "Verschillen, per herhaling berekend",
  methods: "Methoden",
  byLevel: "Per niveau",
  level: "Niveau",
  noLevel: "(geen)",
  listsAreSynthetic:
    "De lijsten zijn fictief: ze komen uit een model. Een marge geeft het toeval van de loting weer, niet de fouten van dat model.",
  mayBeGamed: (methods) =>
    `${listWith("en", methods)} ${methods.length === 1 ? "is" : "zijn"} niet strategiebestendig: een strategische lijst kan lonen. Deze cijfers gaan uit van de lijsten zoals ze nu zijn.`,

  whatIfsTitle: "Scenario's vergeleken",
  whatIfsNote:
    "Elk scenario is afgezet tegen dezelfde leerlingen en lotingen zonder dat scenario. Onder het cijfer staat dat verschil, ± de marge van het 95%-betrouwbaarheidsinterval.",
  whatIf: "Scenario",
  whatIfChanges: ({ whatIf = {}, runs }) =>
    `${describeWhatIf(whatIf)} (${countOf(runs, "herhaling", "herhalingen")})`,
  asItIs: "Zoals het is",
  whichMeasure: "Cijfer",
  rankOfPlacedOnly:
    "Alleen van wie een plaats heeft; kan dus dalen als er minder worden geplaatst.",
  change: "Verschil",
  changeInPoints: "Procentpunten",
};
