import type { Objective } from "../objective/objective.js";
import type { Market } from "../problem/market.js";
import { listLength, type Positions, schoolAt } from "../problem/market.js";
import type { Problem } from "../problem/problem.js";

export interface Floors {
  /** How many students have a floor: a school that they get, or a better one. */
  readonly students: number;
  /** Twins for whom no way was found to keep their floor and stay together. */
  readonly twinsBelow: readonly string[];
}

/** A last look at an optimising method's result. Only a twin may be below their floor, to stay with the other. */
export function assertFloorsAndTwins(
  market: Market,
  { floor, wishes }: Objective,
  positions: Positions,
): void {
  const schoolOf = (student: number): number => schoolAt(market, student, positions[student]);
  for (let student = 0; student < market.studentCount; student++) {
    const twin = wishes.nextTwin[student];
    const isKept =
      twin === student
        ? positions[student] <= floor[student]
        : schoolOf(student) === schoolOf(twin);
    if (!isKept)
      throw new Error("The method split twins or broke a floor. This is a fault in schoolmatch.");
  }
}

/** Undefined where nobody has a floor. */
export function measureFloors(
  problem: Problem,
  { floor }: Objective,
  positions: Positions,
): Floors | undefined {
  let students = 0;
  const twinsBelow: string[] = [];
  for (const student of problem.inputOrder) {
    if (floor[student] < listLength(problem.market, student)) students++;
    if (positions[student] > floor[student]) twinsBelow.push(problem.students[student].id);
  }
  return students === 0 ? undefined : { students, twinsBelow };
}
