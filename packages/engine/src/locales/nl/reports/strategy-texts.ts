// For a test of whether lying pays.

import type { Payoff } from "../../../documents/payoff.js";
import type { Tactic } from "../../../tasks/simulation/tactic-names.js";
import type * as english from "../../en/reports/strategy-texts.js";
import { countOf, countStudents, listWith } from "../messages/phrases.js";

const TACTIC_TITLES: Readonly<Record<Tactic, string>> = {
  shorten: "Inkorten",
  pad: "Opvullen",
  skip: "Overslaan",
  befriend: "Nepvriend",
};

const TACTIC_DESCRIPTIONS: Readonly<Record<Tactic, string>> = {
  shorten: "alleen de eerste voorkeur opgeven",
  pad: "na de eerste voorkeur de meest overvraagde scholen opgeven",
  skip: "een school met weinig kans weglaten, als dat verstandig lijkt",
  befriend: "de lijst zo laten, en een onbekende met dezelfde eerste voorkeur als vriend opgeven",
};

const PAYOFFS: Readonly<Record<Payoff, string>> = {
  yes: "ja",
  no: "nee",
  unclear: "onzeker",
  unusable: "n.v.t.",
};

export const STRATEGY_TEXTS: typeof english.STRATEGY_TEXTS = {
  strategyTitle: "Loont een strategische lijst?",
  strategyLead: ({ students, samples, seed }) =>
    `${countOf(samples, "proef", "proeven")} onder ${countStudents(students)}, met startcode ${seed}. De lijsten gelden als de echte voorkeur. In elke proef probeert één leerling met een overvraagde eerste voorkeur een tactiek, tegenover de eerlijke lijst in dezelfde loting. Geen plaats op de echte lijst telt als één stap voorbij het einde ervan. De winst is een gemiddelde, ± de marge van het 95%-betrouwbaarheidsinterval.`,
  lyingPays: (methods) => `Een strategische lijst loont bij ${listWith("en", methods)}.`,
  lyingUnclear: (methods) => `Bij ${listWith("en", methods)} geven deze proeven geen uitsluitsel.`,
  lyingFails: (methods) => `Geen van deze tactieken loonde bij ${listWith("en", methods)}.`,
  nobodyCanLie:
    "Geen enkele leerling kan een van deze tactieken gebruiken, dus er valt niets te proberen.",
  fewTactics:
    "Bij een methode die niet strategiebestendig is, kan een slimmere tactiek meer opleveren dan deze.",
  isStrategyProof: (value) => (value ? "Strategiebestendig." : "Niet strategiebestendig."),
  tacticHeading: "Tactiek",
  tactic: ({ tactic }) => TACTIC_TITLES[tactic],
  tacticDescription: (tactic) => `${TACTIC_DESCRIPTIONS[tactic]}.`,
  ranksGained: "Winst",
  ranksGainedAxis: "Stappen omhoog",
  doesItPay: "Loont?",
  payoff: (payoff) => PAYOFFS[payoff],
  oneLies: "Als één leerling het doet",
  oneLiesNote: "Het deel van de proeven waarin de tactiek de uitkomst veranderde.",
  didBetter: "Beter",
  didWorse: "Slechter",
  moreStranded: "Vaker zonder plaats",
  manyLie: "Als velen het doen",
  manyLieNote:
    "Naar het deel dat een tactiek gebruikt, van wie dat kan: de gemiddelde echte voorkeur van alle leerlingen, en daaronder het aantal zonder plaats op de echte lijst.",
  canUseIt: "Kan het gebruiken",
};
