// For each school, the students whom it compares. A standing is one number, and the lower goes first:
//
//   priority class (24 bits) | turn (20 bits) | student (20 bits)
import { I32Array, newI32Array, newU8Array, U8Array } from "../platform/memory";

const STUDENT_BITS: u64 = 20;

export function standingOf(priorityClass: i32, turn: i32, student: i32): u64 {
  return (((u64(priorityClass) << STUDENT_BITS) | u64(turn)) << STUDENT_BITS) | u64(student);
}

export function studentOf(standing: u64): i32 {
  return i32(standing & ((1 << STUDENT_BITS) - 1));
}

/** A school's numbers are in no order until its highest is asked for. From then on they form a heap. */
export class Queues {
  readonly size: I32Array;
  private readonly isHeap: U8Array;
  private readonly items: StaticArray<u64>;

  /** `start` has where each school's room starts, and lastly where the last one's ends. */
  constructor(private readonly start: I32Array) {
    this.size = newI32Array(start.length);
    this.isHeap = newU8Array(start.length);
    this.items = new StaticArray<u64>(start[start.length - 1]);
  }

  clear(): void {
    this.size.fill(0);
    this.isHeap.fill(0);
  }

  /** Only until `highest` is called. */
  add(school: i32, item: u64): void {
    this.items[this.start[school] + this.size[school]++] = item;
  }

  itemAt(school: i32, place: i32): u64 {
    return this.items[this.start[school] + place];
  }

  /** The school must have some. */
  highest(school: i32): u64 {
    if (!this.isHeap[school]) this.heapify(school);
    return this.itemAt(school, 0);
  }

  replaceHighest(school: i32, item: u64): void {
    this.sink(school, 0, item);
  }

  removeHighest(school: i32): void {
    this.sink(school, 0, this.itemAt(school, --this.size[school]));
  }

  private heapify(school: i32): void {
    for (let place = (this.size[school] >> 1) - 1; place >= 0; place--)
      this.sink(school, place, this.itemAt(school, place));
    this.isHeap[school] = 1;
  }

  private sink(school: i32, from: i32, item: u64): void {
    const items = this.items;
    const first = this.start[school];
    const size = this.size[school];
    let place = from;
    for (let child = 2 * place + 1; child < size; child = 2 * place + 1) {
      if (child + 1 < size) child += i32(items[first + child + 1] > items[first + child]);
      if (items[first + child] < item) break;
      items[first + place] = items[first + child];
      place = child;
    }
    items[first + place] = item;
  }
}
