import { NO_GROUP, NONE } from "../constants";
import { Individual } from "../data/individual";
import { State } from "../data/state";
import { hasLimits, hasWishes } from "../features";
import { canSpare, hasSeatFor, isClosed } from "../limits";
import { costStart } from "../lists";
import { inline, lowestBit, max, min, oneIf } from "../platform/builtins";
import { screenSample, showToScreen } from "../platform/screen";
import { tryMove } from "../trial";
import { balanceChange, friendsGain, isTwin } from "../wishes";

export const LONGEST_CHAIN = 24;
const SAMPLE_SIZE = 16;
/** Lifts the price of schools that only trade seats among themselves, until a way out looks cheaper. */
const PRICE_CREEP = 0.125;

/**
 * Looks at a sample of a full school's students, notes any cheaper way to close the chain, and extends
 * it with the move that looks cheapest. `tail` is the step from which a path to a free seat costs least.
 * Gives the next school, or `NONE`.
 */
export function chooseLeaver(state: State, child: Individual, school: i32, tail: i32): i32 {
  // Each call becomes a copy of its own in WASM. Those without balance and limits call next to nothing in their loops,
  // so their variables can stay in registers.
  if (hasWishes(state)) {
    return state.groupCount > 0 || hasLimits(state)
      ? Leavers.sample(state, child, school, tail, true, state.groupCount > 0, hasLimits(state))
      : Leavers.sample(state, child, school, tail, true, false, false);
  }
  return hasLimits(state)
    ? Leavers.sample(state, child, school, tail, false, false, true)
    : Leavers.sample(state, child, school, tail, false, false, false);
}

/** A class, because only a method can be marked `@inline` in TypeScript. */
class Leavers {
  @inline
  static sample(
    state: State,
    child: Individual,
    school: i32,
    tail: i32,
    withWishes: bool,
    withBalance: bool,
    withLimits: bool,
  ): i32 {
    const chain = state.chain;
    const roster = state.roster;
    const costBefore = chain.costBefore;
    const stepAt = chain.stepAt;
    const genome = child.genome;
    const freeSeats = child.freeSeats;
    const costSoFar = costBefore[chain.length - 1];
    const origin = chain.school[tail];
    const tailCost =
      costSoFar - costBefore[tail] + (withLimits ? refillCost(state, child, origin) : 0);

    // A field is read from memory at every use, and a local is not.
    const schools = state.listSchool;
    const costs = state.positionCost;
    const prices = state.price;
    const seats = roster.seats;
    const firstSeat = roster.start[school];
    const size = roster.size[school];
    const offset = state.random.below(size);
    const count = min(size, SAMPLE_SIZE);
    let sample = withLimits ? (1 << count) - 1 : screenSample(state, child, tail, offset, count);
    let cheapestExit: f64 = Infinity;
    let onwardValue = Infinity;
    let onwardSchool = NONE;

    for (; sample !== 0; sample &= sample - 1) {
      const seat = offset + lowestBit(sample);
      const student = seats[firstSeat + (seat < size ? seat : seat - size)];
      const start = state.listStart[student];
      const current: i32 = genome[student];
      const length: i32 = state.listLength[student];
      const firstCost = costStart(state, start);
      let leaving: f64 = -costs[firstCost + current];
      let mostSaved: f64 = 0;
      // Where the only friend sits. Larger sets are looked up school by school.
      let friendAt = NONE;
      let isInLargerSet = false;
      if (withWishes) {
        if (isTwin(state, student)) continue;
        const friend = state.nextFriend[student];
        if (friend !== student) {
          mostSaved = state.friendsWeight;
          isInLargerSet = state.nextFriend[friend] !== student;
          friendAt = schools[state.listStart[friend] + genome[friend]];
          if (friendAt >= state.nowhere) friendAt = NONE;
          leaving += isInLargerSet
            ? friendsGain(state, child, student, school)
            : state.friendsWeight * oneIf(friendAt === school);
        }
      }
      if (withBalance) {
        const entering = groupEntering(state, chain.length - 1);
        leaving += balanceChange(state, child, school, entering, state.group[student]);
        mostSaved += state.balanceWeight;
      }
      for (let position = 0, last = state.floor[student] as i32; position <= last; position++) {
        if (position === current) continue;
        let loss =
          leaving + (position === length ? state.unplacedCost : costs[firstCost + position]);
        if (loss - mostSaved >= onwardValue && tailCost + loss - mostSaved >= chain.closeCost)
          break;
        const target: i32 = schools[start + position];
        if (isInLargerSet) loss -= friendsGain(state, child, student, target);
        else if (withWishes && target === friendAt) loss -= state.friendsWeight;
        if (withLimits && isClosed(state, child, target)) continue;
        if (withLimits ? hasSeatFor(state, child, target, origin) : freeSeats[target] > 0) {
          if (withBalance)
            loss += balanceChange(state, child, target, state.group[student], NO_GROUP);
          if (loss < cheapestExit) cheapestExit = loss;
          if (tailCost + loss < chain.closeCost)
            chain.close(tail, student, position, tailCost + loss);
          if (mostSaved === 0) break;
          continue;
        }
        const value = loss + prices[target];
        if (value < cheapestExit) cheapestExit = value;
        const passedAt = stepAt[target];
        if (passedAt === NONE) {
          if (value >= onwardValue) continue;
          onwardValue = value;
          onwardSchool = target;
          chain.leave(student, position, loss);
        } else if (chain.mayLoop) {
          let cycleCost = costSoFar + loss - costBefore[passedAt];
          if (withBalance) cycleCost += balanceOfLoop(state, child, passedAt, student);
          if (cycleCost < chain.closeCost) chain.close(passedAt, student, position, cycleCost);
        }
      }
    }

    learnPrice(state, school, cheapestExit);
    showToScreen(state, child, school);
    return onwardSchool;
  }
}

