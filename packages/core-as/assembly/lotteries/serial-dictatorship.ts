import { NONE } from "../constants";
import { I32Array, U8Array } from "../platform/memory";
import { Holders, standingOf } from "./draw";
import { singleQueue } from "./queues";
import { Seating } from "./seating";

/**
 * Serial dictatorship (Abdulkadiroğlu and Sönmez 1998): in lottery order, each student takes their best school that
 * still has a seat. Those who find none move to the front of the order, and it gives their number.
 * It ends after the `watchedTurn`, if that is not `NONE` and its student got a seat.
 */
export function chooseInTurn(seating: Seating, watchedTurn: i32): i32 {
  const draw = seating.draw;
  const watched = watchedTurn === NONE ? NONE : draw.order[watchedTurn];
  const unplaced = takeTurns(seating, 0, watchedTurn + 1, 0);
  const hasSeat = watched !== NONE && draw.schoolOf(watched) !== draw.schools;
  return hasSeat ? unplaced : takeTurns(seating, watchedTurn + 1, draw.students, unplaced);
}

function takeTurns(seating: Seating, from: i32, to: i32, unplacedBefore: i32): i32 {
  const draw = seating.draw;
  const order = draw.order;
  const schools = draw.schools;
  const listStart = draw.listStart;
  const listSchool = draw.listSchool;
  const positions = draw.positions;
  const lastAdmitted = draw.lastAdmitted;
  const freeSeats = seating.freeSeats;
  const shortCut = seating.shortCut;
  let unplaced = unplacedBefore;
  for (let turn = from; turn < to; turn++) {
    const student = order[turn];
    let school: i32 = shortCut[student];
    if (freeSeats[school] <= 0) {
      if (school === schools) {
        if (!seating.seatAtBest(student)) order[unplaced++] = student;
        continue;
      }
      // The same for a single student, and sooner.
      const start = listStart[student];
      let entry = start;
      do school = listSchool[++entry];
      while (freeSeats[school] <= 0 && school !== schools);
      positions[student] = (entry - start) as u8;
      if (school === schools) order[unplaced++] = student;
    }
    freeSeats[school]--;
    lastAdmitted[school] = student;
  }
  return unplaced;
}

/** Amsterdam's first step: the holders of priority take a seat at their first choice, in the school's order. */
export function seatHolders(seating: Seating, holders: Holders): void {
  let turnOf: I32Array | null = null;
  for (let school = 0; school < seating.draw.schools; school++) {
    const first = holders.start[school];
    const end = holders.start[school + 1];
    // Where a seat is left after them, as is usual, their order does not matter.
    if (first === end || end - first < seating.freeSeats[school]) {
      for (let index = first; index < end; index++) seating.seatIfFree(holders.student[index]);
      continue;
    }
    if (turnOf === null) turnOf = seating.draw.findTurns();
    const strongest = singleQueue(end - first);
    for (let index = first; index < end; index++) {
      const student = holders.student[index];
      strongest.add(0, -standingOf(holders.classOf[index], turnOf[student]), student);
    }
    while (strongest.size[0] > 0) seating.seatIfFree(strongest.removeHighest(0));
  }
}

/** Amsterdam's last step: of the `unplaced` at the front of the order, the guaranteed choose again, from extra seats. */
export function chooseExtraSeats(
  seating: Seating,
  unplaced: i32,
  isGuaranteed: U8Array,
  extraSeats: I32Array,
): i32 {
  const draw = seating.draw;
  for (let school = 0; school < draw.schools; school++)
    seating.freeSeats[school] += extraSeats[school];
  let turns = 0;
  for (let turn = 0; turn < unplaced; turn++) {
    const student = draw.order[turn];
    if (isGuaranteed[student] === 0) continue;
    draw.positions[student] = 0;
    draw.order[turns++] = student;
  }
  return takeTurns(seating, 0, turns, 0);
}
