import type { Input, Student } from "@schoolmatch/engine";
import { dataTable, keyFigures } from "@schoolmatch/engine/private/charts";
import { ALLOCATE_OPTIONS, rulesOfInput } from "@schoolmatch/engine/private/options";
import {
  cannotKeep,
  formatCount,
  formatDecimal,
  listDistinct,
  listRules,
} from "@schoolmatch/engine/private/words";
import type { Overview } from "../types.js";

const STUDENTS_SHOWN = 3;
const CHOICES_SHOWN = 3;

export function overviewOf(input: Input, warnings: readonly string[]): Overview {
  const { schools, students, priorities = [] } = input;
  const { rules, unkept } = rulesOfInput(input);
  const having = (label: "twins" | "friends" | "group" | "extra"): number =>
    students.filter((student) => student[label]).length;
  const seats = schools.reduce((sum, { capacity }) => sum + capacity, 0);
  const choices = students.reduce((sum, student) => sum + student.choices.length, 0);
  const withPriority = new Set([
    ...students.filter(({ priority }) => priority).map(({ id }) => id),
    ...priorities.map(({ student }) => student),
  ]).size;
  const figures = keyFigures([
    [
      "Students",
      formatCount(students.length),
      `${formatDecimal(choices / (students.length || 1), 1)} choices each`,
    ],
    ["Schools", formatCount(schools.length), `${formatCount(seats)} seats`],
    ["With priority", formatCount(withPriority), "students"],
    [
      "Twins or friends",
      formatCount(students.filter(({ twins, friends }) => twins || friends).length),
      "students",
    ],
  ]);
  const positions = [...Array(CHOICES_SHOWN).keys()];
  const preview = dataTable(
    "The first rows, as they were read",
    ["Student", "Level", ...positions.map((position) => `Choice ${position + 1}`), "More"],
    students
      .slice(0, STUDENTS_SHOWN)
      .map((student) => [
        student.id,
        student.level ?? "–",
        ...positions.map((position) => tiedChoices(student)[position]?.join(" or ") ?? "–"),
        tiedChoices(student).slice(CHOICES_SHOWN).flat().length,
      ]),
  );
  const own = students.flatMap(({ completeListLength }) => completeListLength ?? []);
  return {
    completeLists: listDistinct(own.length > 0 ? own : ALLOCATE_OPTIONS.completeList.default),
    hasFriends: having("friends") > 0,
    hasGroups: having("group") > 0,
    mayNeedSolver:
      having("twins") + having("friends") + having("group") > 0 || rules.includes("minimum"),
    hasPriorityTable: priorities.length > 0,
    hasReserves: rules.includes("reserved"),
    rules: rules.length > 0 ? listRules(rules) : undefined,
    unkept: Object.fromEntries(
      unkept.map((one) => [one.method, `${cannotKeep({ ...one, method: "It" })}.`]),
    ),
    hasOtherColumns: having("extra") > 0,
    someIds: students.slice(0, 2).map(({ id }) => id),
    figures: figures.text + preview.text,
    warnings,
  };
}

/** The schools of each rank. */
function tiedChoices({ choices, ranks }: Student): string[][] {
  const rankAt = (position: number): number => ranks?.[position] ?? position;
  return [...new Set(choices.map((_, position) => rankAt(position)))].map((rank) =>
    choices.filter((_, position) => rankAt(position) === rank),
  );
}
