// What the lotteries of one market work on. All its arrays are given up when the next market comes.
import {
  I32Array,
  newI32Array,
  newU8Array,
  newU16Array,
  U8Array,
  U16Array,
} from "../platform/memory";
import { Random } from "../platform/random";

/** Weaker than any class that a student can hold. */
export const NO_CLASS: i32 = 0xffffff;

export class Draw {
  // The engine fills these. The first three are as in its `Market`.
  readonly capacity: I32Array = newI32Array(this.schools + 1);
  readonly listStart: I32Array = newI32Array(this.students + 1);
  readonly listSchool: U16Array = newU16Array(this.entries);
  /** By school, where its holders of priority start, and lastly where the last school's end. */
  readonly holderStart: I32Array = newI32Array(this.schools + 1);
  readonly holder: I32Array = newI32Array(this.holders);
  /** From 0 for the strongest. */
  readonly holderClass: I32Array = newI32Array(this.holders);
  readonly hasCompleteList: U8Array = newU8Array(this.students);
  readonly extraSeats: I32Array = newI32Array(this.schools);
  /** By student, their row in the counts. */
  readonly rowOf: I32Array = newI32Array(this.students);

  /** By row and then by position, the students; lastly in each row, the unplaced. */
  readonly histogram: I32Array = newI32Array(this.rows * this.width);
  /** By row, the unplaced before Amsterdam's guarantee. */
  readonly unplacedByLottery: I32Array = newI32Array(this.rows);
  /** The histogram with everyone at their first choice, so that only the others need counting. */
  readonly allFirst: I32Array = newI32Array(this.rows * this.width);

  readonly random: Random = new Random();
  readonly order: I32Array = newI32Array(this.students);
  readonly turnOf: I32Array = newI32Array(this.students);
  /** By school, then for no school, and lastly for the students who have their seat before the draw. */
  readonly freeSeats: I32Array = newI32Array(this.schools + 2);
  /** By student, the entry of their list that they have come to. */
  readonly entryOf: I32Array = newI32Array(this.students);
  readonly firstChoice: U16Array = newU16Array(this.students);
  /** By student, whether they hold priority at their first choice. */
  readonly goesFirst: U8Array = newU8Array(this.students);
  /** By school, how many those are. */
  readonly goingFirst: I32Array = newI32Array(this.schools);
  /** `firstChoice`, with the last of `freeSeats` for those who go first. */
  readonly firstOfOthers: U16Array = newU16Array(this.students);

  constructor(
    readonly students: i32,
    readonly schools: i32,
    readonly entries: i32,
    readonly holders: i32,
    readonly rows: i32,
    readonly width: i32,
  ) {}
}

/** Where a student's list has a school, or else where it ends. */
export function entryAt(draw: Draw, student: i32, school: i32): i32 {
  const last = draw.listStart[student + 1] - 1;
  let entry = draw.listStart[student];
  while (entry < last && i32(draw.listSchool[entry]) !== school) entry++;
  return entry;
}

export function drawOrder(draw: Draw): void {
  const order = draw.order;
  for (let turn = 0; turn < draw.students; turn++) order[turn] = turn;
  draw.random.shuffle(order, draw.students);
}

export function findTurns(draw: Draw): void {
  for (let turn = 0; turn < draw.students; turn++) draw.turnOf[draw.order[turn]] = turn;
}

/** Moves a student from one cell of their row to another. */
export function recount(draw: Draw, student: i32, oldCell: i32, newCell: i32): void {
  const row = draw.rowOf[student] * draw.width;
  draw.histogram[row + oldCell]--;
  draw.histogram[row + newCell]++;
}

/** Counts everyone at `entryOf`. */
export function countEntries(draw: Draw): void {
  for (let student = 0; student < draw.students; student++) {
    const entry = draw.entryOf[student];
    const position = entry - draw.listStart[student];
    if (i32(draw.listSchool[entry]) === draw.schools) {
      recount(draw, student, 0, draw.width - 1);
      draw.unplacedByLottery[draw.rowOf[student]]++;
    } else if (position > 0) recount(draw, student, 0, position);
  }
}
