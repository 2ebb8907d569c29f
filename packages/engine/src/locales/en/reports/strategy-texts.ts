// For a test of whether lying pays. A method comes by its name, or by the title that a front end has for it.

import type { Payoff } from "../../../documents/payoff.js";
import type { Tactic } from "../../../tasks/simulation/tactic-names.js";
import { countOf, listWith } from "../messages/phrases.js";

const TACTIC_TITLES: Readonly<Record<Tactic, string>> = {
  shorten: "Shorten",
  pad: "Pad",
  skip: "Skip",
  befriend: "Befriend",
};

const TACTIC_DESCRIPTIONS: Readonly<Record<Tactic, string>> = {
  shorten: "list only the first choice",
  pad: "follow the first choice with the most oversubscribed schools",
  skip: "leave out a long shot, where that looks wise",
  befriend: "keep the list, and name a stranger with the same first choice as a friend",
};

export const STRATEGY_TEXTS = {
  strategyTitle: "Does lying pay?",
  strategyLead: (test: { students: number; samples: number; seed: string }) =>
    `${countOf(test.students, "student")}, seed ${test.seed}. Their lists are taken as the truth. In each of ${countOf(test.samples, "sample")}, one student whose first choice is oversubscribed tries a tactic, against the honest list in the same draw. No seat on the true list counts as one rank past its end. Gains are means, ± their 95% interval.`,
  lyingPays: (methods: readonly string[]) => `Lying pays under ${listWith("and", methods)}.`,
  lyingUnclear: (methods: readonly string[]) =>
    `Under ${listWith("and", methods)}, these samples do not settle it.`,
  lyingFails: (methods: readonly string[]) =>
    `None of these tactics paid under ${listWith("and", methods)}.`,
  nobodyCanLie: "No student can use any of these tactics, so there is nothing to test.",
  fewTactics:
    "Under a method that is not strategy-proof, a cleverer tactic than these may gain more.",
  isStrategyProof: (value: boolean): string => (value ? "Strategy-proof." : "Not strategy-proof."),
  tacticHeading: "Tactic",
  tactic: ({ tactic }: { tactic: Tactic }) => TACTIC_TITLES[tactic],
  tacticDescription: (tactic: Tactic) => `${TACTIC_DESCRIPTIONS[tactic]}.`,
  ranksGained: "Gain",
  ranksGainedAxis: "Ranks gained",
  doesItPay: "Pays?",
  payoff: (payoff: Payoff): string => (payoff === "unusable" ? "no users" : payoff),
  oneLies: "When one student lies",
  oneLiesNote: "The share of the samples in which the tactic changed the result.",
  didBetter: "Better",
  didWorse: "Worse",
  moreStranded: "More without a seat",
  manyLie: "When many lie",
  manyLieNote:
    "By the share who use a tactic, of those who can: the mean true rank of everyone, and under it the students without a seat on their true list.",
  canUseIt: "Can use it",
};
