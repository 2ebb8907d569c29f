// Refuses an update in which someone would lose their seat, and names them.
import { closestName } from "../../base/text.js";
import { type InputProblem, throwIfAny } from "../../model/input-error.js";
import { NONE } from "../../model/market.js";
import { claimOf } from "../../model/open-choices.js";
import { ProblemList, updateProblem } from "../../model/problems.js";
import { whereIs } from "./check-previous.js";
import type { Bar, Published } from "./published.js";

const CODES = {
  gone: "school-gone",
  refused: "seat-refused",
  "other-level": "seat-of-other-level",
  "not-listed": "seat-off-list",
} as const satisfies Record<Bar, string>;

/** For those who are to keep a place that they cannot have. */
export function requireKeepable(published: Published): void {
  const { students } = published.problem;
  const stuck = [...students.keys()].filter(
    (student) => published.keeps(student) && published.stays[student] === NONE,
  );
  throwIfAny([
    ...stuck
      .filter((student) => !published.barred.has(student))
      .map((student) => {
        const record = students[student];
        const params = { student: record.id, promised: claimOf(record) as string };
        return updateProblem({ ...whereIs(record), code: "keep-against-rule", params });
      }),
    ...barredProblems(published, stuck),
  ]);
}

/** `loads` has the students who remain at each school, and `capacity` its seats. */
export function refuseLosses(
  published: Published,
  losers: readonly number[],
  loads: Int32Array,
  capacity: Int32Array,
): never {
  const { schools, students, rules } = published.problem;
  const institutionOf = (school: number): number => rules?.institutionOf[school] ?? NONE;
  const problems = new ProblemList();
  for (const problem of barredProblems(published, losers)) problems.add(problem);

  const crowded = losers.filter((student) => !published.barred.has(student));
  const lacksShared = (school: number): boolean =>
    loads[school] < capacity[school] && institutionOf(school) !== NONE;
  const groups = groupBy(crowded, (student) => {
    const school = published.school[student];
    return lacksShared(school) ? `institution ${institutionOf(school)}` : `school ${school}`;
  });
  for (const group of groups) {
    const school = published.school[group[0]];
    const institution = lacksShared(school)
      ? rules?.institutions[institutionOf(school)]
      : undefined;
    const isThere = (other: number): boolean =>
      institution ? institutionOf(other) === institutionOf(school) : other === school;
    const claimants = students
      .filter(
        (_, student) => published.stays[student] === NONE && isThere(rules?.claim[student] ?? NONE),
      )
      .map(({ id }) => id);
    const shortage = { students: idsOf(published, group), claimants };
    const where = whereIs(schools[school]);
    problems.add(
      institution
        ? updateProblem({
            ...where,
            code: "too-few-shared-seats",
            params: { ...shortage, institution: institution.name, seats: institution.seats },
          })
        : updateProblem({
            ...where,
            code: "too-few-seats",
            params: { ...shortage, school: schools[school].id, seats: capacity[school] },
          }),
    );
  }
  throwIfAny(problems.all());
  throw new Error("An update found no allocation, and no cause. This is a fault in schoolmatch.");
}

function barredProblems(published: Published, students: readonly number[]): InputProblem[] {
  const { barred, rows, problem } = published;
  const groups = groupBy(
    students.filter((student) => barred.has(student)),
    (student) => `${barred.get(student)} ${rows[student]?.school}`,
  );
  return groups.map((group) => {
    const [bar, school] = [barred.get(group[0]) as Bar, rows[group[0]]?.school as string];
    // A school that nobody had may be this one under a new name.
    const unused = (): string[] =>
      problem.schools.filter((_, number) => !published.school.includes(number)).map(({ id }) => id);
    const suggestion = bar === "gone" ? closestName(school, unused()) : undefined;
    const params = { school, students: idsOf(published, group), ...(suggestion && { suggestion }) };
    return updateProblem({ code: CODES[bar], params });
  });
}

/** In the order of the input. */
export function idsOf({ problem }: Published, students: Iterable<number>): string[] {
  const chosen = new Set(students);
  if (chosen.size === 0) return [];
  return [...problem.inputOrder.filter((student) => chosen.has(student))].map(
    (student) => problem.students[student].id,
  );
}

function groupBy(students: readonly number[], keyOf: (student: number) => string): number[][] {
  const groups = new Map<string, number[]>();
  for (const student of students) {
    const key = keyOf(student);
    if (!groups.get(key)?.push(student)) groups.set(key, [student]);
  }
  return [...groups.values()];
}
