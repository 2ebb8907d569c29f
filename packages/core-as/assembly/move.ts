import { Individual } from "./data/individual";
import { State } from "./data/state";
import { hasLimits, hasWishes } from "./features";
import { countSeat, hasSeat } from "./limits";
import { costAt, schoolAt } from "./lists";
import { addWishesOfMove, floorFault } from "./wishes";

/** The part of a move that concerns the student alone: their gene, the cost of their rank, and their floor. */
export function setPosition(state: State, child: Individual, student: i32, position: i32): void {
  const oldPosition: i32 = child.genome[student];
  const unplaced: i32 = state.listLength[student];
  const floor: i32 = state.floor[student];
  if (oldPosition !== unplaced) child.cost -= costAt(state, student, oldPosition);
  if (position !== unplaced) child.cost += costAt(state, student, position);
  if (oldPosition > floor) child.faults -= floorFault(state, student);
  if (position > floor) child.faults += floorFault(state, student);
  child.genome[student] = position as u8;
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
  setPosition(state, child, student, position);
}

/** The student's best position with a free seat; "unplaced" always has one. */
export function bestFreePosition(state: State, child: Individual, student: i32): i32 {
  const start = state.listStart[student];
  let entry = start;
  while (!hasSeat(state, child, state.listSchool[entry], state.schoolCount)) entry++;
  return entry - start;
}
