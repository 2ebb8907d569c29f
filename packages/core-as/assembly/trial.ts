import { NONE } from "./constants";
import { Individual } from "./data/individual";
import { State } from "./data/state";
import { Trial } from "./data/trial";
import { hasLimits } from "./features";
import { positionOf, schoolAt, schoolOf } from "./lists";
import { move } from "./move";
import { reseat } from "./roster";

/** Room for the most students that a regrouping moves, with a longest chain out and in for each. */
const LONGEST_REGROUPING = 16384;
const ROOM_FOR_ONE_STEP = 256;

export function createTrial(state: State): Trial {
  // Opening or closing a school can move everyone.
  const everyone = hasLimits(state) ? 4 * state.studentCount : 0;
  return new Trial(state.schoolCount + LONGEST_REGROUPING + everyone);
}

/** Whether there is room for the moves of one more chain, or of one more set of twins. */
export function hasRoomForMoves(state: State): bool {
  return state.trial.length + ROOM_FOR_ONE_STEP < state.trial.room;
}

export function beginTrial(state: State, child: Individual, usesRoster: bool): void {
  const trial = state.trial;
  trial.length = 0;
  trial.usesRoster = usesRoster;
  trial.faultsBefore = child.faults;
  trial.placedBefore = child.freeSeats[state.schoolCount];
  trial.costBefore = child.cost;
  trial.breachesBefore = child.breaches;
}

export function tryMove(state: State, child: Individual, student: i32, position: i32): void {
  const trial = state.trial;
  trial.student[trial.length] = student;
  trial.oldPosition[trial.length] = child.genome[student];
  shift(state, child, student, position);
  trial.target[trial.length++] = schoolOf(state, child, student);
}

/** The school that a move of the trial left. */
export function originOf(state: State, index: i32): i32 {
  return schoolAt(state, state.trial.student[index], state.trial.oldPosition[index]);
}

/** What the trial has added so far, with the unplaced at their weight and faults far above that. Limits do not count. */
export function trialLoss(state: State, child: Individual): f64 {
  const trial = state.trial;
  if (child.faults !== trial.faultsBefore)
    return child.faults > trial.faultsBefore ? Infinity : -Infinity;
  const unseated = trial.placedBefore - child.freeSeats[state.schoolCount];
  return child.cost - trial.costBefore + unseated * state.unplacedCost;
}

export function undoTo(state: State, child: Individual, length: i32): void {
  const trial = state.trial;
  while (trial.length > length) {
    trial.length--;
    shift(state, child, trial.student[trial.length], trial.oldPosition[trial.length]);
  }
}

export function keepUnlessWorse(state: State, child: Individual): void {
  const breaches = child.breaches - state.trial.breachesBefore;
  const allowed = state.heat > 0 ? state.heat * state.costStep * state.random.fraction() : 0;
  if (breaches > 0 || (breaches === 0 && trialLoss(state, child) > allowed))
    undoTo(state, child, 0);
}

function shift(state: State, child: Individual, student: i32, position: i32): void {
  if (state.trial.usesRoster) reseat(state, child, student, position);
  else move(state, child, student, position);
}

/** Does nothing unless all of them list the school. */
export function moveWithTwins(state: State, child: Individual, student: i32, school: i32): void {
  if (schoolOf(state, child, student) === school || state.capacity[school] === 0) return;
  const lengthBefore = state.trial.length;
  let twin = student;
  do {
    const position = positionOf(state, twin, school);
    if (position === NONE) {
      undoTo(state, child, lengthBefore);
      return;
    }
    tryMove(state, child, twin, position);
    twin = state.nextTwin[twin];
  } while (twin !== student);
}
