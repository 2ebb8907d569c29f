// For a test of whether lying pays. A method comes by its name, or by the title that a front end has for it.

import type { Catalogue } from "../../../base/message.js";
import type { Payoff } from "../../../documents/payoff.js";
import type { Tactic } from "../../../tasks/simulation/tactic-names.js";
import { countOf, listWith } from "../messages/phrases.js";

type Methods = { methods: readonly string[] };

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
  "strategy-title": () => "Does lying pay?",
  "strategy-lead": (test: { students: number; samples: number; seed: string }) =>
    `${countOf(test.students, "student")}, seed ${test.seed}. Their lists are taken as the truth. In each of ${countOf(test.samples, "sample")}, one student whose first choice is oversubscribed tries a tactic, against the honest list in the same draw. No seat on the true list counts as one rank past its end. Gains are means, ± their 95% interval.`,
  "lying-pays": ({ methods }: Methods) => `Lying pays under ${listWith("and", methods)}.`,
  "lying-unclear": ({ methods }: Methods) =>
    `Under ${listWith("and", methods)}, these samples do not settle it.`,
  "lying-fails": ({ methods }: Methods) =>
    `None of these tactics paid under ${listWith("and", methods)}.`,
  "nobody-can-lie": () => "No student can use any of these tactics, so there is nothing to test.",
  "few-tactics": () =>
    "Under a method that is not strategy-proof, a cleverer tactic than these may gain more.",
  "is-strategy-proof": ({ value }: { value: boolean }): string =>
    value ? "Strategy-proof." : "Not strategy-proof.",
  "tactic-heading": () => "Tactic",
  tactic: ({ tactic }: { tactic: Tactic }) => TACTIC_TITLES[tactic],
  "tactic-description": ({ tactic }: { tactic: Tactic }) => `${TACTIC_DESCRIPTIONS[tactic]}.`,
  "ranks-gained": () => "Gain",
  "ranks-gained-axis": () => "Ranks gained",
  "does-it-pay": () => "Pays?",
  payoff: ({ payoff }: { payoff: Payoff }): string => (payoff === "unusable" ? "no users" : payoff),
  "one-lies": () => "When one student lies",
  "one-lies-note": () => "The share of the samples in which the tactic changed the result.",
  "did-better": () => "Better",
  "did-worse": () => "Worse",
  "more-stranded": () => "More without a seat",
  "many-lie": () => "When many lie",
  "many-lie-note": () =>
    "By the share who use a tactic, of those who can: the mean true rank of everyone, and under it the students without a seat on their true list.",
  "can-use-it": () => "Can use it",
} satisfies Catalogue;
