import { MAX_LIST_LENGTH } from "../../model/limits.js";

/** Takes the next school of the list that is being drawn. */
export interface ListEnd {
  push(school: number): unknown;
}

const USUAL_ENTRIES = 12;

/** Lists one after another, as in a `Market`: each is followed by one spare entry. */
export class Lists implements ListEnd {
  count = 0;
  /** Where each list starts, and lastly where the next one will. */
  readonly start: Int32Array;
  schools: Uint16Array;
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
}