/** What it takes to make up for a student who leaves a school at its minimum. */
export function refillCost(state: State, child: Individual, school: i32): f64 {
  return canSpare(state, child, school) ? 0 : state.limits.subsidy[school];
}

/**
 * The school that a chain goes on from once a student has come to this one. Where only its institution is full,
 * any department can give up a student. `NONE` if the chain has passed them all.
 */
export function schoolToLeave(state: State, child: Individual, school: i32): i32 {
  if (!hasLimits(state)) return school;
  const limits = state.limits;
  const free = child.freeSeats[school];
  const isFirst = state.chain.length === 0;
  const needsOwnLeaver = isFirst
    ? free < 0 || child.sharedSeats[limits.institutionOf[school]] >= 0
    : free <= 0;
  if (needsOwnLeaver) return school;
  let chosen = NONE;
  let candidates = 0;
  let department = school;
  do {
    const canLeave =
      department === school ? state.roster.size[school] > 0 : canSpare(state, child, department);
    if (
      canLeave &&
      state.chain.stepAt[department] === NONE &&
      state.random.below(++candidates) === 0
    )
      chosen = department;
    department = limits.nextDepartment[department];
  } while (department !== school);
  return chosen;
}

/** Adds the moves of the cheapest closed chain to the trial. */
export function carryOutChain(state: State, child: Individual): void {
  const chain = state.chain;
  for (let step = chain.closeFrom; step < chain.closeAt; step++) {
    tryMove(state, child, chain.student[step], chain.position[step]);
  }
  tryMove(state, child, chain.closeStudent, chain.closePosition);
}

/** A sample can miss the cheapest exit but never invent one, so prices fall at once and rise halfway. */
function learnPrice(state: State, school: i32, cheapestExit: f64): void {
  const learned =
    (cheapestExit === Infinity ? state.price[school] : cheapestExit) + PRICE_CREEP * state.costStep;
  state.price[school] = max(0.0, min(learned, (state.price[school] + learned) / 2));
}

function groupEntering(state: State, step: i32): i32 {
  return step === 0 ? NO_GROUP : (state.group[state.chain.student[step - 1]] as i32);
}

/** A loop brings another student into the school where it closes than that step reckoned with. */
function balanceOfLoop(state: State, child: Individual, step: i32, closer: i32): f64 {
  const school = state.chain.school[step];
  const leaving: i32 = state.group[state.chain.student[step]];
  const reckoned = balanceChange(state, child, school, groupEntering(state, step), leaving);
  return balanceChange(state, child, school, state.group[closer], leaving) - reckoned;
}
