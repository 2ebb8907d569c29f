import type { Move, Placement } from "./input.js";
import type { Market, Positions } from "./market.js";
import { listLength, rankAt, schoolAt } from "./market.js";
import type { Problem } from "./problem.js";

export function placementAt(problem: Problem, student: number, position: number): Placement {
  const { market, students, schools } = problem;
  const placed = position < listLength(market, student);
  return {
    student: students[student].id,
    school: placed ? schools[schoolAt(market, student, position)].id : null,
    rank: rankAt(market, student, position),
  };
}

/** An allocation by number. */
export interface Seats {
  readonly positions: Positions;
  /** By student, a school off their list that they got last of all. In `positions` they are unplaced. */
  readonly rest?: ReadonlyMap<number, number>;
}

/** The number of a student's school, or that of "unplaced". */
export function schoolIn(market: Market, { positions, rest }: Seats, student: number): number {
  return rest?.get(student) ?? schoolAt(market, student, positions[student]);
}

export function placementIn(
  problem: Problem,
  { positions, rest }: Seats,
  student: number,
): Placement {
  const listed = placementAt(problem, student, positions[student]);
  const school = rest?.get(student);
  return school === undefined ? listed : { ...listed, school: problem.schools[school].id };
}

/** An allocation by names, in the order of the input. */
export function toPlacements(
  problem: Problem,
  seats: Seats,
  numberOf?: (student: number) => number,
): Placement[] {
  const placements = new Array<Placement>(problem.inputOrder.length);
  problem.inputOrder.forEach((number, row) => {
    const placement = placementIn(problem, seats, number);
    const { student, school, rank } = placement;
    placements[row] = numberOf ? { student, school, rank, lottery: numberOf(number) } : placement;
  });
  return placements;
}

export function describeMove(problem: Problem, student: number, from: number, to: number): Move {
  const before = placementAt(problem, student, from);
  const after = placementAt(problem, student, to);
  return {
    student: before.student,
    from: before.school,
    to: after.school,
    fromRank: before.rank,
    toRank: after.rank,
  };
}
