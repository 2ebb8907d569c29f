import { evaluate } from "./fitness";
import { bestFreePosition, Individual } from "./individual";
import { copyArray, NONE } from "./memory";
import { Random } from "./random";
import {
  capacity,
  hasWishes,
  nextTwin,
  positionOf,
  schoolAt,
  selected,
  studentCount,
  UNDECIDED,
} from "./state";
import { isTwin } from "./wishes";

/**
 * In a fresh random order, each undecided student takes their best school that still has a seat. Twins
 * take one that all of them list and that has room for all. The others must have kept to their floors.
 */
export function serialDictatorship(individual: Individual): void {
  const genome = individual.genome;
  const freeSeats = individual.freeSeats;
  copyArray(freeSeats, capacity);
  let waiting = 0;
  for (let student = 0; student < studentCount; student++) {
    if (genome[student] === UNDECIDED) selected[waiting++] = student;
    else freeSeats[schoolAt(student, genome[student])]--;
  }
  Random.shuffle(selected, waiting);
  for (let turn = 0; turn < waiting; turn++) {
    const student = selected[turn];
    if (!hasWishes || !isTwin(student)) {
      takeSeat(individual, student, bestFreePosition(individual, student));
    } else if (genome[student] === UNDECIDED) {
      seatTwins(individual, student);
    }
  }
  individual.faults = 0;
  individual.cost = evaluate(individual);
}

function takeSeat(individual: Individual, student: i32, position: i32): void {
  individual.genome[student] = u8(position);
  individual.freeSeats[schoolAt(student, position)]--;
}

function seatTwins(individual: Individual, student: i32): void {
  let position = 0;
  while (!fitsTwins(individual, student, schoolAt(student, position))) position++;
  const school = schoolAt(student, position);
  let twin = student;
  do {
    takeSeat(individual, twin, positionOf(twin, school));
    twin = nextTwin[twin];
  } while (twin !== student);
}

function fitsTwins(individual: Individual, student: i32, school: i32): bool {
  let needed = 1;
  for (let twin = nextTwin[student]; twin !== student; twin = nextTwin[twin]) {
    if (positionOf(twin, school) === NONE) return false;
    needed++;
  }
  return individual.freeSeats[school] >= needed;
}
