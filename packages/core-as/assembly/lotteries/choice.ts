// Whom a school takes. This is the one place where that is decided: the engine's `choose` runs it too.
import { NONE } from "../constants";
import { I32Array, newI32Array } from "../platform/memory";
import { isClaim } from "./draw";
import { Queues, singleQueue } from "./queues";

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
 * fewer, so the order in which they come does not matter (Hatfield and Milgrom 2005).
 */
export class Choice {
  /** By pool. */
  readonly held: Queues;
  private readonly institutionLoad: I32Array;
  /** By reserved pool, the students of its group in any pool of the school. */
  private readonly ofGroup: I32Array;
  private spare: Queues | null = null;

  constructor(private readonly pools: Pools) {
    this.held = new Queues(pools.roomStart);
    this.institutionLoad = newI32Array(pools.institutionSeats.length);
    this.ofGroup = newI32Array(pools.seats.length);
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
    if (rejected === student) return student;
    this.count(school, student, 1);
    if (rejected !== NONE) return this.count(school, rejected, -1);
    if (isFull) return this.dismiss(school, false);
    const institution = pools.institutionOf[school];
    const isOver =
      institution !== NONE &&
      this.institutionLoad[institution] > pools.institutionSeats[institution];
    return isOver ? this.dismiss(school, true) : NONE;
  }

  /** The weakest student whom a school holds, or `NONE`. */
  weakestAt(school: i32): i32 {
    const held = this.held;
    let weakest = this.pools.firstPool[school];
    for (let pool = weakest + 1; pool < this.pools.firstPool[school + 1]; pool++)
      if (held.highestKey(pool) > held.highestKey(weakest)) weakest = pool;
    return held.size[weakest] === 0 ? NONE : held.highest(weakest);
  }

  clear(school: i32): void {
    const held = this.held;
    for (let pool = this.pools.firstPool[school]; pool < this.pools.firstPool[school + 1]; pool++) {
      for (let place = 0; place < held.size[pool]; place++)
        this.count(school, held.studentAt(pool, place), -1);
      held.clear(pool);
    }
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

  /** Rejects the student who has the least hold on a seat of the school, or of its whole institution. */
  private dismiss(school: i32, inInstitution: bool): i32 {
    const pools = this.pools;
    const held = this.held;
    let least: f64 = -1;
    let student = NONE;
    let ownSchool = school;
    let department = school;
    do {
      for (let pool = pools.firstPool[department]; pool < pools.firstPool[department + 1]; pool++) {
        if (held.size[pool] === 0) continue;
        // Only in open seats that are filled first may students have different grounds.
        const places = inInstitution && this.isOpenFirst(department, pool) ? held.size[pool] : 1;
        for (let place = 0; place < places; place++) {
          const ground = this.groundOf(department, pool, place, inInstitution);
          const weakness = (ground as f64) * GROUND + held.keyAt(pool, place);
          if (weakness < least) continue;
          least = weakness;
          student = held.studentAt(pool, place);
          ownSchool = department;
        }
      }
      if (inInstitution) department = pools.nextDepartment[department];
    } while (department !== school);
    this.remove(ownSchool, student);
    return this.count(ownSchool, student, -1);
  }

  /**
   * The lower is kept longer. A school keeps claims, and then its pools in their order. An institution keeps claims,
   * as many of each group as have seats reserved, and then the others.
   */
  private groundOf(school: i32, pool: i32, place: i32, inInstitution: bool): i32 {
    const pools = this.pools;
    if (isClaim(this.held.keyAt(pool, place))) return 0;
    if (pool === pools.firstPool[school + 1] - 1) return 3;
    if (!inInstitution) return pools.group[pool] === NONE ? 1 : 2;
    const reserve = this.reserveOf(school, this.held.studentAt(pool, place));
    return reserve !== NONE && this.ofGroup[reserve] <= pools.seats[reserve] ? 2 : 3;
  }

  private isOpenFirst(school: i32, pool: i32): bool {
    return this.pools.group[pool] === NONE && pool < this.pools.firstPool[school + 1] - 1;
  }

  private reserveOf(school: i32, student: i32): i32 {
    const pools = this.pools;
    for (let pool = pools.firstPool[school]; pool < pools.firstPool[school + 1] - 1; pool++)
      if (pools.group[pool] !== NONE && pools.group[pool] === pools.groupOf[student]) return pool;
    return NONE;
  }

  private remove(school: i32, student: i32): void {
    const held = this.held;
    const first = this.pools.firstPool[school];
    const last = this.pools.firstPool[school + 1] - 1;
    if (held.size[last] > 0 && held.highest(last) === student) {
      held.removeHighest(last);
      return;
    }
    // A seat in an earlier pool may pass to someone in a later one, so the others are offered anew.
    if (this.spare === null) this.spare = singleQueue(this.pools.groupOf.length);
    const others = this.spare as Queues;
    others.clear(0);
    for (let pool = first; pool <= last; pool++) {
      for (let place = 0; place < held.size[pool]; place++)
        if (held.studentAt(pool, place) !== student)
          others.add(0, held.keyAt(pool, place), held.studentAt(pool, place));
      held.clear(pool);
    }
    for (let place = 0; place < others.size[0]; place++)
      this.offer(school, others.studentAt(0, place), others.keyAt(0, place), false);
  }

  /** Gives the student. */
  private count(school: i32, student: i32, change: i32): i32 {
    const institution = this.pools.institutionOf[school];
    if (institution === NONE) return student;
    this.institutionLoad[institution] += change;
    const reserve = this.reserveOf(school, student);
    if (reserve !== NONE) this.ofGroup[reserve] += change;
    return student;
  }
}
