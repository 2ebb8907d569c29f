import { NONE } from "../constants";
import { NodeQueue } from "../node-queue";
import { max } from "../platform/builtins";
import {
  F64Array,
  I32Array,
  newF64Array,
  newI32Array,
  newU8Array,
  U8Array,
} from "../platform/memory";
import { costToPassFewer, costToPassMore, faultsAt, pass } from "./links";
import { renewLosses } from "./losses";
import { Network, Solution } from "./network";
import { moveTo } from "./seats";

/** In place of a student: a step along a link. */
const BY_LINK: i32 = -2;

/**
 * Goes on from the last flow and its prices, by successive shortest paths (Ahuja, Magnanti and Orlin, Network Flows,
 * 1993). The prices give a lower bound that only rises, so a change that cannot pay is given up early.
 */
export class Flow {
  private readonly distance: F64Array = newF64Array(this.network.nodeCount + 1);
  private readonly queue: NodeQueue = new NodeQueue(this.distance);
  /** By node: where its shortest path comes from, and who makes that step or is the first to ask. */
  private readonly origin: I32Array = newI32Array(this.network.nodeCount);
  private readonly mover: I32Array = newI32Array(this.network.nodeCount);
  private readonly moverEntry: I32Array = newI32Array(this.network.nodeCount);
  private readonly isSettled: U8Array = newU8Array(this.network.nodeCount);
  private readonly settled: I32Array = newI32Array(this.network.nodeCount);
  private settledCount: i32 = 0;
  /** The distance of the farthest that is settled. */
  private reach: f64 = 0;
  private mayBreakFloors: bool = false;

  constructor(private readonly network: Network) {}

  /** False if the best allocation weighs more than `slack` above `rival`, or has a fault. With infinite slack, it may. */
  solve(rival: Solution, slack: f64): bool {
    const network = this.network;
    const now = network.now;
    this.mayBreakFloors = slack === Infinity;
    while (true) {
      this.settledCount = 0;
      this.reach = 0;
      this.distance.fill(Infinity);
      this.isSettled.fill(0);
      this.queue.clear();
      network.work += 2 * network.nodeCount;
      let faults = network.belowFloor;
      let surplus = 0;
      let priced: f64 = 0;
      for (let node = 0; node < network.nodeCount; node++) {
        faults += faultsAt(network, node);
        const excess = network.excess[node];
        priced += now.price[node] * excess;
        if (excess <= 0) continue;
        surplus += excess;
        this.reachBy(node, 0, NONE, NONE);
      }
      now.faults = faults;
      const left = slack - weightAbove(network, now, rival) - priced - network.faultCost * faults;
      if (left < 0) return false;
      if (surplus === 0) return faults === 0 || this.mayBreakFloors;
      if (!this.carry(surplus, left)) return false;
      for (let index = 0; index < this.settledCount; index++) {
        const node = this.settled[index];
        now.price[node] += this.reach - this.distance[node];
      }
    }
  }

  /** Dijkstra's search from all excess at once, which carries it to each node that lacks students, until a path is spent. */
  private carry(surplus: i32, slack: f64): bool {
    const excess = this.network.excess;
    let served = 0;
    let scanned = 0;
    let isSpent = false;
    while (surplus > 0) {
      if (served < this.settledCount) {
        const node = this.settled[served++];
        while (excess[node] < 0 && this.carryOneTo(node)) surplus--;
        if (excess[node] < 0) isSpent = true;
      } else if (isSpent) {
        break;
      } else if (scanned < this.settledCount) {
        this.scan(this.settled[scanned++]);
      } else {
        if (this.queue.size === 0) return false;
        const node = this.queue.takeNearest();
        if (this.isSettled[node] !== 0) continue;
        slack -= (this.distance[node] - this.reach) * surplus;
        if (slack < 0) return false;
        this.reach = this.distance[node];
        this.settle(node);
      }
    }
    return true;
  }

  private settle(node: i32): void {
    this.isSettled[node] = 1;
    this.settled[this.settledCount++] = node;
  }

  private reachBy(node: i32, distance: f64, origin: i32, mover: i32): void {
    this.distance[node] = distance;
    this.origin[node] = origin;
    this.mover[node] = mover;
    if (distance <= this.reach) this.settle(node);
    // One that is settled while it waits must still move forward, or the heap would lose its order.
    if (distance > this.reach || this.queue.has(node)) this.queue.offer(node);
  }

