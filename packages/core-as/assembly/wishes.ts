import { BROKEN_RULE, NO_GROUP, NONE } from "./constants";
import { Individual } from "./data/individual";
import { State } from "./data/state";
import { positionOf, schoolOf } from "./lists";
import { max, truncate } from "./platform/builtins";
import { I32Array } from "./platform/memory";

export function isTwin(state: State, student: i32): bool {
  return state.nextTwin[student] !== student;
}

/** Whether all of a student's twins list a school. */
export function twinsList(state: State, student: i32, school: i32): bool {
  for (let twin = state.nextTwin[student]; twin !== student; twin = state.nextTwin[twin]) {
    if (positionOf(state, twin, school) === NONE) return false;
  }
  return true;
}

/** The last position that a search may give a student. Twins may have to pass their floor to stay together. */
export function lastPosition(state: State, student: i32): i32 {
  return isTwin(state, student) ? state.listLength[student] : state.floor[student];
}

export function floorFault(state: State, student: i32): f64 {
  return isTwin(state, student) ? 1 : BROKEN_RULE;
}

/** Whether another student of the ring is at the school. */
function ringIsAt(
  state: State,
  child: Individual,
  ring: I32Array,
  student: i32,
  school: i32,
): bool {
  for (let other = ring[student]; other !== student; other = ring[other]) {
    if (schoolOf(state, child, other) === school) return true;
  }
  return false;
}

/** What being at a school saves a student who has friends there. The unplaced are never together. */
export function friendsGain(state: State, child: Individual, student: i32, school: i32): f64 {
  const together =
    school < state.nowhere && ringIsAt(state, child, state.nextFriend, student, school);
  return together ? state.friendsWeight : 0;
}

/**
 * The students that a school would have to exchange for its mix to be within the tolerance, after one
 * student of group `joining` came and one of group `leaving` went.
 */
export function imbalance(
  state: State,
  child: Individual,
  school: i32,
  joining: i32,
  leaving: i32,
): i32 {
  const groupCount = state.groupCount;
  const lowShare = state.lowShare;
  const highShare = state.highShare;
  const shareScale = state.shareScale;
  const groupLoad = child.groupLoad;
  const first = school * groupCount;
  let load = (joining === NO_GROUP ? 0 : 1) - (leaving === NO_GROUP ? 0 : 1);
  for (let each = 0; each < groupCount; each++) load += groupLoad[first + each];
  let tooMany = 0;
  let tooFew = 0;
  for (let each = 0; each < groupCount; each++) {
    const count = groupLoad[first + each] + (each === joining ? 1 : 0) - (each === leaving ? 1 : 0);
    tooMany += max(0, count - truncate(Math.ceil((highShare[each] * load) / shareScale)));
    tooFew += max(0, truncate(Math.floor((lowShare[each] * load) / shareScale)) - count);
  }
  return max(tooMany, tooFew);
}

/** What that coming and going would add to the cost. */
export function balanceChange(
  state: State,
  child: Individual,
  school: i32,
  joining: i32,
  leaving: i32,
): f64 {
  if (state.groupCount === 0 || joining === leaving || school >= state.nowhere) return 0;
  const before = imbalance(state, child, school, NO_GROUP, NO_GROUP);
  return state.balanceWeight * (imbalance(state, child, school, joining, leaving) - before);
}

export function addWishesOfMove(
  state: State,
  child: Individual,
  student: i32,
  from: i32,
  to: i32,
): void {
  if (ringIsAt(state, child, state.nextTwin, student, from)) child.faults += BROKEN_RULE;
  if (ringIsAt(state, child, state.nextTwin, student, to)) child.faults -= BROKEN_RULE;
  child.cost += friendsGain(state, child, student, from) - friendsGain(state, child, student, to);
  const ownGroup: i32 = state.group[student];
  if (state.groupCount === 0 || ownGroup === NO_GROUP) return;
  child.cost +=
    balanceChange(state, child, from, NO_GROUP, ownGroup) +
    balanceChange(state, child, to, ownGroup, NO_GROUP);
  if (from < state.nowhere) child.groupLoad[from * state.groupCount + ownGroup]--;
  if (to < state.nowhere) child.groupLoad[to * state.groupCount + ownGroup]++;
}

/** Whether a student's school is one that no ring member of a lower number has, though there is one. */
function opensSchool(
  state: State,
  individual: Individual,
  ring: I32Array,
  student: i32,
  shared: i32,
): bool {
  const school = schoolOf(state, individual, student);
  let follows = false;
  for (let other = ring[student]; other !== student; other = ring[other]) {
    if (other > student) continue;
    if (school < shared && schoolOf(state, individual, other) === school) return false;
    follows = true;
  }
  return follows;
}

/** Counts the faults and the groups afresh, and gives the cost of friends and balance. */
export function recountWishes(state: State, individual: Individual): f64 {
  let cost: f64 = 0;
  individual.faults = 0;
  individual.groupLoad.fill(0);
  for (let student = 0; student < state.studentCount; student++) {
    if (individual.genome[student] > state.floor[student])
      individual.faults += floorFault(state, student);
    if (opensSchool(state, individual, state.nextTwin, student, state.schoolCount + 1))
      individual.faults += BROKEN_RULE;
    if (opensSchool(state, individual, state.nextFriend, student, state.nowhere))
      cost += state.friendsWeight;
    const school = schoolOf(state, individual, student);
    const ownGroup: i32 = state.group[student];
    if (state.groupCount > 0 && ownGroup !== NO_GROUP && school < state.nowhere)
      individual.groupLoad[school * state.groupCount + ownGroup]++;
  }
  for (let school = 0; state.groupCount > 0 && school < state.nowhere; school++) {
    cost += state.balanceWeight * imbalance(state, individual, school, NO_GROUP, NO_GROUP);
  }
  return cost;
}
