import type { ProofProgress, SolverReport } from "../../../solve/contract/evolution.js";
import { countOf, formatCount, listWith } from "../messages/phrases.js";

export type SolverGain = "placed" | "promises" | "cost" | "unplaceable" | "bound";

const ENDINGS: Readonly<Record<SolverReport["stopped"], string>> = {
  proven: "",
  budget: " Then its budget was spent.",
  "cut-short": " Then it was cut short.",
  "too-large": "The market is too large for the solver's budget.",
  failed: "The solver could not run.",
  rejected: "The solver's proof did not pass our check.",
};

const GAINS: Readonly<Record<SolverGain, (amount: number) => string>> = {
  placed: (students) => `placed ${countOf(students, "more student")}`,
  promises: () => "kept more promises to twins",
  cost: (cost) => `took ${formatCount(cost)} off the cost`,
  unplaceable: (students) => `showed that ${formatCount(students)} must stay unplaced`,
  bound: (cost) => `raised the bound by ${formatCount(cost)}`,
};

export const SOLVER_TEXTS = {
  evolutionReached: ({ unplaced, cost }: ProofProgress) =>
    `Evolution reached a cost of ${formatCount(cost)}${unplaced > 0 ? `, with ${formatCount(unplaced)} unplaced` : ""}.`,
  solverDid: (stopped: SolverReport["stopped"], found?: readonly [SolverGain, number][]) => {
    const gains = found?.map(([gain, amount]) => GAINS[gain](amount));
    if (!gains) return ENDINGS[stopped];
    const none =
      stopped === "proven" ? "showed that nothing better exists" : "found nothing better";
    return `The solver ${gains.length > 0 ? listWith("and", gains) : none}.${ENDINGS[stopped]}`;
  },
};
