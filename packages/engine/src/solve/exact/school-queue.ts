const ABSENT = -1;

/** The schools that Dijkstra's search has reached, nearest first: a binary heap without duplicates. */
export class SchoolQueue {
  size = 0;
  private readonly heap: Int32Array;
  private readonly slotOf: Int32Array;

  constructor(private readonly distance: Float64Array) {
    this.heap = new Int32Array(distance.length);
    this.slotOf = new Int32Array(distance.length).fill(ABSENT);
  }

  /** Adds a school, or moves it forward after its distance fell. */
  offer(school: number): void {
    let slot = this.slotOf[school] === ABSENT ? this.size++ : this.slotOf[school];
    while (slot > 0) {
      const parent = (slot - 1) >> 1;
      if (this.distance[this.heap[parent]] <= this.distance[school]) break;
      this.put(this.heap[parent], slot);
      slot = parent;
    }
    this.put(school, slot);
  }

  takeNearest(): number {
    const { heap, distance } = this;
    const nearest = heap[0];
    const last = heap[--this.size];
    let slot = 0;
    for (let child = 1; child < this.size; child = 2 * slot + 1) {
      if (child + 1 < this.size && distance[heap[child + 1]] < distance[heap[child]]) child++;
      if (distance[last] <= distance[heap[child]]) break;
      this.put(heap[child], slot);
      slot = child;
    }
    this.put(last, slot);
    this.slotOf[nearest] = ABSENT;
    return nearest;
  }

  private put(school: number, slot: number): void {
    this.heap[slot] = school;
    this.slotOf[school] = slot;
  }
}
