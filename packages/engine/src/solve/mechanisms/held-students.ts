import { NONE } from "../../model/market.js";

/**
 * The students whom each school holds for now. A school's are in no order until it first has to find the weakest:
 * from then on they form a heap, with that student on top.
 */
export class HeldStudents {
  private readonly held: number[][];
  private readonly isHeap: Uint8Array;
  /** By student, where they stand at the school that they last applied to. */
  private readonly classOf: Float64Array;
  private readonly turnOf: Int32Array;

  constructor(schools: number, students: number) {
    this.held = Array.from({ length: schools }, () => []);
    this.isHeap = new Uint8Array(schools);
    this.classOf = new Float64Array(students);
    this.turnOf = new Int32Array(students);
  }

  /** Gives the student whom the school rejects, or `NONE` if it had a seat. */
  apply(school: number, seats: number, student: number, priority: number, turn: number): number {
    const held = this.held[school];
    this.classOf[student] = priority;
    this.turnOf[student] = turn;
    if (held.length < seats) {
      held.push(student);
      return NONE;
    }
    const weakest = this.weakestAt(school);
    if (weakest === NONE || this.isWeaker(student, weakest)) return student;
    this.sink(held, 0, student);
    return weakest;
  }

  /** `NONE` at an empty school. The school must take no more students into free seats after this. */
  weakestAt(school: number): number {
    const held = this.held[school];
    if (held.length === 0) return NONE;
    if (this.isHeap[school] === 0) {
      // Those who came last are often the weakest.
      held.reverse();
      for (let place = (held.length >> 1) - 1; place >= 0; place--)
        this.sink(held, place, held[place]);
      this.isHeap[school] = 1;
    }
    return held[0];
  }

  /** How many of those whom a school holds go before an applicant of this class and turn. */
  countBefore(school: number, priority: number, turn: number): number {
    const { classOf, turnOf } = this;
    return this.held[school].filter((one) =>
      classOf[one] === priority ? turnOf[one] < turn : classOf[one] < priority,
    ).length;
  }

  private isWeaker(one: number, other: number): boolean {
    const { classOf, turnOf } = this;
    return classOf[one] === classOf[other]
      ? turnOf[one] > turnOf[other]
      : classOf[one] > classOf[other];
  }

  /** Puts a student at this place in the heap, or as far below it as they belong. */
  private sink(heap: number[], from: number, student: number): void {
    let place = from;
    for (let child = 2 * place + 1; child < heap.length; child = 2 * place + 1) {
      if (child + 1 < heap.length && this.isWeaker(heap[child + 1], heap[child])) child++;
      if (!this.isWeaker(heap[child], student)) break;
      heap[place] = heap[child];
      place = child;
    }
    heap[place] = student;
  }
}
