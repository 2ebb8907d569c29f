import { NONE } from "./constants";
import { Individual } from "./data/individual";
import { State } from "./data/state";
import { SUPPORTS_WISHES } from "./platform/builtins";

export function schoolAt(state: State, student: i32, position: i32): i32 {
  return state.listSchool[state.listStart[student] + position];
}

export function schoolOf(state: State, child: Individual, student: i32): i32 {
  return schoolAt(state, student, child.genome[student]);
}

/** Where a school is in a student's list, or `NONE`. */
export function positionOf(state: State, student: i32, school: i32): i32 {
  for (let position = 0; position <= (state.listLength[student] as i32); position++) {
    if (schoolAt(state, student, position) === school) return position;
  }
  return NONE;
}

/** Where the costs of the list that starts at an entry are in `positionCost`. */
export function costStart(state: State, listStart: i32): i32 {
  return SUPPORTS_WISHES ? listStart & state.costMask : 0;
}

/** Not for "unplaced". */
export function costAt(state: State, student: i32, position: i32): i32 {
  return state.positionCost[costStart(state, state.listStart[student]) + position];
}

/** What a place weighs in the search, where being unplaced outweighs all ranks. */
export function weightAt(state: State, student: i32, position: i32): f64 {
  return position === state.listLength[student]
    ? state.unplacedCost
    : costAt(state, student, position);
}
