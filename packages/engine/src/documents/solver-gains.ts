import type { SolverGain } from "../locales/en/reports/solver-texts.js";
import type { SolverReport } from "../solve/contract/evolution.js";
import type { Language } from "./language.js";

export function describeSolver(report: SolverReport, words: Language): string {
  return words.solverDid(report.stopped, solverGains(report));
}

/** What the solver added to the allocation, and then to the proof. Undefined where it gave no answer that counts. */
function solverGains({ stopped, before, after }: SolverReport): [SolverGain, number][] | undefined {
  if (stopped === "too-large" || stopped === "failed" || stopped === "rejected") return undefined;
  const placed = before.unplaced - after.unplaced;
  const gains: [SolverGain, number][] = [];
  if (placed > 0) gains.push(["placed", placed]);
  else if (placed < 0 || after.cost > before.cost) gains.push(["promises", 0]);
  else if (after.cost < before.cost) gains.push(["cost", before.cost - after.cost]);
  if (after.boundUnplaced > before.boundUnplaced) gains.push(["unplaceable", after.boundUnplaced]);
  else if (after.bound > before.bound) gains.push(["bound", after.bound - before.bound]);
  return gains;
}
