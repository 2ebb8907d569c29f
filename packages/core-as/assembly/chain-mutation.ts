import { chain } from "./chain";
import { carryOutChain, chooseLeaver, LONGEST_CHAIN } from "./chain-search";
import { Individual } from "./individual";
import { NONE } from "./memory";
import { Random } from "./random";
import { regroup } from "./regroup";
import { fillRoster } from "./roster";
import {
  capacity,
  costStep,
  group,
  groupCount,
  hasWishes,
  listSchool,
  listStart,
  NO_GROUP,
  nextFriend,
  positionCost,
  price,
  schoolAt,
  schoolCount,
  studentCount,
  weightAt,
} from "./state";
import { beginTrial, keepUnlessWorse, tryMove } from "./trial";
import { balanceChange, friendsGain, isTwin } from "./wishes";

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
export function chainMutation(child: Individual, rate: f64): void {
  const tries = i32(rate * studentCount + Random.fraction());
  fillRoster(child);
  for (let school = 0; hasWishes && school < schoolCount; school++) {
    if (child.freeSeats[school] > 1) price[school] = 0;
  }
  for (let attempt = 0; attempt < tries; attempt++) {
    const student = Random.below(studentCount);
    if (hasWishes && wantsRegrouping(student)) {
      regroup(child, student);
    } else if (child.genome[student] > 0) {
      const position = chooseMoveUp(child, student);
      if (position !== NONE) moveUp(child, student, position);
    }
  }
}

function wantsRegrouping(student: i32): bool {
  if (isTwin(student)) return true;
  const hasWish = groupCount > 0 || nextFriend[student] !== student;
  return Random.below(hasWish ? 2 : EXPLORE_ONE_IN) === 0;
}

function chooseMoveUp(child: Individual, student: i32): i32 {
  const start = listStart[student];
  const current = i32(child.genome[student]);
  const own = i32(listSchool[start + current]);
  let best = NONE;
  let bestValue = weightAt(student, current) + price[own] + START_SLACK * costStep;
  if (hasWishes) bestValue -= friendsGain(child, student, own);
  for (let position = 0; position < current; position++) {
    const school = i32(listSchool[start + position]);
    const free = child.freeSeats[school] > 0;
    if (free && !hasWishes) return position;
    let value: f64 = f64(positionCost[position]) + (free ? 0 : price[school]);
    if (hasWishes) value -= friendsGain(child, student, school);
    if (value < bestValue) {
      best = position;
      bestValue = value;
    }
  }
  if (best !== NONE || Random.below(EXPLORE_ONE_IN) !== 0) return best;
  const explored = Random.below(current);
  return capacity[listSchool[start + explored]] > 0 ? explored : NONE;
}

function moveUp(child: Individual, student: i32, position: i32): void {
  beginTrial(child, true);
  if (child.freeSeats[schoolAt(student, position)] > 0) tryMove(child, student, position);
  else if (findChain(child, student, position)) carryOutChain(child);
  // Two moves of one chain may touch the same friends, which the search does not see.
  if (hasWishes) keepUnlessWorse(child);
}

function findChain(child: Individual, student: i32, position: i32): bool {
  const current = i32(child.genome[student]);
  const origin = schoolAt(student, current);
  let school = schoolAt(student, position);
  let loss: f64 = positionCost[position] - weightAt(student, current);
  if (hasWishes) {
    loss += friendsGain(child, student, origin) - friendsGain(child, student, school);
    loss += balanceChange(child, origin, NO_GROUP, group[student]);
  }
  chain.open(BREAK_EVEN, true);
  chain.enter(origin);
  chain.leave(student, position, loss);

  // For an unplaced student, trading places with another is no reason to stop looking for a seat.
  const goodEnough: f64 = origin === schoolCount ? -1 : 0;
  let tail = 0;
  do {
    if (chain.costBefore[chain.length] > chain.costBefore[tail]) tail = chain.length;
    chain.enter(school);
    school = chooseLeaver(child, school, tail);
  } while (
    school !== NONE &&
    chain.closeCost > goodEnough &&
    chain.length <= LONGEST_CHAIN &&
    chain.costBefore[chain.length] + price[school] - price[origin] <= CHAIN_SLACK * costStep
  );
  chain.cutTo(0);
  return chain.closeStudent !== NONE;
}
