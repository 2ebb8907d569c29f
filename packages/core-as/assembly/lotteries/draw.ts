import { NONE } from "../constants";
import { I32Array, newI32Array, newU8Array, U8Array, U16Array } from "../platform/memory";

/** The class of a student at their fixed or guaranteed school. */
export const CLAIMED: i32 = 0;
/** Weaker than any class that a student can hold. */
export const NO_CLASS: i32 = 0xffffff;
/** More than there can be students. */
const TURNS: f64 = 1048576;

/** A student's place in a school's order as one number: by class, and then by turn. The lower goes first. */
export function standingOf(priorityClass: i32, turn: i32): f64 {
  return (priorityClass as f64) * TURNS + (turn as f64);
}

export function isClaim(standing: f64): bool {
  return standing < standingOf(CLAIMED + 1, 0);
}

/** One draw: the students as the engine's `Market` has them, and the result so far. */
export class Draw {
  readonly students: i32;
  /** Also the number of "unplaced". */
  readonly schools: i32;
  /** By student, the position in their list that they have come to. */
  readonly positions: U8Array;
  /** By school, the student who got its last seat, or `NONE`. */
  readonly lastAdmitted: I32Array;

  constructor(
    readonly capacity: I32Array,
    readonly listStart: I32Array,
    readonly listSchool: U16Array,
    /** The students, luckiest first. */
    readonly order: I32Array,
    /** By student, the next in the ring of twins who stay together. Empty where there are none. */
    readonly nextTwin: I32Array,
    /** Whether one free seat is enough for a whole set of twins. */
    readonly mayOverfill: bool,
  ) {
    this.students = listStart.length - 1;
    this.schools = capacity.length - 1;
    this.positions = newU8Array(listStart.length - 1);
    this.lastAdmitted = newI32Array(capacity.length + 1).fill(NONE);
  }

  entryOf(student: i32): i32 {
    return this.listStart[student] + (this.positions[student] as i32);
  }

  schoolOf(student: i32): i32 {
    return this.listSchool[this.entryOf(student)];
  }

  twinAfter(student: i32): i32 {
    return this.nextTwin.length === 0 ? student : this.nextTwin[student];
  }

  /** By student, their turn in the lottery, from 0. */
  findTurns(): I32Array {
    const order = this.order;
    const turnOf = newI32Array(order.length);
    for (let turn = 0; turn < order.length; turn++) turnOf[order[turn]] = turn;
    return turnOf;
  }
}

/** By school, the students who hold priority there. */
export class Holders {
  constructor(
    /** Where each school's start, and lastly where the last one's end. */
    readonly start: I32Array,
    readonly student: I32Array,
    readonly classOf: I32Array,
  ) {}
}
