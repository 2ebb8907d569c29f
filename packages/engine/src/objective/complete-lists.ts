import { closestName, countOf, foldName, quote } from "../base/text.js";
import type { Student } from "../problem/input.js";
import type { Problem } from "../problem/problem.js";
import type { CostOptions } from "./cost-options.js";

interface Context {
  readonly problem: Problem;
  readonly settings: CostOptions;
  warn(message: string): void;
}

/** The published lengths from 2026 on. In 2025 the last three were 9. */
export const COMPLETE_LIST: Readonly<Record<string, number>> = {
  "vmbo-b": 4,
  "vmbo-b/k": 4,
  "vmbo-k": 4,
  "vmbo-k/t": 4,
  "vmbo-t": 6,
  "vmbo-t/havo": 6,
  havo: 12,
  "havo/vwo": 12,
  vwo: 12,
};

/** By student, whether their list has enough schools. Departments of one school count once. */
export function completeLists(run: Context): boolean[] {
  const { problem, warn } = run;
  const needed = lengthsByLevel(run);
  const withoutRule = problem.students.filter((student) => needed(student) === undefined);
  if (withoutRule.length > 0) {
    const { id, level } = withoutRule[0];
    warn(
      `No complete list length is known for ${countOf(withoutRule.length, "student")}, such as ${quote(id)} (${level ? `level ${quote(level)}` : "no level"}), so their lists count as incomplete. Set the option "complete list".`,
    );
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
    warn(
      `No student of level ${quote(short.level)} has a complete list of ${needed(short)} schools. If another length applies, as 9 did for havo and up in 2025, set the option "complete list".`,
    );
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
  const lengths = new Map(Object.entries(COMPLETE_LIST));
  for (const [level, length] of Object.entries(completeList)) {
    const closest = closestName(level, levels);
    if (!lengths.has(foldName(level)) && foldName(closest ?? "") !== foldName(level)) {
      warn(`The option "complete list" names level ${quote(level)}, which no student has.`);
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
