import { Individual, schoolOf } from "./individual";
import {
  BROKEN_RULE,
  balanceWeight,
  floor,
  friendsWeight,
  group,
  groupCount,
  highShare,
  lowShare,
  NO_GROUP,
  nextFriend,
  nextTwin,
  nowhere,
  schoolCount,
  shareScale,
  studentCount,
} from "./state";

export function isTwin(student: i32): bool {
  return nextTwin[student] !== student;
}

export function floorFault(student: i32): f64 {
  return isTwin(student) ? 1 : BROKEN_RULE;
}

/** Whether another student of the ring is at the school. */
function ringIsAt(child: Individual, ring: StaticArray<i32>, student: i32, school: i32): bool {
  for (let other = ring[student]; other !== student; other = ring[other]) {
    if (schoolOf(child, other) === school) return true;
  }
  return false;
}

/** What being at a school saves a student who has friends there. The unplaced are never together. */
export function friendsGain(child: Individual, student: i32, school: i32): f64 {
  const together = school < nowhere && ringIsAt(child, nextFriend, student, school);
  return together ? friendsWeight : 0;
}

/**
 * The students that a school would have to exchange for its mix to be within the tolerance, after one
 * student of group `joining` came and one of group `leaving` went.
 */
export function imbalance(child: Individual, school: i32, joining: i32, leaving: i32): i32 {
  const first = school * groupCount;
  let load = (joining === NO_GROUP ? 0 : 1) - (leaving === NO_GROUP ? 0 : 1);
  for (let each = 0; each < groupCount; each++) load += child.groupLoad[first + each];
  let tooMany = 0;
  let tooFew = 0;
  for (let each = 0; each < groupCount; each++) {
    const count =
      child.groupLoad[first + each] + (each === joining ? 1 : 0) - (each === leaving ? 1 : 0);
    tooMany += max(0, count - i32(Math.ceil((highShare[each] * load) / shareScale)));
    tooFew += max(0, i32(Math.floor((lowShare[each] * load) / shareScale)) - count);
  }
  return max(tooMany, tooFew);
}

/** What that coming and going would add to the cost. */
export function balanceChange(child: Individual, school: i32, joining: i32, leaving: i32): f64 {
  if (groupCount === 0 || joining === leaving || school >= nowhere) return 0;
  const before = imbalance(child, school, NO_GROUP, NO_GROUP);
  return balanceWeight * (imbalance(child, school, joining, leaving) - before);
}

export function addWishesOfMove(child: Individual, student: i32, from: i32, to: i32): void {
  if (ringIsAt(child, nextTwin, student, from)) child.faults += BROKEN_RULE;
  if (ringIsAt(child, nextTwin, student, to)) child.faults -= BROKEN_RULE;
  child.cost += friendsGain(child, student, from) - friendsGain(child, student, to);
  const ownGroup = i32(group[student]);
  if (groupCount === 0 || ownGroup === NO_GROUP) return;
  child.cost +=
    balanceChange(child, from, NO_GROUP, ownGroup) + balanceChange(child, to, ownGroup, NO_GROUP);
  if (from < nowhere) child.groupLoad[from * groupCount + ownGroup]--;
  if (to < nowhere) child.groupLoad[to * groupCount + ownGroup]++;
}

/** Whether a student's school is one that no ring member of a lower number has, though there is one. */
function opensSchool(
  individual: Individual,
  ring: StaticArray<i32>,
  student: i32,
  shared: i32,
): bool {
  const school = schoolOf(individual, student);
  let follows = false;
  for (let other = ring[student]; other !== student; other = ring[other]) {
    if (other > student) continue;
    if (school < shared && schoolOf(individual, other) === school) return false;
    follows = true;
  }
  return follows;
}

/** Counts the faults and the groups afresh, and gives the cost of friends and balance. */
export function recountWishes(individual: Individual): f64 {
  let cost: f64 = 0;
  individual.faults = 0;
  individual.groupLoad.fill(0);
  for (let student = 0; student < studentCount; student++) {
    if (individual.genome[student] > floor[student]) individual.faults += floorFault(student);
    if (opensSchool(individual, nextTwin, student, schoolCount + 1))
      individual.faults += BROKEN_RULE;
    if (opensSchool(individual, nextFriend, student, nowhere)) cost += friendsWeight;
    const school = schoolOf(individual, student);
    const ownGroup = i32(group[student]);
    if (groupCount > 0 && ownGroup !== NO_GROUP && school < nowhere)
      individual.groupLoad[school * groupCount + ownGroup]++;
  }
  for (let school = 0; groupCount > 0 && school < nowhere; school++) {
    cost += balanceWeight * imbalance(individual, school, NO_GROUP, NO_GROUP);
  }
  return cost;
}
