import { countOf, formatCount, listWith } from "../../base/english/phrases.js";
import type { Catalogue } from "../../base/message.js";
import type { ProofProgress, SolverReport } from "../../contract/evolution.js";

const ENDINGS: Readonly<Record<SolverReport["stopped"], string>> = {
  proven: "",
  budget: " Then its budget was spent.",
  "cut-short": " Then it was cut short.",
  "too-large": "The market is too large for the solver's budget.",
  failed: "The solver could not run.",
  rejected: "The solver's proof did not pass our check.",
};

function describeGains(before: ProofProgress, after: ProofProgress): string[] {
  const placed = before.unplaced - after.unplaced;
  const gains: string[] = [];
  if (placed > 0) gains.push(`placed ${countOf(placed, "more student")}`);
  else if (placed < 0 || after.cost > before.cost) gains.push("kept more promises to twins");
  else if (after.cost < before.cost)
    gains.push(`took ${formatCount(before.cost - after.cost)} off the cost`);
  if (after.boundUnplaced > before.boundUnplaced)
    gains.push(`showed that ${formatCount(after.boundUnplaced)} must stay unplaced`);
  else if (after.bound > before.bound)
    gains.push(`raised the bound by ${formatCount(after.bound - before.bound)}`);
  return gains;
}

export const SOLVER_TEXTS = {
  "evolution-reached": ({ unplaced, cost }: ProofProgress) =>
    `Evolution reached a cost of ${formatCount(cost)}${unplaced > 0 ? `, with ${formatCount(unplaced)} unplaced` : ""}.`,
  "solver-did": ({ stopped, before, after }: SolverReport) => {
    if (stopped === "too-large" || stopped === "failed" || stopped === "rejected")
      return ENDINGS[stopped];
    const gains = describeGains(before, after);
    const none =
      stopped === "proven" ? "showed that nothing better exists" : "found nothing better";
    return `The solver ${gains.length > 0 ? listWith("and", gains) : none}.${ENDINGS[stopped]}`;
  },
} satisfies Catalogue;
