import { Individual, move } from "./individual";
import { schoolAt } from "./lists";
import { I32Array, newI32Array, newU8Array, U8Array } from "./platform/memory";
import { showToScreen } from "./platform/screen";
import { seatByVectors } from "./platform/seat-by-vectors";
import { State } from "./state";
import { needsTrials } from "./trial";

/** Who sits at each school in the child that is being mutated. */
export class Roster {
  /** Where each school's part of `seats` starts. It has room for all who applied. */
  readonly start: I32Array;
  readonly size: I32Array;
  readonly seats: I32Array;
  readonly seatOf: I32Array;
  /** Laid out like `seats`: all who applied, and at which position. Only kept for wishes and limits. */
  readonly applicant: I32Array;
  readonly applicantPosition: U8Array;

  constructor(state: State) {
    this.start = newI32Array(state.schoolCount + 2);
    this.size = newI32Array(state.schoolCount + 1);
    this.seats = newI32Array(state.entryCount);
    this.seatOf = newI32Array(state.studentCount);
    this.applicant = newI32Array(needsTrials(state) ? state.entryCount : 0);
    this.applicantPosition = newU8Array(needsTrials(state) ? state.entryCount : 0);
  }
}

export function createRoster(state: State): Roster {
  const roster = new Roster(state);
  const start = roster.start;
  for (let entry = 0; entry < state.entryCount; entry++)
    start[(state.listSchool[entry] as i32) + 1]++;
  for (let school = 0; school <= state.schoolCount; school++) start[school + 1] += start[school];
  for (let student = 0; needsTrials(state) && student < state.studentCount; student++) {
    for (let position = 0; position <= (state.listLength[student] as i32); position++) {
      const school = schoolAt(state, student, position);
      const application = start[school] + roster.size[school]++;
      roster.applicant[application] = student;
      roster.applicantPosition[application] = position as u8;
    }
  }
  return roster;
}

/** Each school's students then stand in order of number. */
export function fillRoster(state: State, child: Individual): void {
  state.roster.size.fill(0);
  if (!seatByVectors(state, child)) seatOneByOne(state, child);
  for (let school = 0; school <= state.schoolCount; school++) showToScreen(state, child, school);
}

function seatOneByOne(state: State, child: Individual): void {
  const roster = state.roster;
  const start = roster.start;
  const size = roster.size;
  const seats = roster.seats;
  const seatOf = roster.seatOf;
  const genome = child.genome;
  const listStart = state.listStart;
  const listSchool = state.listSchool;
  for (let student = 0, end = state.studentCount; student < end; student++) {
    const school: i32 = listSchool[listStart[student] + genome[student]];
    const seat = start[school] + size[school]++;
    seats[seat] = student;
    seatOf[student] = seat;
  }
}

/** A move that keeps the roster up to date. */
export function reseat(state: State, child: Individual, student: i32, position: i32): void {
  const roster = state.roster;
  const start = roster.start;
  const size = roster.size;
  const seats = roster.seats;
  const seatOf = roster.seatOf;
  const from = schoolAt(state, student, child.genome[student]);
  const to = schoolAt(state, student, position);
  const lastSeated = seats[start[from] + --size[from]];
  seats[seatOf[student]] = lastSeated;
  seatOf[lastSeated] = seatOf[student];
  seatOf[student] = start[to] + size[to]++;
  seats[seatOf[student]] = student;
  move(state, child, student, position);
  showToScreen(state, child, from);
  showToScreen(state, child, to);
}
