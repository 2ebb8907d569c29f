import { Individual, move, schoolOf } from "./individual";
import { I32Array, newI32Array } from "./platform/memory";
import { reseat } from "./roster";
import { State } from "./state";

/** Room for the most students that a regrouping moves, with a longest chain out and in for each. */
const LONGEST_REGROUPING = 16384;

/** Moves that have been made and can be taken back. With wishes, only that shows the cost. */
export class Trial {
  length: i32 = 0;
  readonly student: I32Array;
  readonly oldPosition: I32Array;
  readonly target: I32Array;
  usesRoster: bool = false;
  faultsBefore: f64 = 0;
  /** The free seats at "unplaced", so more means that more are placed. */
  placedBefore: i32 = 0;
  costBefore: f64 = 0;

  constructor(state: State) {
    this.student = newI32Array(state.schoolCount + LONGEST_REGROUPING);
    this.oldPosition = newI32Array(state.schoolCount + LONGEST_REGROUPING);
    this.target = newI32Array(state.schoolCount + LONGEST_REGROUPING);
  }
}

export function beginTrial(state: State, child: Individual, usesRoster: bool): void {
  const trial = state.trial;
  trial.length = 0;
  trial.usesRoster = usesRoster;
  trial.faultsBefore = child.faults;
  trial.placedBefore = child.freeSeats[state.schoolCount];
  trial.costBefore = child.cost;
}

export function tryMove(state: State, child: Individual, student: i32, position: i32): void {
  const trial = state.trial;
  trial.student[trial.length] = student;
  trial.oldPosition[trial.length] = child.genome[student];
  shift(state, child, student, position);
  trial.target[trial.length++] = schoolOf(state, child, student);
}

/** What the trial has added so far, with the unplaced at their weight and faults far above that. */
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
  if (trialLoss(state, child) > 0) undoTo(state, child, 0);
}

function shift(state: State, child: Individual, student: i32, position: i32): void {
  if (state.trial.usesRoster) reseat(state, child, student, position);
  else move(state, child, student, position);
}
