import { max } from "../platform/builtins";
import { copyArray, I32Array, newI32Array, newU16Array, U16Array } from "../platform/memory";
import { Draw } from "./draw";

/** The seats of a method that never takes one back. Twins who stay together take theirs at once. */
export class Seating {
  /** By school. "Unplaced" shows none, and one more school after it has seats for all. */
  readonly freeSeats: I32Array;
  /** By student, their first choice. It is "unplaced" for twins, and the school after that once a student has a seat. */
  readonly shortCut: U16Array;
  readonly seated: i32;

  constructor(
    readonly draw: Draw,
    firstChoice: U16Array,
    pinned: I32Array,
  ) {
    const freeSeats = newI32Array(draw.schools + 2);
    copyArray(freeSeats, draw.capacity);
    freeSeats[draw.schools] = 0;
    freeSeats[draw.schools + 1] = 2 * draw.students;
    const shortCut = newU16Array(draw.students);
    copyArray(shortCut, firstChoice);
    for (let student = 0; student < draw.nextTwin.length; student++)
      if (draw.nextTwin[student] !== student) shortCut[student] = draw.schools as u16;
    this.freeSeats = freeSeats;
    this.shortCut = shortCut;
    this.seated = draw.schools + 1;
    for (let index = 0; index < pinned.length; index++) this.seatIfFree(pinned[index]);
  }

  isSeated(student: i32): bool {
    return (this.shortCut[student] as i32) === this.seated;
  }

  /** At the position that the student has come to. Says whether they now have a seat. */
  seatIfFree(student: i32): bool {
    if (this.isSeated(student)) return true;
    if (this.freeSeats[this.draw.schoolOf(student)] < this.seatsNeeded(student)) return false;
    this.seat(student);
    return true;
  }

  private seat(student: i32): void {
    const draw = this.draw;
    const school = draw.schoolOf(student);
    let twin = student;
    do {
      draw.positions[twin] = draw.positions[student];
      this.shortCut[twin] = this.seated as u16;
      this.freeSeats[school] = max(0, this.freeSeats[school] - 1);
      twin = draw.twinAfter(twin);
    } while (twin !== student);
    draw.lastAdmitted[school] = student;
  }

  /** At the best school that has room for them. Says whether there was one. */
  seatAtBest(student: i32): bool {
    const draw = this.draw;
    while (draw.schoolOf(student) !== draw.schools) {
      if (this.seatIfFree(student)) return true;
      draw.positions[student]++;
    }
    return false;
  }

  private seatsNeeded(student: i32): i32 {
    const draw = this.draw;
    let needed = 1;
    if (draw.mayOverfill) return needed;
    for (let twin = draw.twinAfter(student); twin !== student; twin = draw.twinAfter(twin))
      needed++;
    return needed;
  }
}
