import { carryOutChain, chooseLeaver, LONGEST_CHAIN } from "./chain-search";
import { NO_GROUP, NONE } from "./constants";
import { Individual } from "./individual";
import { schoolAt, weightAt } from "./lists";
import { truncate } from "./platform/builtins";
import { regroup } from "./regroup";
import { fillRoster } from "./roster";
import { State } from "./state";
import { beginTrial, keepUnlessWorse, tryMove } from "./trial";
import { balanceChange, friendsGain, hasWishes, isTwin } from "./wishes";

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
  for (let school = 0; hasWishes(state) && school < state.schoolCount; school++) {
    if (child.freeSeats[school] > 1) state.price[school] = 0;
  }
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
    weightAt(state, student, current) + state.price[own] + START_SLACK * state.costStep;
  if (hasWishes(state)) bestValue -= friendsGain(state, child, student, own);
  for (let position = 0; position < current; position++) {
    const school: i32 = state.listSchool[start + position];
    const free = child.freeSeats[school] > 0;
    if (free && !hasWishes(state)) return position;
    let value: f64 = state.positionCost[position] + (free ? 0 : state.price[school]);
    if (hasWishes(state)) value -= friendsGain(state, child, student, school);
    if (value < bestValue) {
      best = position;
      bestValue = value;
    }
  }
  if (best !== NONE || state.random.below(EXPLORE_ONE_IN) !== 0) return best;
  const explored = state.random.below(current);
  return state.capacity[state.listSchool[start + explored]] > 0 ? explored : NONE;
}

function moveUp(state: State, child: Individual, student: i32, position: i32): void {
  beginTrial(state, child, true);
  if (child.freeSeats[schoolAt(state, student, position)] > 0)
    tryMove(state, child, student, position);
  else if (findChain(state, child, student, position)) carryOutChain(state, child);
  // Two moves of one chain may touch the same friends, which the search does not see.
  if (hasWishes(state)) keepUnlessWorse(state, child);
}

function findChain(state: State, child: Individual, student: i32, position: i32): bool {
  const chain = state.chain;
  const current: i32 = child.genome[student];
  const origin = schoolAt(state, student, current);
  let school = schoolAt(state, student, position);
  let loss: f64 = state.positionCost[position] - weightAt(state, student, current);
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
  do {
    if (chain.costBefore[chain.length] > chain.costBefore[tail]) tail = chain.length;
    chain.enter(school);
    school = chooseLeaver(state, child, school, tail);
  } while (
    school !== NONE &&
    chain.closeCost > goodEnough &&
    chain.length <= LONGEST_CHAIN &&
    chain.costBefore[chain.length] + state.price[school] - state.price[origin] <=
      CHAIN_SLACK * state.costStep
  );
  chain.cutTo(0);
  return chain.closeStudent !== NONE;
}
