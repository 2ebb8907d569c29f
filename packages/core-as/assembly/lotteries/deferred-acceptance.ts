import { NONE } from "../constants";
import { oneIf } from "../platform/builtins";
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
  applicationOf: I32Array,
  turns: I32Array,
  isSkipped: U8Array,
): void {
  const choice = new Choice(pools);
  const bySchool = turns.length > 0;
  const turnOf = bySchool ? turns : draw.findTurns();
  const twins = draw.mayOverfill ? new RejectedTwins(draw) : null;
  const order = strongestFirst(draw, classOf);
  const listStart = draw.listStart;
  const listSchool = draw.listSchool;
  const positions = draw.positions;
  const schools = draw.schools;
  const hasClasses = classOf.length > 0;
  const skips = isSkipped.length > 0;
  for (let turn = 0; turn < positions.length; turn++) {
    for (let student = order[turn]; ; positions[student]++) {
      const entry = listStart[student] + (positions[student] as i32);
      if (skips && isSkipped[entry] !== 0) continue;
      const school: i32 = listSchool[entry];
      const own = turnOf[bySchool ? applicationOf[entry] : student];
      const standing = standingOf(hasClasses ? classOf[entry] : NO_CLASS, own);
      student = school === schools ? NONE : choice.apply(school, student, standing);
      if (twins !== null) student = twins.nextAfter(student);
      if (student === NONE) break;
    }
  }
  for (let school = 0; school < draw.schools; school++)
    draw.lastAdmitted[school] = choice.weakestAt(school);
}

/**
 * The order of starting does not change the result. If those with priority at their first choice come first, and then
 * the others in the lottery's order, few lose a seat again.
 */
function strongestFirst(draw: Draw, classOf: I32Array): I32Array {
  if (classOf.length === 0) return draw.order;
  const isHolder = newU8Array(draw.students);
  const order = newI32Array(draw.students + 1);
  let count = 0;
  for (let student = 0; student < draw.students; student++) {
    const holds = oneIf(classOf[draw.listStart[student]] !== NO_CLASS);
    isHolder[student] = holds as u8;
    order[count] = student;
    count += holds;
  }
  for (let turn = 0; turn < draw.students; turn++) {
    order[count] = draw.order[turn];
    count += 1 - (isHolder[order[count]] as i32);
  }
  return order;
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
