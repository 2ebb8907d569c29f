// Slips in a name that would leave a priority or a rule without effect.
import type { Catalogue, ProblemWords } from "../../../base/message.js";
import { quote } from "./phrases.js";

export const SPELLING_PROBLEMS = {
  "priority-id-misspelt": ({ student, suggestion }: { student: string; suggestion: string }) => [
    `There is no student ${quote(student)}.`,
    `Did you mean ${quote(suggestion)}?${/^0/.test(suggestion) ? " A spreadsheet drops zeros in front, unless the column is text." : ""} Correct the id, or remove the row if it is of someone who does not take part.`,
  ],
  "group-spelt-otherwise": ({ value, group }: { value: string; group: string }) => [
    `The group ${quote(value)} would get none of the seats that are reserved for ${quote(group)}.`,
    "Spell the group alike in both tables. If they are two groups, give them names that differ more.",
  ],
  "institutions-spelt-alike": ({ one, other }: { one: string; other: string }) => [
    `The institutions ${quote(one)} and ${quote(other)} would count as two, each with seats of its own.`,
    "Spell them alike if they are one, or else give them names that differ more.",
  ],
  "rule-by-column-name": ({ key, field }: { key: string; field: string }) => [
    `The key ${quote(key)} is not read, so that rule would not be kept.`,
    `In the library it is called ${quote(field)}.`,
  ],
} satisfies Catalogue<ProblemWords>;
