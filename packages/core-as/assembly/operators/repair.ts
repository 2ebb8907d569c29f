import { NO_GROUP, NONE } from "../constants";
import { Individual } from "../data/individual";
import { State } from "../data/state";
import { hasLimits } from "../features";
import { canSpare, hasSeat, seatValue } from "../limits";
import { costAt, costStart, schoolAt, schoolOf, weightAt } from "../lists";
import { inline, min, oneIf } from "../platform/builtins";
import { trialLoss, tryMove, undoTo } from "../trial";
import { balanceChange, friendsGain, isTwin } from "../wishes";
import { carryOutChain, chooseLeaver, schoolToLeave } from "./chain-search";

export const LONGEST_REPAIR = 6;
const APPLICANTS_SAMPLED = 48;
/** Rules out an applicant who is there already. Infinity would not do, since it is multiplied by 0. */
const SEATED: f64 = 1e18;

/** Moves one student out of an overfull school, by a chain to a free seat. False if it finds none. */
export function drainOverflow(state: State, child: Individual, first: i32): bool {
  return shedStudent(state, child, first, Infinity);
}

/** The same for any school, if that costs less than `limit`. */
export function shedStudent(state: State, child: Individual, first: i32, limit: f64): bool {
  const chain = state.chain;
  chain.open(limit, false);
  let school = first;
  do {
    const left = schoolToLeave(state, child, school);
    if (left === NONE) break;
    chain.enter(left);
    school = chooseLeaver(state, child, left, 0);
  } while (
    school !== NONE &&
    chain.length < LONGEST_REPAIR &&
    chain.costBefore[chain.length] + state.price[school] < chain.closeCost
  );
  chain.cutTo(0);
  if (chain.closeStudent === NONE) return false;
  carryOutChain(state, child);
  return true;
}

/** Draws a student into a free seat, another into theirs, and so on. Keeps as much of that as pays. */
export function fillVacancy(state: State, child: Individual, first: i32): void {
  let bestLength = state.trial.length;
  let bestLoss = trialLoss(state, child);
  let school = first;
  for (
    let step = 0;
    step < LONGEST_REPAIR &&
    school < state.nowhere &&
    hasSeat(state, child, school, state.schoolCount);
    step++
  ) {
    const application = chooseNewcomer(state, child, school, 0);
    if (application === NONE) break;
    const student = state.roster.applicant[application];
    school = schoolOf(state, child, student);
    tryMove(state, child, student, state.roster.applicantPosition[application]);
    const loss = trialLoss(state, child);
    if (loss < bestLoss) {
      bestLoss = loss;
      bestLength = state.trial.length;
    }
  }
  undoTo(state, child, bestLength);
}

/**
 * Of a sample of applicants, the one who gains most, counting the price of the seat that they leave. They must
 * gain more than `least`. Only with a `least` below 0 may they leave a school at its minimum.
 */
export function chooseNewcomer(state: State, child: Individual, school: i32, least: f64): i32 {
  const applicant = state.roster.applicant;
  const applicantPosition = state.roster.applicantPosition;
  const first = state.roster.start[school];
  const count = state.roster.start[school + 1] - first;
  let offset = state.random.below(count);
  let best = NONE;
  let bestGain = least;
  for (let sampled = min(count, APPLICANTS_SAMPLED); sampled > 0; sampled--) {
    const application = first + offset;
    if (++offset === count) offset = 0;
    const student = applicant[application];
    const position: i32 = applicantPosition[application];
    if (Newcomer.mostGain(state, child, student, position, school) <= bestGain) continue;
    const gain = gainOfNewcomer(state, child, student, position, least, bestGain);
    if (gain > bestGain) {
      best = application;
      bestGain = gain;
    }
  }
  return best;
}

/** A class, because only a method can be marked `@inline` in TypeScript. */
class Newcomer {
  /** No less than `gainOfNewcomer`. It rules most applicants out, and has no branch that is hard to foresee. */
  @inline
  static mostGain(state: State, child: Individual, student: i32, position: i32, school: i32): f64 {
    const start = state.listStart[student];
    const current: i32 = child.genome[student];
    const from: i32 = state.listSchool[start + current];
    if (state.groupCount > 0 || from === state.schoolCount) return Infinity;
    const firstCost = costStart(state, start);
    const inRanks =
      state.positionCost[firstCost + current] - state.positionCost[firstCost + position];
    const friend = state.nextFriend[student];
    const mayMeet =
      oneIf(schoolOf(state, child, friend) === school) |
      oneIf(state.nextFriend[friend] !== student);
    const most = (inRanks as f64) + state.price[from] + state.friendsWeight * mayMeet;
    return most - SEATED * oneIf(from === school);
  }
}

/** -Infinity for one who cannot come, or who cannot be expected to gain more than `toBeat`. */
function gainOfNewcomer(
  state: State,
  child: Individual,
  student: i32,
  position: i32,
  least: f64,
  toBeat: f64,
): f64 {
  const current: i32 = child.genome[student];
  if (position === current || position > (state.floor[student] as i32) || isTwin(state, student))
    return -Infinity;
  const from = schoolAt(state, student, current);
  const school = schoolAt(state, student, position);
  const ownGroup: i32 = state.group[student];
  let gain = weightAt(state, student, current) - costAt(state, student, position);
  if (hasLimits(state)) {
    if (least >= 0 && !canSpare(state, child, from)) return -Infinity;
    gain += seatValue(state, child, from);
  } else if (child.freeSeats[from] <= 0) gain += state.price[from];
  if (gain + state.friendsWeight + 2 * state.balanceWeight <= toBeat) return -Infinity;
  gain += friendsGain(state, child, student, school) - friendsGain(state, child, student, from);
  gain -=
    balanceChange(state, child, school, ownGroup, NO_GROUP) +
    balanceChange(state, child, from, NO_GROUP, ownGroup);
  return gain;
}
