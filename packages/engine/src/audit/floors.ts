import type { Objective } from "../objective/objective.js";
import { listLength, type Positions, schoolAt } from "../problem/market.js";
import type { Problem } from "../problem/problem.js";

export interface Floors {
  /** How many students have a floor: a school that they get, or a better one. */
  readonly students: number;
  /** Twins for whom no way was found to keep their floor and stay together. */
  readonly twinsBelow: readonly string[];
}

/** Throws if a method broke a rule of its own objective. */
export function checkFloors(
  problem: Problem,
  { floor, wishes }: Objective,
  positions: Positions,
): Floors | undefined {
  const { market } = problem;
  const schoolOf = (student: number): number => schoolAt(market, student, positions[student]);
  let students = 0;
  const twinsBelow: string[] = [];
  for (const student of problem.inputOrder) {
    const twin = wishes.nextTwin[student];
    const below = positions[student] > floor[student];
    if (schoolOf(student) !== schoolOf(twin) || (below && twin === student)) {
      throw new Error("The method split twins or broke a floor. This is a fault in schoolmatch.");
    }
    if (floor[student] < listLength(market, student)) students++;
    if (below) twinsBelow.push(problem.students[student].id);
  }
  return students === 0 ? undefined : { students, twinsBelow };
}
