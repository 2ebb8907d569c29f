import { Individual, schoolOf } from "./individual";
import { NONE } from "./memory";
import { Random } from "./random";
import { fillRoster, roster } from "./roster";
import { floor, listLength, nextTwin, positionOf, schoolAt, studentCount } from "./state";
import { beginTrial, trial, tryMove, undoTo } from "./trial";
import { isTwin } from "./wishes";

/**
 * The mutation that Michgelsen (2016) proposes in section 5.2. A student goes to a random other school
 * on their list, and if it is full, one of its students who lists their school takes their seat. It is
 * blind to the cost, but keeps an allocation possible.
 */
export function swapMutation(child: Individual, rate: f64): void {
  const tries = i32(rate * studentCount + Random.fraction());
  if (tries > 0) fillRoster(child);
  for (let attempt = 0; attempt < tries; attempt++) {
    const student = Random.below(studentCount);
    if (listLength[student] === 0) continue;
    const school = schoolAt(student, Random.below(listLength[student]));
    if (school === schoolOf(child, student)) continue;
    beginTrial(child, true);
    let twin = student;
    let swapped = true;
    do {
      swapped = swapInto(child, twin, school);
      twin = nextTwin[twin];
    } while (swapped && twin !== student);
    if (!swapped || child.faults > trial.faultsBefore) undoTo(child, 0);
  }
}

function swapInto(child: Individual, student: i32, school: i32): bool {
  const position = positionOf(student, school);
  if (position === NONE) return false;
  if (child.freeSeats[school] <= 0) {
    const own = schoolOf(child, student);
    const partner = findPartner(school, own);
    if (partner === NONE) return false;
    tryMove(child, partner, positionOf(partner, own));
  }
  tryMove(child, student, position);
  return true;
}

/** A student at one school who may go to another. */
function findPartner(school: i32, other: i32): i32 {
  const size = roster.size[school];
  const offset = size === 0 ? 0 : Random.below(size);
  for (let index = 0; index < size; index++) {
    const partner = roster.seats[roster.start[school] + ((offset + index) % size)];
    const position = positionOf(partner, other);
    if (position !== NONE && position <= i32(floor[partner]) && !isTwin(partner)) return partner;
  }
  return NONE;
}
