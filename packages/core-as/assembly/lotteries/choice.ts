// Whom a school takes. This is the one place where that is decided: the engine's `choose` runs it too.
import { NONE } from "../constants";
import { I32Array, newI32Array } from "../platform/memory";
import { isClaim } from "./draw";
import { Queues } from "./queues";

/** Above any standing, so that the ground on which a student is held counts first. */
const GROUND: f64 = 281474976710656;

/** The engine's `Pools`, which says what each array holds. */
export class Pools {
  /** By school, the next in the ring of its institution's departments. */
  readonly nextDepartment: I32Array;

  constructor(
    readonly capacity: I32Array,
    readonly firstPool: I32Array,
    readonly seats: I32Array,
    readonly group: I32Array,
    readonly roomStart: I32Array,
    readonly groupOf: I32Array,
    readonly institutionOf: I32Array,
    readonly institutionSeats: I32Array,
  ) {
    const next = newI32Array(institutionOf.length);
    const first = newI32Array(institutionSeats.length).fill(NONE);
    for (let school = 0; school < next.length; school++) {
      const institution = institutionOf[school];
      if (institution === NONE) continue;
      if (first[institution] === NONE) first[institution] = school;
      next[school] = first[institution] === school ? school : next[first[institution]];
      next[first[institution]] = school;
    }
    this.nextDepartment = next;
  }
}

/**
 * The applicants whom the schools hold. Each falls through their school's pools until one keeps them, and may push
 * its weakest on to the next. More applicants never make a school take someone whom it would have refused, or take
 * fewer, so the order in which they come does not matter (Hatfield and Milgrom 2005). A department of an institution
 * must have no open pool before its reserved ones.
 */
export class Choice {
  /** By pool. */
  readonly held: Queues;
  private readonly institutionLoad: I32Array;

  constructor(private readonly pools: Pools) {
    this.held = new Queues(pools.roomStart);
    this.institutionLoad = newI32Array(pools.institutionSeats.length);
  }

  /** Gives the student whom the school or its institution now rejects, or `NONE`. */
  apply(school: i32, student: i32, standing: f64): i32 {
    const pools = this.pools;
    const held = this.held;
    const pool = pools.firstPool[school];
    if (pools.firstPool[school + 1] > pool + 1 || pools.institutionOf[school] !== NONE)
      return this.applyAmongPools(school, student, standing);
    // What that comes to where all seats are open.
    if (held.size[pool] >= pools.capacity[school])
      return standing > held.highestKey(pool)
        ? student
        : held.replaceHighest(pool, standing, student);
    held.add(pool, standing, student);
    return NONE;
  }

  private applyAmongPools(school: i32, student: i32, standing: f64): i32 {
    const pools = this.pools;
    let load = 0;
    for (let pool = pools.firstPool[school]; pool < pools.firstPool[school + 1]; pool++)
      load += this.held.size[pool];
    const isFull = load >= pools.capacity[school];
    const rejected = this.offer(school, student, standing, isFull);
    if (rejected !== NONE) return rejected;
    if (isFull) return this.dismiss(school, false);
    const institution = pools.institutionOf[school];
    if (institution === NONE) return NONE;
    if (this.institutionLoad[institution] === pools.institutionSeats[institution])
      return this.dismiss(school, true);
    this.institutionLoad[institution]++;
    return NONE;
  }

  /** The weakest student whom a school holds, or `NONE`. */
  weakestAt(school: i32): i32 {
    const held = this.held;
    let weakest = this.pools.firstPool[school];
    for (let pool = weakest + 1; pool < this.pools.firstPool[school + 1]; pool++)
      if (held.highestKey(pool) > held.highestKey(weakest)) weakest = pool;
    return held.size[weakest] === 0 ? NONE : held.highest(weakest);
  }

  /** Call it for all departments of an institution together. */
  clear(school: i32): void {
    const pools = this.pools;
    for (let pool = pools.firstPool[school]; pool < pools.firstPool[school + 1]; pool++)
      this.held.clear(pool);
    if (pools.institutionOf[school] !== NONE) this.institutionLoad[pools.institutionOf[school]] = 0;
  }

  /** Gives the student who falls out of the last pool of a full school, or `NONE`. A claim never does. */
  private offer(school: i32, applicant: i32, own: f64, isFull: bool): i32 {
    const pools = this.pools;
    const held = this.held;
    const last = pools.firstPool[school + 1] - 1;
    let student = applicant;
    let standing = own;
    for (let pool = pools.firstPool[school]; pool <= last; pool++) {
      if (pools.group[pool] !== NONE && pools.group[pool] !== pools.groupOf[student]) continue;
      const hasRoom =
        pool < last
          ? held.size[pool] < pools.seats[pool]
          : !isFull || (isClaim(standing) && isClaim(held.highestKey(pool)));
      if (hasRoom) {
        held.add(pool, standing, student);
        return NONE;
      }
      const weakest = held.highestKey(pool);
      if (standing > weakest) continue;
      student = held.replaceHighest(pool, standing, student);
      standing = weakest;
    }
    return student;
  }

  /**
   * Rejects the student who has the least hold on a seat of the school, or of its whole institution. Claims are kept
   * longest, then open seats that were filled first, then reserved seats.
   */
  private dismiss(school: i32, inInstitution: bool): i32 {
    const pools = this.pools;
    let weakest = NONE;
    let least: f64 = -1;
    let department = school;
    do {
      const last = pools.firstPool[department + 1] - 1;
      for (let pool = pools.firstPool[department]; pool <= last; pool++) {
        const standing = this.held.highestKey(pool);
        const ground: f64 = pool === last ? 3 : pools.group[pool] === NONE ? 1 : 2;
        const weakness = isClaim(standing) ? standing : ground * GROUND + standing;
        if (weakness < least) continue;
        least = weakness;
        weakest = pool;
      }
      if (inInstitution) department = pools.nextDepartment[department];
    } while (department !== school);
    return this.held.removeHighest(weakest);
  }
}
