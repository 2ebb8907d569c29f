import {
  listLength,
  listLengths,
  type Market,
  NONE,
  type Positions,
  schoolAt,
} from "../problem/market.js";
import type { Problem } from "../problem/problem.js";

/** An allocation in the making, for methods that never take a seat back. All but the pinned start unplaced. */
export class Seating {
  readonly positions: Positions;
  readonly freeSeats: Int32Array;
  /** By school, the student who took the latest seat, or `NONE`. */
  readonly lastAdmitted: Int32Array;

  private readonly market: Market;

  constructor({ market, rules }: Problem) {
    this.market = market;
    this.positions = listLengths(market);
    this.freeSeats = market.capacity.slice();
    this.lastAdmitted = new Int32Array(market.schoolCount + 1).fill(NONE);
    for (const student of rules?.pinned ?? []) this.seat(student, 0);
  }

  isPlaced(student: number): boolean {
    return this.positions[student] < listLength(this.market, student);
  }

  hasSeat(student: number, position: number): boolean {
    return this.freeSeats[schoolAt(this.market, student, position)] > 0;
  }

  seat(student: number, position: number): void {
    const school = schoolAt(this.market, student, position);
    this.positions[student] = position;
    this.freeSeats[school]--;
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
    const { positions, freeSeats, lastAdmitted } = this;
    const { listStart, listSchool, schoolCount } = this.market;
    const unplaced: number[] = [];
    for (let turn = 0; turn < order.length; turn++) {
      const student = order[turn];
      const start = listStart[student];
      if (listSchool[start + positions[student]] !== schoolCount) continue;
      let entry = start;
      while (freeSeats[listSchool[entry]] <= 0) entry++;
      const school = listSchool[entry];
      if (school === schoolCount) {
        unplaced.push(student);
        continue;
      }
      positions[student] = entry - start;
      freeSeats[school]--;
      lastAdmitted[school] = student;
    }
    return new Int32Array(unplaced);
  }
}
