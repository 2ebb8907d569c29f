import { closestName, foldName } from "../base/text.js";
import type { Warn } from "../base/warnings.js";
import type { Student } from "../problem/input.js";
import type { Problem } from "../problem/problem.js";
import type { CostOptions } from "./cost-options.js";
import { COST_OPTIONS } from "./cost-options.js";

interface Context {
  readonly problem: Problem;
  readonly settings: CostOptions;
  readonly warn: Warn;
}

/** By student, whether their list has enough schools. Departments of one school count once. */
export function completeLists(run: Context): boolean[] {
  const { problem, warn } = run;
  const needed = lengthsByLevel(run);
  const withoutRule = problem.students.filter((student) => needed(student) === undefined);
  if (withoutRule.length > 0) {
    const { id, level } = withoutRule[0];
    warn({
      code: "complete-list-unknown",
      params: { count: withoutRule.length, example: id, level },
    });
  }
  const complete = problem.students.map(
    (student) => schoolsListed(problem, student) >= (needed(student) ?? Infinity),
  );
  const levelsWithOne = new Set(
    problem.students.filter((_, student) => complete[student]).map(({ level }) => level),
  );
  const short = problem.students.find(
    (student) => !levelsWithOne.has(student.level) && needed(student) !== undefined,
  );
  if (short && run.settings.completeList === undefined) {
    warn({
      code: "no-complete-list",
      params: { level: short.level as string, length: needed(short) as number },
    });
  }
  return complete;
}

function lengthsByLevel({
  problem,
  settings,
  warn,
}: Context): (student: Student) => number | undefined {
  const { completeList = {} } = settings;
  if (typeof completeList === "number") return () => completeList;
  const levels = new Set(problem.students.flatMap(({ level }) => level ?? []));
  const lengths = new Map(Object.entries(COST_OPTIONS.completeList.default));
  for (const [level, length] of Object.entries(completeList)) {
    const closest = closestName(level, levels);
    if (!lengths.has(foldName(level)) && foldName(closest ?? "") !== foldName(level)) {
      warn({ code: "complete-list-for-nobody", params: { level } });
    }
    lengths.set(foldName(level), length);
  }
  const byLevel = new Map([...levels].map((level) => [level, lengths.get(foldName(level))]));
  return ({ level }) => (level === undefined ? undefined : byLevel.get(level));
}

function schoolsListed({ schools, schoolNumber }: Problem, { choices }: Student): number {
  const numbers = choices.map((id) => schoolNumber.get(id) as number);
  return new Set(numbers.map((number) => schools[number].institution || number)).size;
}
