import { Individual } from "./data/individual";
import { Roster } from "./data/roster";
import { State } from "./data/state";
import { needsTrials } from "./features";
import { schoolAt } from "./lists";
import { move } from "./move";
import { showToScreen } from "./platform/screen";
import { seatByVectors } from "./platform/seat-by-vectors";

export function createRoster(state: State): Roster {
  const roster = new Roster(
    state.studentCount,
    state.schoolCount,
    state.entryCount,
    needsTrials(state),
  );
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
