// The engine's `da-stb`, `da-mtb` and `boston`: schools take their best applicants.
import { NONE } from "../constants";
import { I32Array, newI32Array } from "../platform/memory";
import { Draw, entryAt, NO_CLASS } from "./draw";
import { Queues, standingOf, studentOf } from "./queues";

export class Admissions {
  /** By entry of the lists, the student's class at that school, and the place of their application. */
  private readonly classOf: I32Array;
  private readonly applicationOf: I32Array;
  /** Where each school's applications start. They are in the order of the students. */
  private readonly start: I32Array;
  /** By application, its turn in the school's own lottery. */
  private readonly turns: I32Array;
  private readonly held: Queues;

  constructor(private readonly draw: Draw) {
    const classOf = newI32Array(draw.entries).fill(NO_CLASS);
    for (let school = 0; school < draw.schools; school++) {
      for (let index = draw.holderStart[school]; index < draw.holderStart[school + 1]; index++)
        classOf[entryAt(draw, draw.holder[index], school)] = draw.holderClass[index];
    }
    const start = newI32Array(draw.schools + 2);
    const applicationOf = newI32Array(draw.entries);
    for (let entry = 0; entry < draw.entries; entry++)
      applicationOf[entry] = start[draw.listSchool[entry] + 1]++;
    for (let school = 0; school <= draw.schools; school++) start[school + 1] += start[school];
    for (let entry = 0; entry < draw.entries; entry++)
      applicationOf[entry] += start[draw.listSchool[entry]];
    this.classOf = classOf;
    this.applicationOf = applicationOf;
    this.start = start;
    this.turns = newI32Array(draw.entries);
    this.held = new Queues(start);
  }

  drawSchoolLotteries(): void {
    const turns = this.turns;
    const random = this.draw.random;
    for (let school = 0; school < this.draw.schools; school++) {
      const first = this.start[school];
      const count = this.start[school + 1] - first;
      const own = changetype<I32Array>(changetype<usize>(turns) + usize(first) * sizeof<i32>());
      for (let index = 0; index < count; index++) own[index] = index;
      random.shuffle(own, count);
      // The engine's second draw, between twins.
      for (let limit = count; limit > 1; limit--) random.below(limit);
    }
  }

  /** The order in which students start does not change the result. In the lottery's, few lose a seat again. */
  deferredAcceptance(perSchool: bool): void {
    const draw = this.draw;
    const entryOf = draw.entryOf;
    this.held.clear();
    for (let newcomer = 0; newcomer < draw.students; newcomer++) {
      let student = perSchool ? newcomer : draw.order[newcomer];
      while (student !== NONE) {
        const entry = entryOf[student];
        student = this.apply(
          student,
          perSchool ? this.turns[this.applicationOf[entry]] : draw.turnOf[student],
        );
      }
    }
  }

  /** A round is deferred acceptance in which the rejected wait, and after which the held stay. */
  boston(): void {
    const draw = this.draw;
    const waiting = draw.order;
    for (let count = draw.students; count > 0; ) {
      this.held.clear();
      let rejected = 0;
      for (let index = 0; index < count; index++) {
        const student = this.apply(waiting[index], draw.turnOf[waiting[index]]);
        if (student !== NONE) waiting[rejected++] = student;
      }
      for (let school = 0; school < draw.schools; school++)
        draw.freeSeats[school] -= this.held.size[school];
      count = rejected;
    }
  }

  /** Gives the student whom the school rejects, now at their next entry, or `NONE`. */
  private apply(student: i32, turn: i32): i32 {
    const draw = this.draw;
    const held = this.held;
    const entry = draw.entryOf[student];
    const school: i32 = draw.listSchool[entry];
    if (school === draw.schools) return NONE;
    const standing = standingOf(this.classOf[entry], turn, student);
    const seats = draw.freeSeats[school];
    if (held.size[school] < seats) {
      held.add(school, standing);
      return NONE;
    }
    let rejected = student;
    if (seats > 0 && standing < held.highest(school)) {
      rejected = studentOf(held.itemAt(school, 0));
      held.replaceHighest(school, standing);
    }
    draw.entryOf[rejected]++;
    return rejected;
  }
}
