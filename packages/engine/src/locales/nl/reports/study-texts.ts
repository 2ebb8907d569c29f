// For comparisons and simulations.

import type { ParamsOf, Translation } from "../../../base/message.js";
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
import { METHOD_DESCRIPTIONS } from "./methods.js";
import { STRATEGY_TEXTS } from "./strategy-texts.js";

function nameArm({ method, changed }: ParamsOf<typeof english.STUDY_TEXTS.arm>): string {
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

export const STUDY_TEXTS: Translation<typeof english.STUDY_TEXTS> = {
  ...STRATEGY_TEXTS,
  outcomes: () => "Uitkomsten",
  method: () => "Methode",
  mean: () => "Gemiddeld",
  "all-measures": () => "Alle cijfers",

  "comparison-title": () => "Indelingsmethoden vergeleken",
  "comparison-lead": (study) =>
    `${describeSize(study)}, over ${countOf(study.draws, "loting", "lotingen")} met startcode ${study.seed}. Binnen een loting gebruiken alle methoden dezelfde lotnummers.`,
  "the-methods": () => "De methoden",
  "method-description": ({ method }) => `${METHOD_DESCRIPTIONS[method]}.`,
  "method-with-weight": ({ method, weight }) => `${method}, gewicht ${formatCount(weight)}`,
  "who-gets-first": () => "Hoeveel leerlingen krijgen hun 1e voorkeur?",
  "who-gets-top-three": () => "Hoeveel krijgen een school uit hun top 3?",
  "who-gets-none": () => "Hoeveel krijgen geen plaats?",
  "what-weight-brings": () => "Wat levert het gewicht op?",
  "percent-of-students": () => "% van de leerlingen",
  "sets-of-friends": () => "Vriendengroepen samen",
  "range-note": () => "Het gemiddelde; een streep loopt van de laagste tot de hoogste uitkomst.",
  "who-gains": () => "Wie is beter of slechter af dan bij loting?",
  gain: () => "Beter",
  lose: () => "Slechter",
  "gain-bar": () => "Beter af dan bij da-stb (bovenste balk)",
  "lose-bar": () => "Slechter af (onderste balk)",
  "strategy-proof": () => "Strategie\u00adbestendig",
  "yes-or-no": ({ value }) => (value ? "ja" : "nee"),
  "ranks-per-extra": () => "Extra rangsom per eenheid winst",
  "measures-note": () =>
    "Het gemiddelde over de lotingen, ± de standaardafwijking. Een leerling is gepasseerd als een school die hoger op de lijst stond iemand met minder voorrang aannam.",
  "lists-as-they-are": () =>
    "Bij een methode die niet strategiebestendig is, kan een leerling beter uitkomen door een strategische lijst in te leveren. Deze cijfers gaan uit van de lijsten zoals ze nu zijn.",

  "by-hand": () => "Handmatig",
  "no-seat-bar": () => "Geen plaats (bovenste balk)",
  "by-hand-bar": () => "Handmatig te plaatsen (onderste balk)",
  "by-hand-note": () =>
    "Handmatig te plaatsen: leerlingen met een volledige lijst die in Amsterdam alsnog een school van die lijst krijgen. Zij tellen hier niet als niet geplaatst, en ook niet mee in de gemiddelde voorkeur.",
  "unplaced-include-by-hand": () =>
    "Wie bij de methode amsterdam een volledige lijst heeft en hier geen plaats krijgt, wordt in de stad daarna handmatig geplaatst.",

  "simulation-title": () => "Gesimuleerde indelingen",
  "simulation-lead": ({ runs, students, freshCohorts, seed, whatIf = {} }) =>
    `${countOf(runs, "herhaling", "herhalingen")} met startcode ${seed}, ${runs === 1 ? "" : "elk "}met een nieuwe ${freshCohorts ? "fictieve lichting van" : "loting voor"} ${countStudents(students)}. De cijfers zijn gemiddelden, ± de marge van het 95%-betrouwbaarheidsinterval.${describeWhatIf(whatIf) && ` Scenario: ${describeWhatIf(whatIf)}.`}`,
  "simulated-measure": ({ measure }) => MEASURE_TITLES[measure],
  arm: nameArm,
  difference: (arm) => `${nameArm(arm)} − ${arm.against}`,
  differences: () => "Verschillen, per herhaling berekend",
  methods: () => "Methoden",
  "by-level": () => "Per niveau",
  level: () => "Niveau",
  "no-level": () => "(geen)",
  "lists-are-synthetic": () =>
    "De lijsten zijn fictief: ze komen uit een model. Een marge geeft het toeval van de loting weer, niet de fouten van dat model.",
  "may-be-gamed": ({ methods }) =>
    `${listWith("en", methods)} ${methods.length === 1 ? "is" : "zijn"} niet strategiebestendig: een strategische lijst kan lonen. Deze cijfers gaan uit van de lijsten zoals ze nu zijn.`,

  "what-ifs-title": () => "Scenario's vergeleken",
  "what-ifs-note": () =>
    "Elk scenario is afgezet tegen dezelfde leerlingen en lotingen zonder dat scenario. Onder het cijfer staat dat verschil, ± de marge van het 95%-betrouwbaarheidsinterval.",
  "what-if": () => "Scenario",
  "what-if-changes": ({ whatIf = {}, runs }) =>
    `${describeWhatIf(whatIf)} (${countOf(runs, "herhaling", "herhalingen")})`,
  "as-it-is": () => "Zoals het is",
  "which-measure": () => "Cijfer",
  "rank-of-placed-only": () =>
    "Alleen van wie een plaats heeft; kan dus dalen als er minder worden geplaatst.",
  change: () => "Verschil",
  "change-in-points": () => "Procentpunten",
};
