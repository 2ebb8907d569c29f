import { copyArray, padToVectors, VECTOR_BYTES } from "./memory";
import {
  floor,
  groupCount,
  hasWishes,
  listLength,
  listSchool,
  listStart,
  positionCost,
  schoolAt,
  schoolCount,
  studentCount,
} from "./state";
import { addWishesOfMove, floorFault } from "./wishes";

/** One allocation, with what is kept up to date beside it move by move. */
export class Individual {
  /** Each student's position in their own list. */
  readonly genome: StaticArray<u8> = new StaticArray<u8>(padToVectors(studentCount));
  readonly freeSeats: StaticArray<i32> = new StaticArray<i32>(schoolCount + VECTOR_BYTES / 4);
  /** By school and then by group, how many students. */
  readonly groupLoad: StaticArray<i32> = new StaticArray<i32>(schoolCount * groupCount);
  cost: f64 = 0;
  /** As in the scores, but without overflow, which `freeSeats` shows. */
  faults: f64 = 0;

  copyFrom(other: Individual): void {
    copyArray(this.genome, other.genome);
    copyArray(this.freeSeats, other.freeSeats);
    if (groupCount > 0) copyArray(this.groupLoad, other.groupLoad);
    this.cost = other.cost;
    this.faults = other.faults;
  }
}

export function schoolOf(child: Individual, student: i32): i32 {
  return schoolAt(student, child.genome[student]);
}

/** Moves a student to a position in their list, whether or not that school has a seat. */
export function move(child: Individual, student: i32, position: i32): void {
  const oldPosition = i32(child.genome[student]);
  const unplaced = i32(listLength[student]);
  const from = schoolAt(student, oldPosition);
  const to = schoolAt(student, position);
  child.freeSeats[from]++;
  child.freeSeats[to]--;
  if (oldPosition !== unplaced) child.cost -= positionCost[oldPosition];
  if (position !== unplaced) child.cost += positionCost[position];
  if (oldPosition > i32(floor[student])) child.faults -= floorFault(student);
  if (position > i32(floor[student])) child.faults += floorFault(student);
  if (hasWishes && from !== to) addWishesOfMove(child, student, from, to);
  child.genome[student] = u8(position);
}

/** The student's best position with a free seat; "unplaced" always has one. */
export function bestFreePosition(child: Individual, student: i32): i32 {
  const start = listStart[student];
  let entry = start;
  while (child.freeSeats[listSchool[entry]] <= 0) entry++;
  return entry - start;
}
