import { NONE } from "../constants";
import { Individual } from "../data/individual";
import { State } from "../data/state";
import { positionOf, schoolAt, schoolOf } from "../lists";
import { truncate } from "../platform/builtins";
import { fillRoster } from "../roster";
import { beginTrial, tryMove, undoTo } from "../trial";
import { isTwin } from "../wishes";

/**
 * The mutation that Michgelsen (2016) proposes in section 5.2. A student goes to a random other school
 * on their list, and if it is full, one of its students who lists their school takes their seat. It is
 * blind to the cost, but keeps an allocation possible.
 */
export function swapMutation(state: State, child: Individual, rate: f64): void {
  const tries = truncate(rate * state.studentCount + state.random.fraction());
  if (tries > 0) fillRoster(state, child);
  for (let attempt = 0; attempt < tries; attempt++) {
    const student = state.random.below(state.studentCount);
    if (state.listLength[student] === 0) continue;
    const school = schoolAt(state, student, state.random.below(state.listLength[student]));
    if (school === schoolOf(state, child, student)) continue;
    beginTrial(state, child, true);
    let twin = student;
    let swapped = true;
    do {
      swapped = swapInto(state, child, twin, school);
      twin = state.nextTwin[twin];
    } while (swapped && twin !== student);
    if (
      !swapped ||
      child.faults > state.trial.faultsBefore ||
      child.breaches > state.trial.breachesBefore
    )
      undoTo(state, child, 0);
  }
}

function swapInto(state: State, child: Individual, student: i32, school: i32): bool {
  const position = positionOf(state, student, school);
  if (position === NONE) return false;
  if (child.freeSeats[school] <= 0) {
    const own = schoolOf(state, child, student);
    const partner = findPartner(state, school, own);
    if (partner === NONE) return false;
    tryMove(state, child, partner, positionOf(state, partner, own));
  }
  tryMove(state, child, student, position);
  return true;
}

/** A student at one school who may go to another. */
function findPartner(state: State, school: i32, other: i32): i32 {
  const roster = state.roster;
  const size = roster.size[school];
  const offset = size === 0 ? 0 : state.random.below(size);
  for (let index = 0; index < size; index++) {
    const partner = roster.seats[roster.start[school] + ((offset + index) % size)];
    const position = positionOf(state, partner, other);
    if (position !== NONE && position <= (state.floor[partner] as i32) && !isTwin(state, partner))
      return partner;
  }
  return NONE;
}
