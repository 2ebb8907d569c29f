import { Individual, move, schoolOf } from "./individual";
import { reseat } from "./roster";
import { schoolCount, unplacedCost } from "./state";

/** Room for the most students that a regrouping moves, with a longest chain out and in for each. */
const LONGEST_REGROUPING = 16384;

/** Moves that have been made and can be taken back. With wishes, only that shows the cost. */
export class Trial {
  length: i32 = 0;
  readonly student: StaticArray<i32> = new StaticArray<i32>(schoolCount + LONGEST_REGROUPING);
  readonly oldPosition: StaticArray<i32> = new StaticArray<i32>(schoolCount + LONGEST_REGROUPING);
  readonly target: StaticArray<i32> = new StaticArray<i32>(schoolCount + LONGEST_REGROUPING);
  usesRoster: bool = false;
  faultsBefore: f64 = 0;
  /** The free seats at "unplaced", so more means that more are placed. */
  placedBefore: i32 = 0;
  costBefore: f64 = 0;
}

export let trial = changetype<Trial>(0);

export function prepareTrial(): void {
  trial = new Trial();
}

export function beginTrial(child: Individual, usesRoster: bool): void {
  trial.length = 0;
  trial.usesRoster = usesRoster;
  trial.faultsBefore = child.faults;
  trial.placedBefore = child.freeSeats[schoolCount];
  trial.costBefore = child.cost;
}

export function tryMove(child: Individual, student: i32, position: i32): void {
  trial.student[trial.length] = student;
  trial.oldPosition[trial.length] = child.genome[student];
  shift(child, student, position);
  trial.target[trial.length++] = schoolOf(child, student);
}

/** What the trial has added so far, with the unplaced at their weight and faults far above that. */
export function trialLoss(child: Individual): f64 {
  if (child.faults !== trial.faultsBefore)
    return child.faults > trial.faultsBefore ? Infinity : -Infinity;
  const unseated = trial.placedBefore - child.freeSeats[schoolCount];
  return child.cost - trial.costBefore + unseated * unplacedCost;
}

export function undoTo(child: Individual, length: i32): void {
  while (trial.length > length) {
    trial.length--;
    shift(child, trial.student[trial.length], trial.oldPosition[trial.length]);
  }
}

export function keepUnlessWorse(child: Individual): void {
  if (trialLoss(child) > 0) undoTo(child, 0);
}

function shift(child: Individual, student: i32, position: i32): void {
  if (trial.usesRoster) reseat(child, student, position);
  else move(child, student, position);
}
