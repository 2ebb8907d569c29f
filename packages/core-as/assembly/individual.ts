import { countSeat, hasLimits, hasSeatFor } from "./limits";
import { costAt, schoolAt } from "./lists";
import { inline } from "./platform/builtins";
import {
  copyArray,
  I32Array,
  newI32Array,
  newU8Array,
  U8Array,
  unallocated,
  VECTOR_BYTES,
  Vectors,
  vectorsOf,
} from "./platform/memory";
import { State } from "./state";
import { addWishesOfMove, floorFault, hasWishes } from "./wishes";

/** One allocation, with what is kept up to date beside it move by move. */
export class Individual {
  /** Each student's position in their own list. */
  readonly genome: U8Array;
  readonly genomeVectors: Vectors;
  /** By school and lastly for "unplaced", with room for a whole vector from any school on. */
  readonly freeSeats: I32Array;
  /** By school and then by group, how many students. */
  readonly groupLoad: I32Array;
  cost: f64 = 0;
  /** As in the scores, but without overflow, which `freeSeats` shows. */
  faults: f64 = 0;
  /** With limits: the free seats by institution, the students by quota, and by school what its quotas lack. */
  sharedSeats: I32Array = unallocated<I32Array>();
  quotaLoad: I32Array = unallocated<I32Array>();
  quotaLack: I32Array = unallocated<I32Array>();
  /** The students by whom capacities and limits are missed. Counted only where there are limits. */
  breaches: i32 = 0;

  constructor(state: State) {
    const genome = newU8Array(padToVectors(state.studentCount));
    this.genome = genome;
    this.genomeVectors = vectorsOf(genome);
    this.freeSeats = newI32Array(state.schoolCount + (VECTOR_BYTES >> 2));
    this.groupLoad = newI32Array(state.schoolCount * state.groupCount);
    if (hasLimits(state)) {
      this.sharedSeats = newI32Array(state.limits.institutions);
      this.quotaLoad = newI32Array(state.limits.quotas);
      this.quotaLack = newI32Array(state.limits.schools);
    }
  }

  copyFrom(state: State, other: Individual): void {
    copyArray(this.genome, other.genome);
    copyArray(this.freeSeats, other.freeSeats);
    if (other.groupLoad.length > 0) copyArray(this.groupLoad, other.groupLoad);
    this.cost = other.cost;
    this.faults = other.faults;
    if (!hasLimits(state)) return;
    copyArray(this.sharedSeats, other.sharedSeats);
    copyArray(this.quotaLoad, other.quotaLoad);
    copyArray(this.quotaLack, other.quotaLack);
    this.breaches = other.breaches;
  }

  /** The part of a move that concerns the student alone: their gene, the cost of their rank, and their floor. */
  @inline
  setPosition(state: State, student: i32, position: i32): void {
    const oldPosition: i32 = this.genome[student];
    const unplaced: i32 = state.listLength[student];
    const floor: i32 = state.floor[student];
    if (oldPosition !== unplaced) this.cost -= costAt(state, student, oldPosition);
    if (position !== unplaced) this.cost += costAt(state, student, position);
    if (oldPosition > floor) this.faults -= floorFault(state, student);
    if (position > floor) this.faults += floorFault(state, student);
    this.genome[student] = position as u8;
  }
}

export function padToVectors(bytes: i32): i32 {
  return (bytes + VECTOR_BYTES - 1) & -VECTOR_BYTES;
}

export function schoolOf(state: State, child: Individual, student: i32): i32 {
  return schoolAt(state, student, child.genome[student]);
}

/** Moves a student to a position in their list, whether or not that school has a seat. */
export function move(state: State, child: Individual, student: i32, position: i32): void {
  const oldPosition: i32 = child.genome[student];
  const from = schoolAt(state, student, oldPosition);
  const to = schoolAt(state, student, position);
  if (hasLimits(state)) {
    countSeat(state, child, student, oldPosition, -1);
    countSeat(state, child, student, position, 1);
  } else {
    child.freeSeats[from]++;
    child.freeSeats[to]--;
  }
  if (hasWishes(state) && from !== to) addWishesOfMove(state, child, student, from, to);
  child.setPosition(state, student, position);
}

/** The student's best position with a free seat; "unplaced" always has one. */
export function bestFreePosition(state: State, child: Individual, student: i32): i32 {
  const start = state.listStart[student];
  let entry = start;
  while (hasLimits(state) && !hasSeatFor(state, child, state.listSchool[entry], state.schoolCount))
    entry++;
  while (child.freeSeats[state.listSchool[entry]] <= 0) entry++;
  return entry - start;
}
