import { NONE } from "../constants";
import { I32Array, newI32Array, newU8Array, U8Array } from "../platform/memory";
import { Choice, Pools } from "./choice";
import { Draw, NO_CLASS, standingOf } from "./draw";

/**
 * Student-proposing deferred acceptance (Gale and Shapley 1962), with reserved seats as in Hafalir, Yenmez and
 * Yildirim (2013).
 *
 * 1. A student without a seat applies to the next school on their list.
 * 2. The school holds its best applicants so far, and rejects the weakest if it has too many.
 *
 * With a lottery for each school, `turns` has its turns by application. The other arrays are by entry of the lists.
 * Each is empty where it does not apply: `classOf` without priority, and `isSkipped` where all apply to all their schools.
 */
export function deferredAcceptance(
  draw: Draw,
  pools: Pools,
  classOf: I32Array,
  turns: I32Array,
  applicationOf: I32Array,
  isSkipped: U8Array,
): void {
  const choice = new Choice(pools);
  const bySchool = turns.length > 0;
  const turnOf = bySchool ? turns : draw.findTurns();
  const twins = draw.mayOverfill ? new RejectedTwins(draw) : null;
  // The order of starting does not change the result. In the lottery's, few lose a seat again.
  for (let turn = 0; turn < draw.students; turn++) {
    let student = draw.order[turn];
    while (student !== NONE) {
      const entry = draw.entryOf(student);
      const school: i32 = draw.listSchool[entry];
      if (isSkipped.length > 0 && isSkipped[entry] !== 0) {
        draw.positions[student]++;
        continue;
      }
      if (school === draw.schools) student = NONE;
      else {
        const standing = standingOf(
          classOf.length === 0 ? NO_CLASS : classOf[entry],
          turnOf[bySchool ? applicationOf[entry] : student],
        );
        student = choice.apply(school, student, standing);
      }
      if (twins !== null) student = twins.nextAfter(student);
      if (student !== NONE) draw.positions[student]++;
    }
  }
  for (let school = 0; school < draw.schools; school++)
    draw.lastAdmitted[school] = choice.weakestAt(school);
}

/** A rejected twin stays, above the school's capacity, as long as it holds another of the set. */
class RejectedTwins {
  private readonly isRejected: U8Array;
  private readonly moving: I32Array;
  private count: i32 = 0;

  constructor(private readonly draw: Draw) {
    this.isRejected = newU8Array(draw.students);
    this.moving = newI32Array(draw.students);
  }

  /** Takes a rejected student or `NONE`, and gives one who goes on to their next school, or `NONE`. */
  nextAfter(rejected: i32): i32 {
    if (rejected !== NONE) this.reject(rejected);
    return this.count === 0 ? NONE : this.moving[--this.count];
  }

  private reject(student: i32): void {
    const draw = this.draw;
    this.isRejected[student] = 1;
    for (let twin = draw.twinAfter(student); twin !== student; twin = draw.twinAfter(twin))
      if (this.isRejected[twin] === 0) return;
    for (let twin = student; this.isRejected[twin] !== 0; twin = draw.twinAfter(twin)) {
      this.isRejected[twin] = 0;
      this.moving[this.count++] = twin;
    }
  }
}
