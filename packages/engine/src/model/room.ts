import { NONE } from "./market.js";
import type { Model } from "./model.js";

/** The seats that are left at each school and at each institution. Below 0 where there are too many students. */
export class Room {
  readonly bySchool: Int32Array;
  readonly byInstitution: Int32Array;
  readonly institutionOf: Int32Array;

  /** `loads` has the students by school. */
  constructor({ market, rules }: Model, loads: Int32Array, capacity: Int32Array = market.capacity) {
    this.bySchool = capacity.slice(0, market.schoolCount);
    this.byInstitution = Int32Array.from(rules?.institutions ?? [], ({ seats }) => seats);
    this.institutionOf = rules?.institutionOf ?? new Int32Array(capacity.length).fill(NONE);
    for (let school = 0; school < market.schoolCount; school++) this.take(school, loads[school]);
  }

  take(school: number, seats: number = 1): void {
    this.bySchool[school] -= seats;
    if (this.institutionOf[school] !== NONE)
      this.byInstitution[this.institutionOf[school]] -= seats;
  }

  /** What the school's institution has left. */
  sharedAt(school: number): number {
    return this.byInstitution[this.institutionOf[school]] ?? Infinity;
  }

  at(school: number): number {
    return Math.min(this.bySchool[school], this.sharedAt(school));
  }
}
