// Slips in a name that would leave a priority or a rule without effect.
import { areSpeltAlike, bareWords } from "../../base/spelling.js";
import { headerOf } from "../fields.js";
import { spellingProblem } from "../problems.js";
import { foldGroup } from "../rules/compiled.js";
import { RULES } from "../rules/list.js";
import { groupsOf } from "../rules/reserved.js";
import { alikeInstitutions } from "./alike-institutions.js";
import type { Checker } from "./checker.js";
import { misspeltIds } from "./misspelt-ids.js";

export function checkSpelling(checker: Checker): void {
  const { input, problems } = checker;
  const { schools, students, priorities = [] } = input;
  for (const [index, suggestion] of misspeltIds(priorities, students)) {
    const params = { student: priorities[index].student, suggestion };
    const where = checker.locate("priorities", index);
    problems.add(spellingProblem({ ...where, code: "priority-id-misspelt", params }));
  }
  checkKeys(checker);
  // The rest trusts the types.
  if (problems.all().length > 0) return;
  for (const { index, ...params } of alikeInstitutions(schools)) {
    const where = checker.locate("schools", index);
    problems.add(spellingProblem({ ...where, code: "institutions-spelt-alike", params }));
  }
  checkGroups(checker);
}

/** A caller of the library may give a rule under its column's name. */
function checkKeys(checker: Checker): void {
  for (const table of ["schools", "students"] as const) {
    const records: readonly object[] = checker.input[table];
    const fields = RULES.flatMap(
      (rule) => (table === "schools" ? rule.schoolField : rule.studentField) ?? [],
    );
    const keys: [key: string, field: string][] = fields.map((field) => [headerOf(field), field]);
    if (table === "schools")
      for (const key of new Set(records.flatMap(Object.keys)))
        if (key.startsWith("reserved_")) keys.push([key, "reserved"]);
    for (const [key, field] of keys.filter(([key, field]) => key !== field)) {
      const index = records.findIndex(
        (record) => key in record && !(field in record) && (Reflect.get(record, key) ?? "") !== "",
      );
      if (index < 0) continue;
      const where = checker.locate(table, index);
      checker.problems.add(
        spellingProblem({ ...where, code: "rule-by-column-name", params: { key, field } }),
      );
    }
  }
}

function checkGroups(checker: Checker): void {
  const { schools, students } = checker.input;
  const groups = [...new Set(groupsOf(schools))];
  if (groups.length === 0) return;
  const reserved = new Set(groups.map(foldGroup));
  const labels = [...new Set(students.map(({ group }) => group ?? ""))];
  const held = new Set(labels.map(foldGroup));
  const meant = new Map<string | undefined, string | undefined>(
    labels
      .filter((label) => !reserved.has(foldGroup(label)))
      .map((label) => [
        label,
        groups.find((group) => mayMean(label, group, held.has(foldGroup(group)))),
      ]),
  );
  students.forEach(({ group: value = "" }, index) => {
    const group = meant.get(value);
    if (group === undefined) return;
    const where = checker.locate("students", index);
    checker.problems.add(
      spellingProblem({ ...where, code: "group-spelt-otherwise", params: { value, group } }),
    );
  });
}

/** Beside students who are in the group, "lower" is another group than "low". Without any, it may well be meant. */
function mayMean(label: string, group: string, hasMembers: boolean): boolean {
  const [one, other] = [label, group].map(bareWords);
  // The plus of "vwo+" is no punctuation.
  if (one.length === 0 || other.length === 0 || /[+<>]/.test(label + group)) return false;
  if (areSpeltAlike(one, other, hasMembers ? 5 : 3)) return true;
  if (hasMembers || /^(?:not?|non|niet|geen|nee)$/.test(one[0])) return false;
  const holds = (whole: string[], part: string[]): boolean =>
    part.every((word) =>
      whole.some((own) => own === word || (/^\D{3}/.test(word) && own.startsWith(word))),
    );
  return holds(one, other) || holds(other, one) || /^(?:yes|ja|true|waar)$/.test(one.join(""));
}
