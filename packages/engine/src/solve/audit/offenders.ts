import { type Positions, schoolAt } from "../../model/market.js";
import { describeMove } from "../../model/placements.js";
import type { Problem } from "../../model/problem.js";
import { firstOfTier } from "../../model/ties.js";
import type { BlockFinder } from "./blocked.js";
import type { Findings } from "./findings.js";
import type { Offenders } from "./types.js";

/** There can be exponentially many cycles, so the audit names every student but shows only a few. */
const MOST_CYCLES = 20;
const MOST_CYCLE_SEARCHES = 200;

export function nameOffenders(
  problem: Problem,
  positions: Positions,
  findings: Findings,
  blocks: BlockFinder,
): Offenders {
  const { wants, wanting, freeSeats } = findings;
  const schoolId = (school: number): string => problem.schools[school].id;
  const studentId = (student: number): string => problem.students[student].id;
  const ids = (students: Iterable<number> = []): string[] =>
    [...students].sort((first, second) => first - second).map(studentId);
  return {
    wastedSeats: [...wanting].map(([school, students]) => ({
      school: schoolId(school),
      freeSeats: freeSeats[school],
      students: ids(students),
      ...blocks.ofMoves(students, school),
    })),
    swaps: findings.swaps.map(([one, other]) => ({
      schools: [schoolId(one), schoolId(other)],
      students: [ids(wants[one].get(other)), ids(wants[other].get(one))],
      ...blocks.ofSwaps(wants[one].get(other) ?? [], other, wants[other].get(one) ?? [], one),
    })),
    inLongerCycles: ids(findings.complainants.inLongerCycles),
    cycles: exampleCycles(problem, positions, findings, blocks),
    justifiedEnvy: findings.envy.map(({ student, school, admitted }) => ({
      student: studentId(student),
      school: schoolId(school),
      admitted: studentId(admitted),
    })),
  };
}

function exampleCycles(
  problem: Problem,
  positions: Positions,
  findings: Findings,
  blocks: BlockFinder,
): Offenders["cycles"] {
  const cycles: Offenders["cycles"][number][] = [];
  const used = new Set<number>();
  for (const student of [...findings.complainants.inLongerCycles].slice(0, MOST_CYCLE_SEARCHES)) {
    if (cycles.length === MOST_CYCLES) break;
    if (used.has(student)) continue;
    const steps = shortestCycle(problem, positions, findings, student, used);
    if (steps.length === 0) continue;
    for (const step of steps) used.add(step.student);
    const exchange = steps.map((step) => blocks.stepTo(step.student, step.to));
    cycles.push({
      moves: exchange.map((step) =>
        describeMove(problem, step.student, positions[step.student], step.position),
      ),
      blockedBy: blocks.ofExchange(exchange),
    });
  }
  return cycles;
}

interface Link {
  readonly student: number;
  readonly to: number;
  readonly previous?: Link;
}

/** Breadth-first search from the schools a student would rather have, back to their own. */
function shortestCycle(
  { market }: Problem,
  positions: Positions,
  { wants }: Findings,
  first: number,
  used: ReadonlySet<number>,
): Link[] {
  const home = schoolAt(market, first, positions[first]);
  const reached = new Map<number, Link>();
  for (let position = 0; position < firstOfTier(market, first, positions[first]); position++) {
    const to = schoolAt(market, first, position);
    reached.set(to, { student: first, to });
  }
  for (const [school, previous] of reached) {
    if (school === home) break;
    for (const [to, students] of wants[school]) {
      const student = reached.has(to) ? undefined : students.find((mover) => !used.has(mover));
      if (student !== undefined) reached.set(to, { student, to, previous });
    }
  }
  const steps: Link[] = [];
  for (let step = reached.get(home); step; step = step.previous) steps.unshift(step);
  return steps;
}
