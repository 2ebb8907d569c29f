// Mistakes of files that show only when the tables are laid side by side.
import { foldName } from "../base/text.js";
import { misspeltIds } from "../model/checks/misspelt-ids.js";
import type { Input, Origin, Priority, School, Student } from "../model/input.js";
import type { InputProblem } from "../model/input-error.js";
import { admitsLevel } from "../model/levels.js";
import type { Reading } from "./tables/reading.js";
import { sharing } from "./tables/same-child.js";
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
  askOfSchoolsSpeltAlike(reading, schools);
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

/** Some rows may be of students who withdrew, but not all. */
function reportStrangers(
  reading: Reading,
  priorities: readonly Priority[],
  students: readonly Student[],
): void {
  if (priorities.length === 0 || students.length === 0) return;
  const ids = new Set(students.map(({ id }) => id));
  if (priorities.some(({ student }) => student === "" || ids.has(student))) return;
  // A misspelling says more, and `checkInput` reports it.
  if (misspeltIds(priorities, students).size > 0) return;
  const params = { student: priorities[0].student, example: students[0].id };
  reading.report(priorities[0].origin as Origin, { code: "priorities-for-nobody", params });
}

/** One school in two rows would have its seats twice. */
function askOfSchoolsSpeltAlike(reading: Reading, schools: readonly School[]): void {
  for (const [first, ...others] of sharing(schools, ({ id }) => foldName(id))) {
    for (const { id, origin } of others.filter((other) => other.id !== first.id))
      reading.ask(origin as Origin, {
        code: "schools-spelt-alike",
        params: { schools: [first.id, id] },
      });
  }
}
