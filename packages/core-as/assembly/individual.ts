import { schoolAt } from "./lists";
import {
  copyArray,
  I32Array,
  newI32Array,
  newU8Array,
  U8Array,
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

  constructor(state: State) {
    const genome = newU8Array(padToVectors(state.studentCount));
    this.genome = genome;
    this.genomeVectors = vectorsOf(genome);
    this.freeSeats = newI32Array(state.schoolCount + (VECTOR_BYTES >> 2));
    this.groupLoad = newI32Array(state.schoolCount * state.groupCount);
  }

  copyFrom(other: Individual): void {
    copyArray(this.genome, other.genome);
    copyArray(this.freeSeats, other.freeSeats);
    if (other.groupLoad.length > 0) copyArray(this.groupLoad, other.groupLoad);
    this.cost = other.cost;
    this.faults = other.faults;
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
  const unplaced: i32 = state.listLength[student];
  const from = schoolAt(state, student, oldPosition);
  const to = schoolAt(state, student, position);
  child.freeSeats[from]++;
  child.freeSeats[to]--;
  if (oldPosition !== unplaced) child.cost -= state.positionCost[oldPosition];
  if (position !== unplaced) child.cost += state.positionCost[position];
  if (oldPosition > (state.floor[student] as i32)) child.faults -= floorFault(state, student);
  if (position > (state.floor[student] as i32)) child.faults += floorFault(state, student);
  if (hasWishes(state) && from !== to) addWishesOfMove(state, child, student, from, to);
  child.genome[student] = position as u8;
}

/** The student's best position with a free seat; "unplaced" always has one. */
export function bestFreePosition(state: State, child: Individual, student: i32): i32 {
  const start = state.listStart[student];
  let entry = start;
  while (child.freeSeats[state.listSchool[entry]] <= 0) entry++;
  return entry - start;
}
