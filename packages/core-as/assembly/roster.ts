import { Individual, move } from "./individual";
import {
  hasWishes,
  listLength,
  listSchool,
  listStart,
  schoolAt,
  schoolCount,
  studentCount,
} from "./state";

/** Who sits at each school in the child that is being mutated. */
export class Roster {
  /** Where each school's part of `seats` starts. It has room for all who applied. */
  readonly start: StaticArray<i32> = new StaticArray<i32>(schoolCount + 2);
  readonly size: StaticArray<i32> = new StaticArray<i32>(schoolCount + 1);
  readonly seats: StaticArray<i32> = new StaticArray<i32>(listSchool.length);
  readonly seatOf: StaticArray<i32> = new StaticArray<i32>(studentCount);
  /** Laid out like `seats`: all who applied, and at which position. Only kept for regrouping. */
  readonly applicant: StaticArray<i32> = new StaticArray<i32>(hasWishes ? listSchool.length : 0);
  readonly applicantPosition: StaticArray<u8> = new StaticArray<u8>(
    hasWishes ? listSchool.length : 0,
  );
}

export let roster = changetype<Roster>(0);

export function prepareRoster(): void {
  roster = new Roster();
  const start = roster.start;
  for (let entry = 0; entry < listSchool.length; entry++) start[i32(listSchool[entry]) + 1]++;
  for (let school = 0; school <= schoolCount; school++) start[school + 1] += start[school];
  for (let student = 0; hasWishes && student < studentCount; student++) {
    for (let position = 0; position <= i32(listLength[student]); position++) {
      const school = schoolAt(student, position);
      const application = start[school] + roster.size[school]++;
      roster.applicant[application] = student;
      roster.applicantPosition[application] = u8(position);
    }
  }
}

export function fillRoster(child: Individual): void {
  const start = roster.start;
  const size = roster.size;
  const seats = roster.seats;
  const seatOf = roster.seatOf;
  const genome = child.genome;
  size.fill(0);
  for (let student = 0; student < studentCount; student++) {
    const school = i32(listSchool[listStart[student] + i32(genome[student])]);
    const seat = start[school] + size[school]++;
    seats[seat] = student;
    seatOf[student] = seat;
  }
}

/** A move that keeps the roster up to date. */
export function reseat(child: Individual, student: i32, position: i32): void {
  const start = roster.start;
  const size = roster.size;
  const seats = roster.seats;
  const seatOf = roster.seatOf;
  const from = schoolAt(student, child.genome[student]);
  const to = schoolAt(student, position);
  const lastSeated = seats[start[from] + --size[from]];
  seats[seatOf[student]] = lastSeated;
  seatOf[lastSeated] = seatOf[student];
  seatOf[student] = start[to] + size[to]++;
  seats[seatOf[student]] = student;
  move(child, student, position);
}
