import { compareText, foldName } from "../../base/text.js";
import type { Seats } from "../../model/placements.js";
import { schoolIn } from "../../model/placements.js";
import type { Problem } from "../../model/problem.js";
import { firstChoicesOf } from "../../model/ties.js";
import { countComplaints, type Findings, wastedSeatsAt } from "./findings.js";
import { measureRanks } from "./ranks.js";
import type { LevelMeasures, SchoolMeasures } from "./types.js";

/** Student numbers by level, in order of name; empty if nobody has a level. */
export function studentsByLevel({
  students,
}: Pick<Problem, "students">): { level: string | null; members: number[] }[] {
  const levels = new Map<string, { level: string | null; members: number[] }>();
  students.forEach(({ level }, student) => {
    const key = foldName(level ?? "");
    const entry = levels.get(key) ?? { level: level || null, members: [] };
    levels.set(key, entry);
    entry.members.push(student);
  });
  if (levels.size === 1 && levels.has("")) return [];
  return [...levels]
    .sort(([first], [second]) => compareText(first, second))
    .map(([, entry]) => entry);
}

export function measureByLevel(
  problem: Problem,
  seats: Seats,
  findings: Findings,
): LevelMeasures[] {
  return studentsByLevel(problem).map(({ level, members }) => ({
    level,
    ...measureRanks(problem.market, seats, members),
    ...countComplaints(findings, members),
  }));
}

export function measureBySchool(
  problem: Problem,
  seats: Seats,
  findings: Findings,
): SchoolMeasures[] {
  const { market } = problem;
  const members = Array.from(market.capacity, (): number[] => []);
  const firstChoices = new Int32Array(market.schoolCount + 1);
  for (let student = 0; student < market.studentCount; student++) {
    members[schoolIn(market, seats, student)].push(student);
    for (const id of firstChoicesOf(problem.students[student]))
      firstChoices[problem.schoolNumber.get(id) as number]++;
  }
  return problem.schools.map(({ id, capacity }, school) => ({
    school: id,
    capacity,
    firstChoices: firstChoices[school],
    wastedSeats: wastedSeatsAt(findings, school),
    ...measureRanks(market, seats, members[school]),
    ...countComplaints(findings, members[school]),
  }));
}
