import { closestName, compareText, foldName } from "../../base/text.js";
import type { Warn } from "../../locales/warnings.js";
import type { School, Student } from "../../model/input.js";
import { refuse } from "../../model/input-error.js";
import type { Problem } from "../../model/problem.js";
import { ruleProblem } from "../../model/problems.js";
import type { CostOptions } from "./cost-options.js";
import { COST_OPTIONS } from "./cost-options.js";

interface Context {
  readonly problem: Problem;
  readonly settings: CostOptions;
  readonly warn: Warn;
}

/** For everyone, or by level. The students without a level have the name "". */
export type Lengths = NonNullable<CostOptions["completeList"]>;

/** The lengths that are given go before a cohort's own. */
export function mergeLengths(
  own: Lengths | undefined,
  given: Lengths | undefined,
): Lengths | undefined {
  if (own === undefined || typeof given !== "object") return given ?? own;
  const named = Object.entries(typeof own === "number" ? { "": own } : own);
  const isGiven = (level: string): boolean =>
    Object.keys(given).some((other) => foldName(other) === foldName(level));
  return { ...Object.fromEntries(named.filter(([level]) => !isGiven(level))), ...given };
}

/** The option, with the lengths that the students carry for the levels that it leaves open. */
export function completeListOf(
  students: readonly Student[],
  { completeList }: CostOptions,
): Lengths | undefined {
  const carried = new Map<string, number>();
  students.forEach(({ level = "", completeListLength }) => {
    if (completeListLength !== undefined) carried.set(level, completeListLength);
  });
  if (carried.size === 0) return completeList;
  const byLevel = [...carried]
    .map(([level, length]) => [foldName(level), length] as const)
    .sort(([one], [other]) => compareText(one, other));
  const own = students.some(({ level }) => level) ? Object.fromEntries(byLevel) : byLevel[0][1];
  return mergeLengths(own, completeList);
}

/** By student, whether their list has enough schools. */
export function completeLists(run: Context): boolean[] {
  const { problem, warn } = run;
  const completeList = completeListOf(problem.students, run.settings);
  const needed = lengthsByLevel(problem.students, completeList, warn);
  const withoutRule = problem.students.filter((student) => needed(student) === undefined);
  if (withoutRule.length > 0) {
    const { id, level } = withoutRule[0];
    warn({
      code: "complete-list-unknown",
      params: { count: withoutRule.length, example: id, level },
    });
  }
  const countSchools = schoolCounter(problem.schools);
  const numberOf = (id: string): number => problem.schoolNumber.get(id) as number;
  const complete = problem.students.map(
    (student) => countSchools(student.choices.map(numberOf)) >= (needed(student) ?? Infinity),
  );
  const levelsWithOne = new Set(
    problem.students.filter((_, student) => complete[student]).map(({ level }) => level),
  );
  const short = problem.students.find(
    (student) => !levelsWithOne.has(student.level) && needed(student) !== undefined,
  );
  if (short && completeList === undefined) {
    warn({
      code: "no-complete-list",
      params: { level: short.level as string, length: needed(short) as number },
    });
  }
  return complete;
}

/** For students whose seat may hang on a complete list. Refuses a level for which nothing says how long that is. */
export function requireKnownLengths(
  { problem: { students }, settings }: Omit<Context, "warn">,
  atStake: readonly Student[],
): void {
  const needed = lengthsByLevel(students, completeListOf(students, settings));
  const unknown = atStake.filter((student) => student.level && needed(student) === undefined);
  if (unknown.length === 0) return;
  const levels = [...new Set(unknown.map(({ level }) => level as string))];
  refuse(ruleProblem({ option: "completeList", code: "length-unknown", params: { levels } }));
}

export function lengthsByLevel(
  students: readonly Student[],
  completeList: Lengths = {},
  warn?: Warn,
): (student: Pick<Student, "level">) => number | undefined {
  if (typeof completeList === "number") return () => completeList;
  const levels = new Set(students.map(({ level }) => level ?? ""));
  const lengths = new Map(Object.entries(COST_OPTIONS.completeList.default));
  for (const [level, length] of Object.entries(completeList)) {
    const closest = closestName(level, levels);
    if (!lengths.has(foldName(level)) && foldName(closest ?? "") !== foldName(level)) {
      warn?.({ code: "complete-list-for-nobody", params: { level } });
    }
    lengths.set(foldName(level), length);
  }
  const byLevel = new Map([...levels].map((level) => [level, lengths.get(foldName(level))]));
  return ({ level }) => byLevel.get(level ?? "");
}

/** Counts the schools of a list, from `start` up to `end`. Departments of one school count once. */
export function schoolCounter(
  schools: readonly School[],
): (list: ArrayLike<number>, start?: number, end?: number) => number {
  const lastOf = new Map(schools.map(({ institution }, number) => [institution, number]));
  const countsAs = schools.map(({ institution }, number) =>
    institution ? (lastOf.get(institution) as number) : number,
  );
  const lastList = new Int32Array(schools.length);
  let lists = 0;
  return (list, start = 0, end = list.length) => {
    let count = 0;
    lists++;
    for (let entry = start; entry < end; entry++) {
      const school = countsAs[list[entry]];
      if (lastList[school] !== lists) count++;
      lastList[school] = lists;
    }
    return count;
  };
}
