import { NO_GROUP, NONE } from "../constants";
import { Individual } from "../data/individual";
import { State } from "../data/state";
import { hasLimits, hasWishes, needsTrials } from "../features";
import { hasSeat, isClosed, roomAt, seatValue } from "../limits";
import { costAt, schoolAt, schoolOf, weightAt } from "../lists";
import { truncate } from "../platform/builtins";
import { fillRoster } from "../roster";
import { beginTrial, keepUnlessWorse, tryMove } from "../trial";
import { balanceChange, friendsGain, isTwin } from "../wishes";
import {
  carryOutChain,
  chooseLeaver,
  LONGEST_CHAIN,
  refillCost,
  schoolToLeave,
} from "./chain-search";
import { mend } from "./mend";
import { openAndClose } from "./open-close";
import { regroup } from "./regroup";

/** How far above break-even, by the prices, a chain may be when it starts and when it goes on. */
const START_SLACK = 0.25;
const CHAIN_SLACK = 0.75;
/** One in so many hopeless starts is tried anyway, so that too high a price can fall again. */
const EXPLORE_ONE_IN = 16;
/** Costs are whole numbers, so a closing below this does not raise the cost. */
const BREAK_EVEN = 0.5;

/**
 * Moves a student up their list. If that school is full, one of its students moves on, and so forth,
 * until a free seat or a school already passed closes the chain. Only a closed chain that does not
 * raise the cost is carried out. Chains steer by the schools' prices, and correct them as they pass.
 */
export function chainMutation(state: State, child: Individual, rate: f64): void {
  const tries = truncate(rate * state.studentCount + state.random.fraction());
  fillRoster(state, child);
  for (let school = 0; needsTrials(state) && school < state.schoolCount; school++) {
    const room = hasLimits(state) ? roomAt(state, child, school) : child.freeSeats[school];
    if (room > 1) state.price[school] = 0;
  }
  if (hasLimits(state)) openAndClose(state, child);
  for (let attempt = 0; attempt < tries; attempt++) {
    const student = state.random.below(state.studentCount);
    if (hasWishes(state) && wantsRegrouping(state, student)) {
      regroup(state, child, student);
    } else if (child.genome[student] > 0) {
      const position = chooseMoveUp(state, child, student);
      if (position !== NONE) moveUp(state, child, student, position);
    }
  }
}

function wantsRegrouping(state: State, student: i32): bool {
  if (isTwin(state, student)) return true;
  const hasWish = state.groupCount > 0 || state.nextFriend[student] !== student;
  return state.random.below(hasWish ? 2 : EXPLORE_ONE_IN) === 0;
}

function chooseMoveUp(state: State, child: Individual, student: i32): i32 {
  const start = state.listStart[student];
  const current: i32 = child.genome[student];
  const own: i32 = state.listSchool[start + current];
  let best = NONE;
  let bestValue =
    weightAt(state, student, current) +
    priceOfLeaving(state, child, own) +
    START_SLACK * state.costStep;
  if (hasWishes(state)) bestValue -= friendsGain(state, child, student, own);
  for (let position = 0; position < current; position++) {
    const school: i32 = state.listSchool[start + position];
    if (hasLimits(state) && isClosed(state, child, school)) continue;
    const free = hasSeat(state, child, school, own);
    if (free && !needsTrials(state)) return position;
    let value: f64 = costAt(state, student, position) + (free ? 0 : state.price[school]);
    if (hasWishes(state)) value -= friendsGain(state, child, student, school);
    if (value < bestValue) {
      best = position;
      bestValue = value;
    }
  }
  if (best !== NONE || state.random.below(EXPLORE_ONE_IN) !== 0) return best;
  const explored = state.random.below(current);
  const school: i32 = state.listSchool[start + explored];
  return state.capacity[school] === 0 || (hasLimits(state) && isClosed(state, child, school))
    ? NONE
    : explored;
}

function priceOfLeaving(state: State, child: Individual, school: i32): f64 {
  return hasLimits(state) ? seatValue(state, child, school) : state.price[school];
}

function moveUp(state: State, child: Individual, student: i32, position: i32): void {
  beginTrial(state, child, true);
  if (hasSeat(state, child, schoolAt(state, student, position), schoolOf(state, child, student)))
    tryMove(state, child, student, position);
  else if (findChain(state, child, student, position)) carryOutChain(state, child);
  if (hasLimits(state)) mend(state, child);
  // Two moves of one chain may touch the same friends or limits, which the search does not see.
  if (needsTrials(state)) keepUnlessWorse(state, child);
}

function findChain(state: State, child: Individual, student: i32, position: i32): bool {
  const chain = state.chain;
  const current: i32 = child.genome[student];
  const origin = schoolAt(state, student, current);
  let school = schoolAt(state, student, position);
  let loss: f64 = costAt(state, student, position) - weightAt(state, student, current);
  if (hasWishes(state)) {
    loss += friendsGain(state, child, student, origin) - friendsGain(state, child, student, school);
    loss += balanceChange(state, child, origin, NO_GROUP, state.group[student]);
  }
  chain.open(BREAK_EVEN, true);
  chain.enter(origin);
  chain.leave(student, position, loss);

  // For an unplaced student, trading places with another is no reason to stop looking for a seat.
  const goodEnough: f64 = origin === state.schoolCount ? -1 : 0;
  let tail = 0;
  const originPrice = priceOfLeaving(state, child, origin);
  do {
    const left = schoolToLeave(state, child, school);
    if (left === NONE) break;
    if (
      savedByStartingAt(state, child, chain.length, left) >
      savedByStartingAt(state, child, tail, chain.school[tail])
    )
      tail = chain.length;
    chain.enter(left);
    const onward = chooseLeaver(state, child, left, tail);
    if (hasLimits(state)) state.price[school] = state.price[left];
    school = onward;
  } while (
    school !== NONE &&
    chain.closeCost > goodEnough &&
    chain.length <= LONGEST_CHAIN &&
    chain.costBefore[chain.length] + state.price[school] - originPrice <=
      CHAIN_SLACK * state.costStep
  );
  chain.cutTo(0);
  return chain.closeStudent !== NONE;
}

/** What a path saves by leaving out the steps before one. */
function savedByStartingAt(state: State, child: Individual, step: i32, school: i32): f64 {
  return state.chain.costBefore[step] - (hasLimits(state) ? refillCost(state, child, school) : 0);
}
