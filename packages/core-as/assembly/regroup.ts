import { Individual, schoolOf } from "./individual";
import { NONE } from "./memory";
import { Random } from "./random";
import { drainOverflow, fillVacancy } from "./repair";
import {
  balanceWeight,
  capacity,
  costStep,
  floor,
  group,
  listLength,
  NO_GROUP,
  nextFriend,
  nextTwin,
  nowhere,
  positionOf,
  price,
  schoolAt,
  studentCount,
  weightAt,
} from "./state";
import { beginTrial, keepUnlessWorse, trial, trialLoss, tryMove, undoTo } from "./trial";
import { balanceChange, isTwin } from "./wishes";

/** No more friends join a regrouping that has moved this many students. */
const MOST_MOVERS = 64;
/** How far above break-even, by the prices, a regrouping may be before it is repaired. */
const REGROUP_SLACK = 0.25;
/** One in so many regroupings ignores the prices, and moves a few more students at random. */
const EXPLORE_ONE_IN = 32;

/**
 * Moves a student with their twins and friends: to one school, or each to the school that suits them
 * best at its price. Chains then empty the schools that overflow and fill the seats left behind.
 * All of it is taken back if the child got worse.
 */
export function regroup(child: Individual, student: i32): void {
  const exploring = Random.below(EXPLORE_ONE_IN) === 0;
  beginTrial(child, true);
  if (exploring || isTwin(student) || Random.below(2) === 0) gather(child, student);
  else scatter(child, student);
  while (exploring && trial.length < MOST_MOVERS && Random.below(2) === 0) {
    const other = Random.below(studentCount);
    moveWithTwins(child, other, drawSchool(other));
  }
  if (trial.length === 0) return;

  const promising = exploring || trialLoss(child) + seatsTaken(child) <= REGROUP_SLACK * costStep;
  if (promising && repair(child)) keepUnlessWorse(child);
  else undoTo(child, 0);
}

function gather(child: Individual, student: i32): void {
  const school = drawSchool(student);
  moveWithTwins(child, student, school);
  if (school >= nowhere || schoolOf(child, student) !== school) return;
  for (let friend = nextFriend[student]; friend !== student; friend = nextFriend[friend]) {
    // In a larger set it can pay to leave someone out.
    const leftOut = nextFriend[nextFriend[student]] !== student && Random.below(4) === 0;
    if (!leftOut && trial.length < MOST_MOVERS) moveWithTwins(child, friend, school);
  }
}

function scatter(child: Individual, student: i32): void {
  let friend = student;
  do {
    if (!isTwin(friend)) moveWithTwins(child, friend, cheapestSchool(child, friend));
    friend = nextFriend[friend];
  } while (friend !== student && trial.length < MOST_MOVERS);
}

function drawSchool(student: i32): i32 {
  const last = i32(isTwin(student) ? listLength[student] : floor[student]);
  return schoolAt(student, Random.below(last + 1));
}

function cheapestSchool(child: Individual, student: i32): i32 {
  const own = schoolOf(child, student);
  const ownGroup = i32(group[student]);
  const leaving = balanceChange(child, own, NO_GROUP, ownGroup);
  let best = own;
  let bestValue = weightAt(student, child.genome[student]) + price[own];
  for (let position = 0; position <= i32(floor[student]); position++) {
    const school = schoolAt(student, position);
    let value = weightAt(student, position) + leaving;
    if (value - balanceWeight >= bestValue) break;
    if (school === own) continue;
    value +=
      child.freeSeats[school] > 0
        ? balanceChange(child, school, ownGroup, NO_GROUP)
        : price[school];
    if (value < bestValue) {
      best = school;
      bestValue = value;
    }
  }
  return best;
}

/** Does nothing unless all of them list the school. */
function moveWithTwins(child: Individual, student: i32, school: i32): void {
  if (schoolOf(child, student) === school || capacity[school] === 0) return;
  const lengthBefore = trial.length;
  let twin = student;
  do {
    const position = positionOf(twin, school);
    if (position === NONE) {
      undoTo(child, lengthBefore);
      return;
    }
    tryMove(child, twin, position);
    twin = nextTwin[twin];
  } while (twin !== student);
}

/** The price of the seats that the trial took, less that of those it left. */
function seatsTaken(child: Individual): f64 {
  let total: f64 = 0;
  for (let index = 0; index < trial.length; index++) {
    const target = trial.target[index];
    if (child.freeSeats[target] < 0) total += price[target];
    total -= price[schoolAt(trial.student[index], trial.oldPosition[index])];
  }
  return total;
}

function repair(child: Individual): bool {
  const movers = trial.length;
  for (let index = 0; index < movers; index++) {
    const school = trial.target[index];
    if (child.freeSeats[school] < 0 && !drainOverflow(child, school)) return false;
  }
  for (let index = 0; index < movers; index++) {
    fillVacancy(child, schoolAt(trial.student[index], trial.oldPosition[index]));
  }
  return true;
}
