import { NONE } from "./constants";
import { F64Array, I32Array, newI32Array } from "./platform/memory";

/** The nodes that Dijkstra's search has reached, nearest first: a binary heap without duplicates. */
export class NodeQueue {
  size: i32 = 0;
  private readonly heap: I32Array = newI32Array(this.distance.length);
  private readonly slotOf: I32Array = newI32Array(this.distance.length).fill(NONE);

  constructor(private readonly distance: F64Array) {}

  clear(): void {
    while (this.size > 0) this.slotOf[this.heap[--this.size]] = NONE;
  }

  has(node: i32): bool {
    return this.slotOf[node] !== NONE;
  }

  /** Adds a node, or moves it forward after its distance fell. */
  offer(node: i32): void {
    let slot = this.slotOf[node] === NONE ? this.size++ : this.slotOf[node];
    while (slot > 0) {
      const parent = (slot - 1) >> 1;
      if (this.distance[this.heap[parent]] <= this.distance[node]) break;
      this.put(this.heap[parent], slot);
      slot = parent;
    }
    this.put(node, slot);
  }

  takeNearest(): i32 {
    const heap = this.heap;
    const distance = this.distance;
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
    this.slotOf[nearest] = NONE;
    return nearest;
  }

  private put(node: i32, slot: i32): void {
    this.heap[slot] = node;
    this.slotOf[node] = slot;
  }
}
