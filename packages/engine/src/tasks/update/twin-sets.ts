// After a lottery, twins who stay together wait together and move together.

import { NONE, type Positions, positionOf, tierAt } from "../../model/market.js";
import type { Problem } from "../../model/problem.js";
import { setsByMember } from "../../model/wish-sets.js";
import type { RuleOptions } from "../../solve/contract/rule-options.js";
import { togetherOf } from "../../solve/contract/together.js";

/** A student, and the position on their list that they move to. */
export type Move = readonly [student: number, position: number];

interface Standpoint {
  /** A set that is at two schools already is not held together. Undefined for a twin who has only just come. */
  schoolOf(student: number): number | undefined;
  /** Whether anything but their own order keeps a student from a position. */
  isBarred?(student: number, position: number): boolean;
}

export class TwinSets {
  readonly sets: Problem["twins"];
  /** Whether one free seat is enough for a whole set. */
  readonly mayOverfill: boolean;
  private readonly bySet: ReadonlyMap<number, readonly number[]>;
  private readonly isBarred: Required<Standpoint>["isBarred"];

  constructor(
    private readonly problem: Problem,
    options: Pick<RuleOptions, "twinsRule">,
    { schoolOf, isBarred = (student) => problem.students[student].keep === true }: Standpoint,
  ) {
    const { sets = [], mayOverfill = false } = togetherOf(problem, options) ?? {};
    this.sets = sets.filter((set) => new Set(set.flatMap((twin) => schoolOf(twin) ?? [])).size < 2);
    this.bySet = setsByMember(this.sets);
    this.mayOverfill = mayOverfill;
    this.isBarred = isBarred;
  }

  has(student: number): boolean {
    return this.bySet.has(student);
  }

  /** The student with their twins, or alone. */
  setOf(student: number): readonly number[] {
    return this.bySet.get(student) ?? [student];
  }

  /** What brings the student's whole set to a school. Undefined if one of them cannot go there, or would move down. */
  movesTo(student: number, school: number, positions: Positions): Move[] | undefined {
    const { market } = this.problem;
    const moves = this.setOf(student)
      .map((twin): Move => [twin, positionOf(market, twin, school)])
      .filter(([twin, position]) => position !== positions[twin]);
    const isOpen = ([twin, position]: Move): boolean =>
      position !== NONE &&
      !this.isBarred(twin, position) &&
      tierAt(market, twin, position) <= tierAt(market, twin, positions[twin]);
    return moves.every(isOpen) ? moves : undefined;
  }

  /** A twin waits only for a school to which the whole set can move. */
  mayWait(student: number, school: number, positions: Positions): boolean {
    return !this.has(student) || this.movesTo(student, school, positions) !== undefined;
  }

  seatsNeeded(moves: readonly Move[]): number {
    return this.mayOverfill ? 1 : moves.length;
  }
}
