import { NONE } from "../constants";
import { inline } from "../platform/builtins";
import { F64Array, I32Array, newF64Array, newI32Array } from "../platform/memory";

/**
 * Moves under consideration, none of them made yet. Step `i` takes `student[i]` out of `school[i]`
 * and into `school[i + 1]`. No school occurs twice.
 */
export class Chain {
  length: i32 = 0;
  readonly school: I32Array = newI32Array(this.schoolCount + 2);
  readonly student: I32Array = newI32Array(this.schoolCount + 2);
  readonly position: I32Array = newI32Array(this.schoolCount + 2);
  /** What the steps before each step add to the cost. */
  readonly costBefore: F64Array = newF64Array(this.schoolCount + 2);
  /** By school, the step that leaves it, or `NONE`. */
  readonly stepAt: I32Array = newI32Array(this.schoolCount + 1).fill(NONE);

  /** The cheapest way found to finish: steps `closeFrom` up to `closeAt`, then one closing move. */
  closeCost: f64 = 0;
  closeFrom: i32 = 0;
  closeAt: i32 = 0;
  closeStudent: i32 = NONE;
  closePosition: i32 = 0;
  /** Whether a move back to a school already passed may close the chain. */
  mayLoop: bool = true;

  constructor(readonly schoolCount: i32) {}

  /** Starts a search for a closing that costs less than `limit`. */
  @inline
  open(limit: f64, mayLoop: bool): void {
    this.closeCost = limit;
    this.closeStudent = NONE;
    this.mayLoop = mayLoop;
  }

  /** Opens the next step at a school. */
  @inline
  enter(school: i32): void {
    this.school[this.length] = school;
    this.stepAt[school] = this.length++;
  }

  /** Fills in the open step. */
  @inline
  leave(student: i32, position: i32, cost: f64): void {
    const step = this.length - 1;
    this.student[step] = student;
    this.position[step] = position;
    this.costBefore[step + 1] = this.costBefore[step] + cost;
  }

  /** Notes a closing move that takes the open step's place. */
  @inline
  close(from: i32, student: i32, position: i32, cost: f64): void {
    this.closeCost = cost;
    this.closeFrom = from;
    this.closeAt = this.length - 1;
    this.closeStudent = student;
    this.closePosition = position;
  }

  cutTo(length: i32): void {
    while (this.length > length) this.stepAt[this.school[--this.length]] = NONE;
  }
}
