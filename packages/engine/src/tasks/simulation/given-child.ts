// The child of `chances`, from the options as they were typed.
import { seen } from "../../base/seen.js";
import { foldName } from "../../base/text.js";
import type { Warning } from "../../locales/warnings.js";
import type { Input, School, Student } from "../../model/input.js";
import type { InputProblem } from "../../model/input-error.js";
import { throwIfAny } from "../../model/input-error.js";
import { optionProblem } from "../../model/problems.js";
import { foldGroup } from "../../model/rules/compiled.js";
import { checkChild } from "./child.js";
import type { ChancesOptions } from "./options.js";

type Child = Omit<Student, "id">;

/** Checked, and with names spelt as in the input. */
export function givenChild(
  input: Input,
  { list, level, priorityAt, group }: ChancesOptions,
): Child {
  const find = (name: string): string | undefined =>
    (
      input.schools.find(({ id }) => id === name) ??
      input.schools.find(({ id }) => foldName(id) === foldName(name))
    )?.id;
  const spelt = (name: string): string => find(name) ?? name;
  // As in files: a school's own name goes first, and a double bar ties names that have a bar.
  const tiers = list.map((entry) => {
    const tied = entry.split(entry.includes("||") ? "||" : "|").map((name) => name.trim());
    return (find(entry) || tied.includes("") ? [entry] : tied).map(spelt);
  });
  const choices = tiers.flat();
  const child = {
    choices,
    ...(choices.length > tiers.length && {
      ranks: tiers.flatMap((tier, index) => tier.map(() => index + 1)),
    }),
    level,
    priority: priorityAt && spelt(priorityAt),
  };
  const groups = groupsOf(input);
  const known =
    groups.find((one) => one === group) ??
    groups.find((one) => foldGroup(one) === foldGroup(group ?? ""));
  const isUnknown = group !== undefined && known === undefined && groups.length > 0;
  throwIfAny([...checkChild(input, child), ...(isUnknown ? [unknownGroup(group, groups)] : [])]);
  return known === undefined ? child : { ...child, group: known };
}

export function groupWarnings(input: Input, child: Child, { group }: ChancesOptions): Warning[] {
  if (child.group !== undefined) return [];
  if (group !== undefined) return [{ code: "group-without-effect", params: {} }];
  const groups = reservedFor(input.schools.filter(({ id }) => child.choices.includes(id)));
  return groups.length > 0 ? [{ code: "child-without-group", params: { groups } }] : [];
}

function reservedFor(schools: readonly School[]): string[] {
  const groups = schools.flatMap(({ reserved = {} }) =>
    Object.keys(reserved).filter((group) => reserved[group] > 0),
  );
  return [...new Set(groups)];
}

/** The students' spellings go first, since balance tells groups apart by those. */
function groupsOf({ schools, students }: Input): string[] {
  const own = [...new Set(students.flatMap(({ group }) => group || []))];
  const folded = new Set(own.map(foldGroup));
  return [...own, ...reservedFor(schools).filter((group) => !folded.has(foldGroup(group)))];
}

function unknownGroup(group: string, choices: readonly string[]): InputProblem {
  const expected = { code: "one-of", params: { choices } } as const;
  return optionProblem({
    option: "group",
    code: "bad-option",
    params: { value: seen(group), expected },
  });
}
