import type { Warning } from "../base/warnings.js";
import { alikeInstitutions } from "./alike-institutions.js";
import { headerOf, RULE_FIELDS } from "./fields.js";
import type { Input } from "./input.js";
import type { ProblemOptions } from "./open-choices.js";
import { foldGroup } from "./rules.js";

/** Rules that were given, and do not have the effect that was likely meant. */
export function ruleWarnings(input: Input, { onlyRanked }: ProblemOptions): Warning[] {
  const { schools, students, priorities = [] } = input;
  const warnings = alikeInstitutions(schools);
  if (onlyRanked && priorities.length === 0)
    warnings.push({ code: "only-ranked-without-priorities", params: {} });

  const reservedFor = new Set(schools.flatMap(({ reserved = {} }) => Object.keys(reserved)));
  const labels = new Set(reservedFor.size > 0 ? students.flatMap(({ group }) => group || []) : []);
  const groups = new Set([...labels].map(foldGroup));
  for (const group of [...reservedFor].sort()) {
    if (!groups.has(foldGroup(group)))
      warnings.push({ code: "reserved-for-nobody", params: { group } });
  }

  for (const table of ["schools", "students"] as const) {
    for (const field of RULE_FIELDS[table]) {
      const key = headerOf(field);
      if (key !== field && input[table].some((record) => key in record))
        warnings.push({ code: "rule-by-column-name", params: { key, field } });
    }
  }
  const key = schools.flatMap(Object.keys).find((name) => name.startsWith("reserved_"));
  if (key) warnings.push({ code: "rule-by-column-name", params: { key, field: "reserved" } });
  return warnings;
}
