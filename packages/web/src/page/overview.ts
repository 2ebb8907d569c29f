import type { Input } from "@schoolmatch/engine";
import { dataTable, keyFigures } from "@schoolmatch/engine/private/charts";
import { ALLOCATE_OPTIONS } from "@schoolmatch/engine/private/options";
import { formatCount, formatDecimal, listDistinct } from "@schoolmatch/engine/private/words";
import type { Overview } from "./types.js";

const STUDENTS_SHOWN = 3;
const CHOICES_SHOWN = 3;

export function overviewOf(
  { schools, students, priorities = [] }: Input,
  warnings: readonly string[],
): Overview {
  const having = (label: "friends" | "group" | "extra"): number =>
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
        ...positions.map((position) => student.choices[position] ?? "–"),
        Math.max(0, student.choices.length - CHOICES_SHOWN),
      ]),
  );
  const own = students.flatMap(({ completeListLength }) => completeListLength ?? []);
  return {
    completeLists: listDistinct(own.length > 0 ? own : ALLOCATE_OPTIONS.completeList.default),
    hasFriends: having("friends") > 0,
    hasGroups: having("group") > 0,
    hasOtherColumns: having("extra") > 0,
    someIds: students.slice(0, 2).map(({ id }) => id),
    figures: figures.text + preview.text,
    warnings,
  };
}
