// The engine's `ttc`, from its version 2 on.
import { I32Array, newI32Array, newU8Array, U8Array } from "../platform/memory";
import { Draw } from "./draw";
import { Queues, standingOf, studentOf } from "./queues";

const ON_PATH: u8 = 1;
const GONE: u8 = 2;

export class Trading {
  /** Standings with their bits flipped, so that the highest is the strongest. */
  private readonly holders: Queues;
  private readonly status: U8Array;
  private readonly path: I32Array;
  /** Nobody before this turn is left. */
  private turn: i32 = 0;

  constructor(private readonly draw: Draw) {
    this.holders = new Queues(draw.holderStart);
    this.status = newU8Array(draw.students);
    this.path = newI32Array(draw.students);
  }

  topTradingCycles(): void {
    const draw = this.draw;
    const path = this.path;
    const status = this.status;
    const entryOf = draw.entryOf;
    const free = draw.freeSeats;
    this.lineUp();
    // "Unplaced" ends the search for a seat.
    free[draw.schools] = 1;
    let length = 0;
    for (let turn = 0; turn < draw.students; turn++) {
      if (status[draw.order[turn]] !== GONE) path[length++] = draw.order[turn];
      while (length > 0) {
        const student = path[length - 1];
        status[student] = ON_PATH;
        while (free[draw.listSchool[entryOf[student]]] <= 0) entryOf[student]++;
        const school: i32 = draw.listSchool[entryOf[student]];
        if (school === draw.schools) {
          status[path[--length]] = GONE;
          continue;
        }
        const claimant = this.claimantAt(school);
        if (status[claimant] !== ON_PATH) {
          path[length++] = claimant;
          continue;
        }
        while (status[claimant] !== GONE) {
          const trader = path[--length];
          free[draw.listSchool[entryOf[trader]]]--;
          status[trader] = GONE;
        }
      }
    }
  }

  private lineUp(): void {
    const draw = this.draw;
    this.status.fill(0);
    this.turn = 0;
    this.holders.clear();
    for (let school = 0; school < draw.schools; school++) {
      for (let index = draw.holderStart[school]; index < draw.holderStart[school + 1]; index++) {
        const student = draw.holder[index];
        this.holders.add(
          school,
          ~standingOf(draw.holderClass[index], draw.turnOf[student], student),
        );
      }
    }
  }

  /** The best student who is left, by priority class and then by lottery. */
  private claimantAt(school: i32): i32 {
    const holders = this.holders;
    while (holders.size[school] > 0) {
      const student = studentOf(~holders.highest(school));
      if (this.status[student] !== GONE) return student;
      holders.removeHighest(school);
    }
    while (this.status[this.draw.order[this.turn]] === GONE) this.turn++;
    return this.draw.order[this.turn];
  }
}
