import { MAX_LIST_LENGTH } from "../../model/limits.js";
import type { Market } from "../../model/market.js";

/** Takes the next school of the list that is being drawn. */
export interface ListEnd {
  push(school: number): unknown;
}

const USUAL_ENTRIES = 12;

/** Lists one after another, as in a `Market`: each is followed by one spare entry. */
export class Lists implements ListEnd {
  count = 0;
  /** Where each list starts, and lastly where the next one will. */
  private readonly start: Int32Array;
  private schools: Uint16Array;
  private end = 0;

  constructor(mostLists: number) {
    this.start = new Int32Array(mostLists + 1);
    this.schools = new Uint16Array(USUAL_ENTRIES * mostLists + MAX_LIST_LENGTH + 1);
  }

  push(school: number): void {
    this.schools[this.end++] = school;
  }

  /** Ends a list, and makes room for the next. */
  close(): void {
    this.start[++this.count] = ++this.end;
    if (this.end + MAX_LIST_LENGTH < this.schools.length) return;
    const larger = new Uint16Array(2 * this.schools.length);
    larger.set(this.schools);
    this.schools = larger;
  }

  lengthOf(list: number): number {
    return this.start[list + 1] - this.start[list] - 1;
  }

  at(list: number, position: number): number {
    return this.schools[this.start[list] + position];
  }

  /** `numberOf` gives each school its number there. The market takes over the arrays, so call this last. */
  toMarket(seats: readonly number[], numberOf: Uint16Array): Market {
    const [studentCount, schoolCount] = [this.count, seats.length];
    const listStart = this.start.subarray(0, studentCount + 1);
    const listSchool = this.schools.subarray(0, this.end);
    renumber(listSchool, numberOf);
    const longestList = endWith(schoolCount, listStart, listSchool);
    const capacity = Int32Array.from([...seats, Infinity], (own) =>
      Math.min(own, studentCount + 1),
    );
    return { studentCount, schoolCount, longestList, capacity, listStart, listSchool };
  }
}

// Each loop has a function to itself, since V8 kept discarding the compiled code of one that held both.
function renumber(schools: Uint16Array, numberOf: Uint16Array): void {
  for (let entry = 0; entry < schools.length; entry++) schools[entry] = numberOf[schools[entry]];
}

/** Puts `last` in the spare entry of each list, and gives the length of the longest. */
function endWith(last: number, start: Int32Array, schools: Uint16Array): number {
  let longest = 0;
  for (let list = 1; list < start.length; list++) {
    schools[start[list] - 1] = last;
    longest = Math.max(longest, start[list] - start[list - 1] - 1);
  }
  return longest;
}