  private scan(node: i32): void {
    const network = this.network;
    if (node !== network.tree.root) this.followLink(node, network.tree.parent[node]);
    for (let child = network.firstChild[node]; child !== NONE; child = network.nextChild[child])
      this.followLink(node, child);
    const base = this.distance[node] - network.now.price[node];
    if (network.losses.length > 0) this.scanLosses(node, base);
    else this.scanRoster(node, base);
  }

  private scanLosses(node: i32, base: f64): void {
    const network = this.network;
    const distance = this.distance;
    const price = network.now.price;
    const losses = network.losses;
    const count = network.nodeCount;
    const row = node * (count + 1);
    for (let target = 0; target < count; target++) {
      // An estimate may be lower than the prices allow.
      const reached = base + losses[row + target] + price[target];
      if (reached < distance[target] && this.isSettled[target] === 0)
        this.reachBy(target, max(reached, this.reach), node, network.firstAtHome[node]);
    }
    network.work += 2 * count;
  }

  private scanRoster(node: i32, base: f64): void {
    const network = this.network;
    const distance = this.distance;
    const price = network.now.price;
    const nodeOf = network.nodeOf;
    const cost = network.lists.cost;
    const start = network.lists.start;
    const root = network.tree.root;
    let read = 0;
    for (let student = network.firstAtHome[node]; student !== NONE; ) {
      const leaving = base - network.paid[student];
      const last = network.lastEntry[student];
      read += last - start[student] + 4;
      for (let entry = start[student]; entry <= last; entry++) {
        const target = nodeOf[entry];
        const reached = leaving + cost[entry] + price[target];
        if (reached < distance[target]) this.reachBy(target, reached, node, student);
      }
      if (this.mayBreakFloors) {
        const reached = leaving + cost[start[student + 1] - 1] + price[root];
        if (reached < distance[root]) this.reachBy(root, reached, node, student);
      }
      student = network.nextAtHome[student];
    }
    network.work += read;
  }

  private followLink(from: i32, to: i32): void {
    const reached = this.distanceByLink(from, to);
    if (reached < this.distance[to]) this.reachBy(to, reached, from, BY_LINK);
  }

  private distanceByLink(from: i32, to: i32): f64 {
    const network = this.network;
    const isUp = network.tree.parent[from] === to;
    const cost = isUp ? costToPassMore(network, from) : costToPassFewer(network, to);
    return this.distance[from] - network.now.price[from] + cost + network.now.price[to];
  }

  private carryOneTo(end: i32): bool {
    const network = this.network;
    let node = end;
    for (; this.origin[node] !== NONE; node = this.origin[node]) {
      if (!this.findMover(node)) return false;
    }
    if (network.excess[node] <= 0) return false;
    for (node = end; this.origin[node] !== NONE; node = this.origin[node]) {
      const from = this.origin[node];
      const student = this.mover[node];
      if (student !== BY_LINK) {
        this.mover[node] = network.nextAtHome[student];
        moveTo(network, student, this.moverEntry[node]);
      } else if (network.tree.parent[from] === node) pass(network, from, 1);
      else pass(network, node, -1);
    }
    return true;
  }

  /** Whether the step to a node can still be made as cheaply, by its mover or one after them in the roster. */
  private findMover(node: i32): bool {
    const network = this.network;
    const from = this.origin[node];
    let student = this.mover[node];
    if (student === BY_LINK) return this.distanceByLink(from, node) <= this.distance[node];
    if (student !== NONE && network.home[student] !== from) student = network.firstAtHome[from];
    const price = network.now.price;
    const loss = this.distance[node] - price[node] - (this.distance[from] - price[from]);
    for (; student !== NONE; student = network.nextAtHome[student]) {
      const entry = this.entryAt(student, node);
      if (entry === NONE || network.lists.cost[entry] - network.paid[student] > loss) continue;
      this.mover[node] = student;
      this.moverEntry[node] = entry;
      return true;
    }
    if (this.mover[node] !== NONE || network.firstAtHome[from] === NONE) renewLosses(network, from);
    this.mover[node] = NONE;
    return false;
  }

  private entryAt(student: i32, node: i32): i32 {
    const network = this.network;
    network.work += 4;
    if (node === network.tree.root) return network.lists.start[student + 1] - 1;
    for (let entry = network.lists.start[student]; entry <= network.lastEntry[student]; entry++) {
      if (network.nodeOf[entry] === node) return entry;
    }
    return NONE;
  }
}

/** What one solution weighs more than another, apart from faults. */
export function weightAbove(network: Network, one: Solution, other: Solution): f64 {
  return network.unplacedCost * (one.unplaced - other.unplaced) + (one.cost - other.cost);
}
