import { NodeQueue } from "@schoolmatch/core-as/node-queue";
import { NONE, schoolAt } from "../../model/market.js";
import type { ListCosts } from "./list-costs.js";
import type { SchoolGraph } from "./school-graph.js";

/** The moves of one round: who makes each, to which position in their list, and what that place costs. */
interface Moves {
  readonly mover: Int32Array;
  readonly position: Uint8Array;
  readonly cost: Float64Array;
  /** A move is in one linked list at a time: of those that enter a school, and then of the exits from one. */
  readonly next: Int32Array;
}

function roomForMoves(count: number): Moves {
  return {
    mover: new Int32Array(count),
    position: new Uint8Array(count),
    cost: new Float64Array(count),
    next: new Int32Array(count),
  };
}

/**
 * The two steps of `minCostFlow`. A round looks only at the moves that add little at the present prices. Those
 * are near the top of the lists, so it gathers them from there and never reads the rest.
 */
export class Flow {
  readonly price: Float64Array;
  private readonly distance: Float64Array;
  private readonly queue: NodeQueue;

  private moves: Moves;
  private readonly firstEntering: Int32Array;
  /** By school, the moves by its students that lie on a cheapest chain. */
  private readonly firstExit: Int32Array;
  private readonly lastExit: Int32Array;

  private readonly chain: Int32Array;
  private readonly inChain: Uint8Array;

  constructor(
    private readonly graph: SchoolGraph,
    private readonly costs: ListCosts,
  ) {
    const { nodeCount } = graph;
    this.moves = roomForMoves(2 * graph.schoolOf.length);
    this.price = new Float64Array(nodeCount);
    this.distance = new Float64Array(nodeCount);
    this.queue = new NodeQueue(this.distance);
    this.firstEntering = new Int32Array(nodeCount);
    this.firstExit = new Int32Array(nodeCount);
    this.lastExit = new Int32Array(nodeCount);
    this.chain = new Int32Array(nodeCount);
    this.inChain = new Uint8Array(nodeCount);
  }

  /**
   * Dijkstra's search, backwards from all free seats at once, up to a limit. False if it reached no school
   * that overflows.
   */
  raisePrices(limit: number): boolean {
    const { price, distance, queue } = this;
    const { nodeCount, freeSeats } = this.graph;
    this.firstExit.fill(NONE);
    if (this.gatherMoves(limit) > this.moves.next.length) {
      this.moves = roomForMoves(this.graph.market.listSchool.length);
      this.gatherMoves(limit);
    }
    for (let school = 0; school < nodeCount; school++) {
      distance[school] = freeSeats[school] > 0 ? 0 : Infinity;
      if (distance[school] === 0) queue.offer(school);
    }
    let farthest = 0;
    let reachedOverflow = false;
    while (queue.size > 0) {
      const school = queue.takeNearest();
      farthest = distance[school];
      reachedOverflow ||= freeSeats[school] < 0;
      this.reachApplicantsOf(school, limit);
    }
    for (let school = 0; school < nodeCount; school++) {
      price[school] += Math.min(distance[school], farthest);
    }
    return reachedOverflow;
  }

  /**
   * Lists by school, in order of student, the moves out of a full school that add at most `limit` to cost plus price.
   * Gives their number, which may be more than there was room for.
   */
  private gatherMoves(limit: number): number {
    const { price } = this;
    const { mover, position, cost, next } = this.moves;
    const firstEntering = this.firstEntering.fill(NONE);
    const { schoolOf, costOf, freeSeats } = this.graph;
    const { listStart, listSchool, tier } = this.graph.market;
    const { table, byEntry, unplacedNode, unplaced, last, rises } = this.costs;
    let move = 0;
    for (let student = schoolOf.length - 1; student >= 0; student--) {
      const own = schoolOf[student];
      if (freeSeats[own] > 0) continue;
      const most = costOf[student] + price[own] + limit;
      const start = listStart[student];
      for (let at = 0, end = last[student]; at <= end; at++) {
        const entry = start + at;
        const school = listSchool[entry];
        const key = byEntry ? entry : tier ? tier[entry] : at;
        const there = school === unplacedNode ? unplaced : table[key];
        // No price is below 0.
        if (there > most && rises) break;
        if (there + price[school] > most || school === own) continue;
        mover[move] = student;
        position[move] = at;
        cost[move] = there;
        next[move] = firstEntering[school];
        firstEntering[school] = move++;
      }
    }
    return move;
  }

  private reachApplicantsOf(school: number, limit: number): void {
    const { price, distance, firstExit, lastExit } = this;
    const { mover, cost, next } = this.moves;
    const { schoolOf, costOf } = this.graph;
    const onward = distance[school] + price[school];
    for (let later = this.firstEntering[school]; later !== NONE; ) {
      const move = later;
      later = next[move];
      const student = mover[move];
      const from = schoolOf[student];
      const reached = onward + cost[move] - (costOf[student] + price[from]);
      if (reached > limit || reached > distance[from]) continue;
      if (reached < distance[from]) {
        distance[from] = reached;
        firstExit[from] = NONE;
        this.queue.offer(from);
      }
      if (firstExit[from] === NONE) firstExit[from] = move;
      else next[lastExit[from]] = move;
      lastExit[from] = move;
      next[move] = NONE;
    }
  }

  /** Depth-first search for chains that carry a school's overflow to free seats. */
  drain(source: number): void {
    const { graph, chain, inChain, firstExit } = this;
    const { mover, position, cost } = this.moves;
    let depth = 0;
    chain[0] = source;
    while (depth >= 0 && graph.freeSeats[source] < 0) {
      const school = chain[depth];
      if (graph.freeSeats[school] > 0) {
        while (depth > 0) {
          inChain[chain[--depth]] = 0;
          const exit = firstExit[chain[depth]];
          graph.place(mover[exit], position[exit], cost[exit]);
        }
        continue;
      }
      inChain[school] = 1;
      const next = this.nextSchoolFrom(school);
      if (next === NONE) inChain[chain[depth--]] = 0;
      else chain[++depth] = next;
    }
  }

  /** Drops the school's exits that are spent or lead nowhere, and gives the target of the first other. */
  private nextSchoolFrom(school: number): number {
    const { graph, firstExit } = this;
    const { mover, position, next } = this.moves;
    for (; firstExit[school] !== NONE; firstExit[school] = next[firstExit[school]]) {
      const exit = firstExit[school];
      const student = mover[exit];
      if (graph.schoolOf[student] !== school) continue;
      const target = schoolAt(graph.market, student, position[exit]);
      const leadsOn = firstExit[target] !== NONE && this.inChain[target] === 0;
      if (leadsOn || graph.freeSeats[target] > 0) return target;
    }
    return NONE;
  }
}
