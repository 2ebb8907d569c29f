import { UNDECIDED } from "../constants";
import { Individual } from "../data/individual";
import { State } from "../data/state";
import { hasLimits, hasWishes, needsTrials } from "../features";
import { evaluate } from "../fitness";
import { clearLimits, countSeat, isClosed, roomAt } from "../limits";
import { positionOf, schoolAt } from "../lists";
import { bestFreePosition } from "../move";
import { copyArray } from "../platform/memory";
import { isTwin, twinsList } from "../wishes";

/**
 * In a fresh random order, each undecided student takes their best school that still has a seat. Twins
 * take one that all of them list and that has room for all. The others must have kept to their floors,
 * and fill what the limits need.
 */
export function serialDictatorship(state: State, individual: Individual): void {
  const genome = individual.genome;
  copyArray(individual.freeSeats, state.capacity);
  if (hasLimits(state)) clearLimits(state, individual);
  let waiting = 0;
  for (let student = 0; student < state.studentCount; student++) {
    if (genome[student] === UNDECIDED) state.selected[waiting++] = student;
    else takeSeat(state, individual, student, genome[student]);
  }
  state.random.shuffle(state.selected, waiting);
  if (needsTrials(state)) seatUnderRules(state, individual, waiting);
  else seatPlainly(state, individual, waiting);
  individual.faults = 0;
  individual.cost = evaluate(state, individual);
}

function seatPlainly(state: State, individual: Individual, waiting: i32): void {
  const selected = state.selected;
  const listStart = state.listStart;
  const listSchool = state.listSchool;
  const genome = individual.genome;
  const freeSeats = individual.freeSeats;
  for (let turn = 0; turn < waiting; turn++) {
    const student = selected[turn];
    const start = listStart[student];
    let entry = start;
    while (freeSeats[listSchool[entry]] <= 0) entry++;
    freeSeats[listSchool[entry]]--;
    genome[student] = (entry - start) as u8;
  }
}

function seatUnderRules(state: State, individual: Individual, waiting: i32): void {
  for (let turn = 0; turn < waiting; turn++) {
    const student = state.selected[turn];
    if (!hasWishes(state) || !isTwin(state, student)) {
      takeSeat(state, individual, student, bestFreePosition(state, individual, student));
    } else if (individual.genome[student] === UNDECIDED) {
      seatTwins(state, individual, student);
    }
  }
}

function takeSeat(state: State, individual: Individual, student: i32, position: i32): void {
  individual.genome[student] = position as u8;
  if (hasLimits(state)) countSeat(state, individual, student, position, 1);
  else individual.freeSeats[schoolAt(state, student, position)]--;
}

function seatTwins(state: State, individual: Individual, student: i32): void {
  let position = 0;
  while (!fitsTwins(state, individual, student, schoolAt(state, student, position))) position++;
  const school = schoolAt(state, student, position);
  let twin = student;
  do {
    takeSeat(state, individual, twin, positionOf(state, twin, school));
    twin = state.nextTwin[twin];
  } while (twin !== student);
}

function fitsTwins(state: State, individual: Individual, student: i32, school: i32): bool {
  if (!twinsList(state, student, school)) return false;
  let needed = 1;
  for (let twin = state.nextTwin[student]; twin !== student; twin = state.nextTwin[twin]) needed++;
  if (!hasLimits(state)) return individual.freeSeats[school] >= needed;
  return roomAt(state, individual, school) >= needed && !isClosed(state, individual, school);
}
