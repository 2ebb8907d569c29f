import { I32Array, newI32Array, newU8Array, U8Array } from "../platform/memory";
import { Holders, standingOf } from "./draw";
import { Queues } from "./queues";
import { Seating } from "./seating";

const ON_PATH: u8 = 1;
const GONE: u8 = 2;

/**
 * Top trading cycles (Abdulkadiroğlu and Sönmez 2003).
 *
 * 1. Each student points to their best school with a seat, each school to its best remaining student.
 * 2. The students in a cycle get the school they point to, and leave. So does one with no school left.
 *
 * One path of pointers is kept on a stack, and pointers only move on, so the work is linear. A school's
 * `lastAdmitted` is the student who last claimed a seat there, to keep or to trade.
 */
export function topTradingCycles(seating: Seating, holders: Holders): void {
  const draw = seating.draw;
  const order = draw.order;
  const listStart = draw.listStart;
  const listSchool = draw.listSchool;
  const positions = draw.positions;
  const freeSeats = seating.freeSeats;
  const status = newU8Array(draw.students);
  for (let student = 0; student < status.length; student++)
    if (seating.isSeated(student)) status[student] = GONE;
  const pointers = new Pointers(order, draw.findTurns(), holders, status);
  // "Unplaced" ends the search for a seat.
  freeSeats[draw.schools] = 1;
  const claimantAt = newI32Array(draw.schools);
  const path = newI32Array(draw.students);
  let length = 0;
  for (let turn = 0; turn < order.length; turn++) {
    if (status[order[turn]] !== GONE) path[length++] = order[turn];
    while (length > 0) {
      const student = path[length - 1];
      status[student] = ON_PATH;
      let entry = listStart[student] + (positions[student] as i32);
      while (freeSeats[listSchool[entry]] <= 0) entry++;
      positions[student] = (entry - listStart[student]) as u8;
      const school: i32 = listSchool[entry];
      if (school === draw.schools) {
        status[path[--length]] = GONE;
        continue;
      }
      const claimant = pointers.bestAt(school);
      claimantAt[school] = claimant;
      if (status[claimant] !== ON_PATH) {
        path[length++] = claimant;
        continue;
      }
      while (status[claimant] !== GONE) {
        const trader = path[--length];
        const obtained = draw.schoolOf(trader);
        freeSeats[obtained]--;
        draw.lastAdmitted[obtained] = claimantAt[obtained];
        status[trader] = GONE;
      }
    }
  }
}

/** Whom each school points to. Were it among its applicants only, listing an unwanted school could pay. */
class Pointers {
  private readonly strongest: Queues;
  /** Nobody before this turn is left. */
  private turn: i32 = 0;

  constructor(
    private readonly order: I32Array,
    turnOf: I32Array,
    holders: Holders,
    private readonly status: U8Array,
  ) {
    const strongest = new Queues(holders.start);
    for (let school = 0; school < holders.start.length - 1; school++) {
      for (let index = holders.start[school]; index < holders.start[school + 1]; index++) {
        const student = holders.student[index];
        strongest.add(school, -standingOf(holders.classOf[index], turnOf[student]), student);
      }
    }
    this.strongest = strongest;
  }

  bestAt(school: i32): i32 {
    const strongest = this.strongest;
    while (strongest.size[school] > 0) {
      const student = strongest.highest(school);
      if (this.status[student] !== GONE) return student;
      strongest.removeHighest(school);
    }
    while (this.status[this.order[this.turn]] === GONE) this.turn++;
    return this.order[this.turn];
  }
}
