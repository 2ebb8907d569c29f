import { oneIf } from "../platform/builtins";
import {
  F64Array,
  I32Array,
  newF64Array,
  newI32Array,
  newU8Array,
  U8Array,
} from "../platform/memory";

/**
 * Queues of students, each with a key. A queue has its highest key at place 0. The others are in no order until that
 * one has to go, and from then on they form a heap.
 */
export class Queues {
  readonly size: I32Array;
  private readonly isHeap: U8Array;
  private readonly keys: F64Array;
  private readonly students: I32Array;

  /** `start` has where each queue's room starts, and lastly where the last one's ends. */
  constructor(private readonly start: I32Array) {
    this.size = newI32Array(start.length);
    this.isHeap = newU8Array(start.length);
    this.keys = newF64Array(start[start.length - 1]);
    this.students = newI32Array(start[start.length - 1]);
  }

  keyAt(queue: i32, place: i32): f64 {
    return this.keys[this.start[queue] + place];
  }

  studentAt(queue: i32, place: i32): i32 {
    return this.students[this.start[queue] + place];
  }

  clear(queue: i32): void {
    this.size[queue] = 0;
    this.isHeap[queue] = 0;
  }

  add(queue: i32, key: f64, student: i32): void {
    const first = this.start[queue];
    let place = this.size[queue]++;
    const isHeap = this.isHeap[queue] !== 0;
    while (place > 0) {
      const parent = isHeap ? (place - 1) >> 1 : 0;
      if (this.keys[first + parent] > key) break;
      this.move(first + parent, first + place);
      place = parent;
    }
    this.keys[first + place] = key;
    this.students[first + place] = student;
  }

  /** Below every key where the queue is empty. */
  highestKey(queue: i32): f64 {
    return this.size[queue] === 0 ? -Infinity : this.keyAt(queue, 0);
  }

  /** The queue must not be empty. */
  highest(queue: i32): i32 {
    return this.studentAt(queue, 0);
  }

  replaceHighest(queue: i32, key: f64, student: i32): i32 {
    const replaced = this.highest(queue);
    if (this.isHeap[queue] === 0) this.heapify(queue);
    this.sink(queue, 0, key, student);
    return replaced;
  }

  removeHighest(queue: i32): i32 {
    if (this.isHeap[queue] === 0) this.heapify(queue);
    const last = --this.size[queue];
    return this.replaceHighest(queue, this.keyAt(queue, last), this.studentAt(queue, last));
  }

  private heapify(queue: i32): void {
    for (let place = (this.size[queue] >> 1) - 1; place >= 0; place--)
      this.sink(queue, place, this.keyAt(queue, place), this.studentAt(queue, place));
    this.isHeap[queue] = 1;
  }

  /** Puts a student at this place in the heap, or as far below it as they belong. */
  private sink(queue: i32, from: i32, key: f64, student: i32): void {
    const keys = this.keys;
    const first = this.start[queue];
    const size = this.size[queue];
    let place = from;
    for (let child = 2 * place + 1; child < size; child = 2 * place + 1) {
      if (child + 1 < size) child += oneIf(keys[first + child + 1] > keys[first + child]);
      if (keys[first + child] < key) break;
      this.move(first + child, first + place);
      place = child;
    }
    keys[first + place] = key;
    this.students[first + place] = student;
  }

  private move(from: i32, to: i32): void {
    this.keys[to] = this.keys[from];
    this.students[to] = this.students[from];
  }
}

export function singleQueue(room: i32): Queues {
  const start = newI32Array(2);
  start[1] = room;
  return new Queues(start);
}
