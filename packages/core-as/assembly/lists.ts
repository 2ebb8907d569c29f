import { NONE } from "./constants";
import { State } from "./state";

export function schoolAt(state: State, student: i32, position: i32): i32 {
  return state.listSchool[state.listStart[student] + position];
}

/** Where a school is in a student's list, or `NONE`. */
export function positionOf(state: State, student: i32, school: i32): i32 {
  for (let position = 0; position <= (state.listLength[student] as i32); position++) {
    if (schoolAt(state, student, position) === school) return position;
  }
  return NONE;
}

/** What a place weighs in the search, where being unplaced outweighs all ranks. */
export function weightAt(state: State, student: i32, position: i32): f64 {
  return position === state.listLength[student] ? state.unplacedCost : state.positionCost[position];
}
