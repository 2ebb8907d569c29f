// Mistakes of files that show only when the tables are laid side by side.
import { foldName } from "../base/text.js";
import type { Input, Origin, Priority, Student } from "../problem/input.js";
import type { InputProblem } from "../problem/input-error.js";
import { admitsLevel } from "../problem/levels.js";
import { looseId } from "./tables/people.js";
import type { Reading } from "./tables/reading.js";
import type { SchoolNames } from "./tables/school-names.js";
import { reportSums } from "./tables/totals.js";

export function crossCheck(
  reading: Reading,
  { schools, students, priorities = [] }: Input,
  names: SchoolNames,
): void {
  reportSums(reading, schools, students);
  reportJoinedLevels(reading, students, names);
  reportStrangers(reading, priorities, students);
}

/** "havo/vwo" is a level of its own, so a slash cannot part two. */
function reportJoinedLevels(
  reading: Reading,
  students: readonly Student[],
  names: SchoolNames,
): void {
  for (const school of names.byId.values()) {
    const [levels, ...more] = school.levels ?? [];
    const parts = more.length === 0 ? levels?.split(/\s*[/+&]\s*/) : undefined;
    if (!parts || parts.length < 2) continue;
    const isShutOut = ({ level = "", choices }: Student): boolean =>
      choices.includes(school.id) &&
      !admitsLevel(school, level) &&
      parts.some((part) => foldName(part) === foldName(level));
    if (students.some(isShutOut))
      reading.report(school.origin as Origin, {
        code: "joined-levels",
        params: { school: school.id, levels, parts },
      });
  }
}

/** The choices that joined levels shut out are no mistakes of the students. */
export function withoutEchoes(problems: InputProblem[], reading: Reading): InputProblem[] {
  const joined = reading.problems
    .all()
    .flatMap(({ code, params }) => (code === "joined-levels" ? params?.school : []));
  return problems.filter(
    ({ code, params }) => code !== "choice-of-other-level" || !joined.includes(params?.school),
  );
}

/** Some rows may be of students who withdrew. But not all, and not those whose id only lost its zeros. */
function reportStrangers(
  reading: Reading,
  priorities: readonly Priority[],
  students: readonly Student[],
): void {
  if (priorities.length === 0 || students.length === 0) return;
  const ids = new Set(students.map(({ id }) => id));
  const strangers = priorities.filter(({ student }) => student !== "" && !ids.has(student));
  if (strangers.length === 0) return;
  const keyOf = (id: string): string => looseId(id).replace(/^0+(?=\d+$)/, "");
  const byLooseId = new Map(students.map(({ id }) => [keyOf(id), id]));
  const misspelt = strangers.filter(({ student }) => byLooseId.has(keyOf(student)));
  for (const { student, origin } of misspelt) {
    const params = { student, suggestion: byLooseId.get(keyOf(student)) as string };
    reading.report(origin as Origin, { code: "priority-id-misspelt", params });
  }
  if (misspelt.length === 0 && strangers.length === priorities.length) {
    const params = { student: strangers[0].student, example: students[0].id };
    reading.report(strangers[0].origin as Origin, { code: "priorities-for-nobody", params });
  }
}
