// The engine's `rsd`, and its `amsterdam` for one class of priority.
import { NONE } from "../constants";
import { U16Array } from "../platform/memory";
import { Draw, recount } from "./draw";

/** It ends early if the student of `watchedTurn` has a seat by then. Without one that turn is `NONE`. */
export function serialDictatorship(draw: Draw, isAmsterdam: bool, watchedTurn: i32): void {
  const order = draw.order;
  const watched = watchedTurn === NONE ? NONE : order[watchedTurn];
  const first = isAmsterdam ? seatPriorityHolders(draw) : draw.firstChoice;
  let unplaced = chooseInTurn(draw, first, 0, watchedTurn + 1, 0);
  if (watched !== NONE && (unplaced === 0 || order[unplaced - 1] !== watched)) return;
  unplaced = chooseInTurn(draw, first, watchedTurn + 1, draw.students, unplaced);
  for (let turn = 0; turn < unplaced; turn++) draw.unplacedByLottery[draw.rowOf[order[turn]]]++;
  if (!isAmsterdam) return;

  for (let school = 0; school < draw.schools; school++)
    draw.freeSeats[school] += draw.extraSeats[school];
  for (let turn = 0; turn < unplaced; turn++) {
    const student = order[turn];
    if (draw.hasCompleteList[student]) recount(draw, student, draw.width - 1, 0);
    else order[turn] = NONE;
  }
  chooseInTurn(draw, first, 0, unplaced, 0);
}

/** Gives by student the school to try first in the draw. */
function seatPriorityHolders(draw: Draw): U16Array {
  const free = draw.freeSeats;
  // Where all of them fit, as is usual, their order does not matter.
  let school = 0;
  while (school < draw.schools && draw.goingFirst[school] <= free[school]) school++;
  if (school === draw.schools) {
    for (school = 0; school < draw.schools; school++) free[school] -= draw.goingFirst[school];
    free[draw.schools + 1] = draw.students;
    return draw.firstOfOthers;
  }
  const order = draw.order;
  const goesFirst = draw.goesFirst;
  for (let turn = 0, turns = draw.students; turn < turns; turn++) {
    const student = order[turn];
    if (!goesFirst[student] || free[draw.firstChoice[student]] <= 0) continue;
    free[draw.firstChoice[student]]--;
    order[turn] = NONE;
  }
  return draw.firstChoice;
}

/** Moves those who find no seat to the front of the order, behind those who are there, and says how many they now are. */
function chooseInTurn(draw: Draw, first: U16Array, from: i32, to: i32, unplacedBefore: i32): i32 {
  const order = draw.order;
  const free = draw.freeSeats;
  let unplaced = unplacedBefore;
  for (let turn = from; turn < to; turn++) {
    const student = order[turn];
    if (student === NONE) continue;
    let school: i32 = first[student];
    if (free[school] > 0) {
      free[school]--;
      continue;
    }
    const start = draw.listStart[student];
    let entry = start;
    while (school !== draw.schools && free[school] <= 0) school = draw.listSchool[++entry];
    if (school === draw.schools) {
      recount(draw, student, 0, draw.width - 1);
      order[unplaced++] = student;
    } else {
      recount(draw, student, 0, entry - start);
      free[school]--;
    }
  }
  return unplaced;
}
