// The engine's `rsd`, and its `amsterdam` for one class of priority.
import { NONE } from "../constants";
import { Draw, recount } from "./draw";

/** It ends early if the student of `watchedTurn` has a seat by then. Without one that turn is `NONE`. */
export function serialDictatorship(draw: Draw, isAmsterdam: bool, watchedTurn: i32): void {
  const order = draw.order;
  const watched = watchedTurn === NONE ? NONE : order[watchedTurn];
  if (isAmsterdam && draw.holders > 0) seatPriorityHolders(draw);
  let unplaced = chooseInTurn(draw, 0, watchedTurn + 1, 0);
  if (watched !== NONE && (unplaced === 0 || order[unplaced - 1] !== watched)) return;
  unplaced = chooseInTurn(draw, watchedTurn + 1, draw.students, unplaced);
  for (let turn = 0; turn < unplaced; turn++) draw.unplacedByLottery[draw.rowOf[order[turn]]]++;
  if (!isAmsterdam) return;

  for (let school = 0; school < draw.schools; school++)
    draw.freeSeats[school] += draw.extraSeats[school];
  for (let turn = 0; turn < unplaced; turn++) {
    const student = order[turn];
    if (draw.hasCompleteList[student]) recount(draw, student, draw.width - 1, 0);
    else order[turn] = NONE;
  }
  chooseInTurn(draw, 0, unplaced, 0);
}

function seatPriorityHolders(draw: Draw): void {
  const order = draw.order;
  const goesFirst = draw.goesFirst;
  for (let turn = 0, turns = draw.students; turn < turns; turn++) {
    const student = order[turn];
    if (!goesFirst[student] || draw.freeSeats[draw.firstChoice[student]] <= 0) continue;
    draw.freeSeats[draw.firstChoice[student]]--;
    order[turn] = NONE;
  }
}

/** Moves those who find no seat to the front of the order, behind those who are there, and says how many they now are. */
function chooseInTurn(draw: Draw, from: i32, to: i32, unplacedBefore: i32): i32 {
  const order = draw.order;
  const free = draw.freeSeats;
  const first = draw.firstChoice;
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
