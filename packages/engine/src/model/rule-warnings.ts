import type { Warning } from "../base/warnings.js";
import type { Input } from "./input.js";
import type { ProblemOptions } from "./open-choices.js";
import { foldGroup } from "./rules.js";

/** Rules that were given, and do not have the effect that was likely meant. */
export function ruleWarnings(input: Input, { onlyRanked }: ProblemOptions): Warning[] {
  const { schools, students, priorities = [] } = input;
  const warnings: Warning[] = [];
  if (onlyRanked && priorities.length === 0)
    warnings.push({ code: "only-ranked-without-priorities", params: {} });

  const reservedFor = new Set(schools.flatMap(({ reserved = {} }) => Object.keys(reserved)));
  const labels = new Set(reservedFor.size > 0 ? students.flatMap(({ group }) => group || []) : []);
  const groups = new Set([...labels].map(foldGroup));
  for (const group of [...reservedFor].sort()) {
    if (!groups.has(foldGroup(group)))
      warnings.push({ code: "reserved-for-nobody", params: { group } });
  }

  return warnings;
}
