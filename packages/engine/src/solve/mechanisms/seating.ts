import {
  listLength,
  listLengths,
  type Market,
  NONE,
  type Positions,
  schoolAt,
} from "../../model/market.js";
import type { Run } from "../contract/method.js";
import type { Together } from "../contract/together.js";

/**
 * An allocation in the making, for methods that never take a seat back. All but the pinned start unplaced. Twins
 * who stay together take their seats at once.
 */
export class Seating {
  readonly positions: Positions;
  readonly freeSeats: Int32Array;
  /** By school, the student who took the latest seat, or `NONE`. */
  readonly lastAdmitted: Int32Array;

  private readonly market: Market;
  private readonly together: Together | undefined;

  constructor({ problem: { market, rules }, together }: Run) {
    this.market = market;
    this.together = together;
    this.positions = listLengths(market);
    this.freeSeats = market.capacity.slice();
    this.lastAdmitted = new Int32Array(market.schoolCount + 1).fill(NONE);
    for (const student of rules?.pinned ?? []) this.seatIfFree(student, 0);
  }

  isPlaced(student: number): boolean {
    return this.positions[student] < listLength(this.market, student);
  }

  hasSeat(student: number, position: number): boolean {
    const needed = this.together?.mayOverfill
      ? 1
      : (this.together?.setOf.get(student)?.length ?? 1);
    return this.freeSeats[schoolAt(this.market, student, position)] >= needed;
  }

  seatIfFree(student: number, position: number): void {
    if (!this.isPlaced(student) && this.hasSeat(student, position)) this.seat(student, position);
  }

  seat(student: number, position: number): void {
    const school = schoolAt(this.market, student, position);
    const set = this.together?.setOf.get(student);
    this.positions[student] = position;
    if (set) for (const twin of set) this.positions[twin] = position;
    this.freeSeats[school] = Math.max(0, this.freeSeats[school] - (set?.length ?? 1));
    this.lastAdmitted[school] = student;
  }

  /** The student's best position with a free seat, from `first` on. "Unplaced" always has one. */
  bestFree(student: number, first: number = 0): number {
    let position = first;
    while (!this.hasSeat(student, position)) position++;
    return position;
  }

  /** In turn, each student who has no seat yet takes their best free one. Gives those who found none. */
  chooseInTurn(order: Int32Array): Int32Array {
    const { positions, freeSeats, lastAdmitted, together } = this;
    const { listStart, listSchool, schoolCount } = this.market;
    const unplaced: number[] = [];
    for (let turn = 0; turn < order.length; turn++) {
      const student = order[turn];
      const start = listStart[student];
      if (listSchool[start + positions[student]] !== schoolCount) continue;
      const isInSet = together?.setOf.has(student);
      let entry = isInSet ? start + this.bestFree(student) : start;
      while (freeSeats[listSchool[entry]] <= 0) entry++;
      const school = listSchool[entry];
      if (school === schoolCount) unplaced.push(student);
      else if (isInSet) this.seat(student, entry - start);
      else {
        positions[student] = entry - start;
        freeSeats[school]--;
        lastAdmitted[school] = student;
      }
    }
    return new Int32Array(unplaced);
  }
}
