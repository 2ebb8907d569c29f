import { NO_GROUP } from "../constants";
import { Individual } from "../data/individual";
import { State } from "../data/state";
import { hasLimits } from "../features";
import { schoolAt, schoolOf, weightAt } from "../lists";
import {
  beginTrial,
  hasRoomForMoves,
  keepUnlessWorse,
  moveWithTwins,
  originOf,
  trialLoss,
  undoTo,
} from "../trial";
import { balanceChange, isTwin, lastPosition } from "../wishes";
import { displaceSets, lossAtBoundPrices } from "./displace";
import { mend } from "./mend";
import { drainOverflow, fillVacancy } from "./repair";

/** No more friends join a regrouping that has moved this many students. */
const MOST_MOVERS = 64;
/** How far above break-even, by the prices, a regrouping may be before it is repaired. */
const REGROUP_SLACK = 0.25;
const BOUND_SLACK = 1;
/** One in so many regroupings ignores the prices, and moves a few more students at random. */
const EXPLORE_ONE_IN = 32;

/**
 * Moves a student with their twins and friends: to one school, or each to the school that suits them
 * best at its price. Chains then empty the schools that overflow and fill the seats left behind.
 * All of it is taken back if the child got worse.
 */
export function regroup(state: State, child: Individual, student: i32): void {
  const exploring = state.random.below(EXPLORE_ONE_IN) === 0;
  beginTrial(state, child, true);
  if (exploring || isTwin(state, student) || state.random.below(2) === 0)
    gather(state, child, student);
  else scatter(state, child, student);
  while (exploring && state.trial.length < MOST_MOVERS && state.random.below(2) === 0) {
    const other = state.random.below(state.studentCount);
    moveWithTwins(state, child, other, drawSchool(state, other));
  }
  if (state.trial.length === 0) return;
  if (state.displacesSets) displaceSets(state, child);

  const promising =
    exploring ||
    (state.displacesSets &&
      lossAtBoundPrices(state, child) <= (BOUND_SLACK + state.heat) * state.costStep) ||
    trialLoss(state, child) + seatsTaken(state, child) <=
      (REGROUP_SLACK + state.heat) * state.costStep;
  if (promising && repair(state, child)) keepUnlessWorse(state, child);
  else undoTo(state, child, 0);
}

function gather(state: State, child: Individual, student: i32): void {
  const school = drawSchool(state, student);
  moveWithTwins(state, child, student, school);
  if (school >= state.nowhere || schoolOf(state, child, student) !== school) return;
  for (
    let friend = state.nextFriend[student];
    friend !== student;
    friend = state.nextFriend[friend]
  ) {
    // In a larger set it can pay to leave someone out.
    const leftOut =
      state.nextFriend[state.nextFriend[student]] !== student && state.random.below(4) === 0;
    if (!leftOut && state.trial.length < MOST_MOVERS) moveWithTwins(state, child, friend, school);
  }
}

function scatter(state: State, child: Individual, student: i32): void {
  let friend = student;
  do {
    if (!isTwin(state, friend))
      moveWithTwins(state, child, friend, cheapestSchool(state, child, friend));
    friend = state.nextFriend[friend];
  } while (friend !== student && state.trial.length < MOST_MOVERS);
}

function drawSchool(state: State, student: i32): i32 {
  return schoolAt(state, student, state.random.below(lastPosition(state, student) + 1));
}

function cheapestSchool(state: State, child: Individual, student: i32): i32 {
  const own = schoolOf(state, child, student);
  const ownGroup: i32 = state.group[student];
  const leaving = balanceChange(state, child, own, NO_GROUP, ownGroup);
  let best = own;
  let bestValue = weightAt(state, student, child.genome[student]) + state.price[own];
  for (let position = 0; position <= (state.floor[student] as i32); position++) {
    const school = schoolAt(state, student, position);
    let value = weightAt(state, student, position) + leaving;
    if (value - state.balanceWeight >= bestValue) break;
    if (school === own) continue;
    value +=
      child.freeSeats[school] > 0
        ? balanceChange(state, child, school, ownGroup, NO_GROUP)
        : state.price[school];
    if (value < bestValue) {
      best = school;
      bestValue = value;
    }
  }
  return best;
}

/** The price of the seats that the trial took, less that of those it left. */
function seatsTaken(state: State, child: Individual): f64 {
  const trial = state.trial;
  let total: f64 = 0;
  for (let index = 0; index < trial.length; index++) {
    const target = trial.target[index];
    if (child.freeSeats[target] < 0) total += state.price[target];
    total -= state.price[originOf(state, index)];
  }
  return total;
}

function repair(state: State, child: Individual): bool {
  const trial = state.trial;
  const movers = trial.length;
  for (let index = 0; index < movers; index++) {
    const school = trial.target[index];
    if (child.freeSeats[school] < 0 && !drainOverflow(state, child, school)) return false;
  }
  if (hasLimits(state) && !mend(state, child)) return false;
  for (let index = 0; index < movers && (!hasLimits(state) || hasRoomForMoves(state)); index++) {
    fillVacancy(state, child, originOf(state, index));
  }
  return true;
}
