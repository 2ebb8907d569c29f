import type { Objective } from "../objective/objective.js";
import { NONE, type Positions } from "../problem/market.js";
import { createGraph } from "./linked-graph.js";
import type { SchoolGraph } from "./school-graph.js";
import { SchoolQueue } from "./school-queue.js";

export interface Optimum {
  readonly positions: Positions;
  readonly graph: SchoolGraph;
  /** By node of the graph: the dual solution. */
  readonly prices: Float64Array;
}

/** For an objective whose floors are known to be within reach. */
export function minCostFlow(objective: Objective): Optimum {
  const optimum = tryMinCostFlow(objective);
  if (!optimum) throw new Error("The floors cannot be kept. This is a fault in schoolmatch.");
  return optimum;
}

/**
 * The allocation whose ranks cost least, if any keeps the floors, by the primal-dual method for min-cost flow (Ahuja, Magnanti and
 * Orlin, Network Flows, 1993), searching over schools and not over students.
 *
 * Every school has a price. Throughout, each student sits where cost plus price is least for them,
 * and only a full school has a price above 0. Once no school overflows, that proves the optimum.
 *
 * 1. Seat everyone at their first choice.
 * 2. Raise each price by the cost of the cheapest chain of moves from that school to a free seat.
 * 3. Move the overflow along those chains, and repeat from 2.
 *
 * The students in `held` stay at the position that it gives them. With `from`, the optimum of the same lists under
 * looser limits, it goes on from there in place of step 1.
 */
export function tryMinCostFlow(
  objective: Objective,
  held?: ReadonlyMap<number, number>,
  from?: Omit<Optimum, "graph">,
): Optimum | undefined {
  const start = from?.positions.slice() ?? new Uint8Array(objective.market.studentCount);
  for (const [student, position] of held ?? []) start[student] = position;
  const graph = createGraph(objective, start, from?.prices);
  if (held?.size) graph.pin((student) => held.has(student));
  return solveGraph(graph, objective.costs.step, from?.prices);
}

/**
 * Steps 2 and 3, on a graph in which each student sits where cost plus price is least. Most rounds need to look no
 * farther than `near`, which spares them most edges.
 */
export function solveGraph(
  graph: SchoolGraph,
  near: number,
  prices?: Float64Array,
): Optimum | undefined {
  const flow = new Flow(graph);
  if (prices) flow.price.set(prices);
  while (graph.freeSeats.some((seats) => seats < 0)) {
    if (!flow.raisePrices(near) && !flow.raisePrices(Number.MAX_VALUE)) return undefined;
    for (let school = 0; school < graph.nodeCount; school++) flow.drain(school);
  }
  return { positions: graph.positions, graph, prices: flow.price };
}

class Flow {
  readonly price: Float64Array;
  private readonly distance: Float64Array;
  /** By student, cost plus price where they sit; -Infinity if their school has a free seat. */
  private readonly paid: Float64Array;
  private readonly queue: SchoolQueue;
  /** By school, a linked list of the applications by its students that lie on a cheapest chain. */
  private readonly firstExit: Int32Array;
  private readonly lastExit: Int32Array;
  private readonly nextExit: Int32Array;
  private readonly chain: Int32Array;
  private readonly inChain: Uint8Array;

  constructor(private readonly graph: SchoolGraph) {
    this.price = new Float64Array(graph.nodeCount);
    this.distance = new Float64Array(graph.nodeCount);
    this.paid = new Float64Array(graph.schoolOf.length);
    this.queue = new SchoolQueue(this.distance);
    this.firstExit = new Int32Array(graph.nodeCount);
    this.lastExit = new Int32Array(graph.nodeCount);
    this.nextExit = new Int32Array(graph.applicationCost.length);
    this.chain = new Int32Array(graph.nodeCount);
    this.inChain = new Uint8Array(graph.nodeCount);
  }

  /**
   * Dijkstra's search, backwards from all free seats at once, up to a limit. False if it reached no school
   * that overflows.
   */
  raisePrices(limit: number): boolean {
    const { graph, price, distance, queue, paid } = this;
    const { schoolOf, costOf, freeSeats } = graph;
    this.firstExit.fill(NONE);
    for (let school = 0; school < graph.nodeCount; school++) {
      distance[school] = freeSeats[school] > 0 ? -Infinity : price[school];
    }
    for (let student = 0; student < paid.length; student++)
      paid[student] = costOf[student] + distance[schoolOf[student]];
    for (let school = 0; school < graph.nodeCount; school++) {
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
    for (let school = 0; school < graph.nodeCount; school++) {
      price[school] += Math.min(distance[school], farthest);
    }
    return reachedOverflow;
  }

  private reachApplicantsOf(school: number, limit: number): void {
    const { distance, firstExit, lastExit, nextExit, paid } = this;
    const { applicationCost, schoolOf } = this.graph;
    const { start, applicant } = this.graph.applications;
    const onward = distance[school] + this.price[school];
    const end = start[school + 1];
    for (let application = start[school]; application < end; application++) {
      const student = applicant[application];
      const reached = onward + applicationCost[application] - paid[student];
      if (reached > limit) continue;
      const from = schoolOf[student];
      if (reached > distance[from] || from === school) continue;
      if (reached < distance[from]) {
        distance[from] = reached;
        firstExit[from] = NONE;
        this.queue.offer(from);
      }
      if (firstExit[from] === NONE) firstExit[from] = application;
      else nextExit[lastExit[from]] = application;
      lastExit[from] = application;
      nextExit[application] = NONE;
    }
  }

  /** Depth-first search for chains that carry a school's overflow to free seats. */
  drain(source: number): void {
    const { graph, chain, inChain, firstExit } = this;
    let depth = 0;
    chain[0] = source;
    while (depth >= 0 && graph.freeSeats[source] < 0) {
      const school = chain[depth];
      if (graph.freeSeats[school] > 0) {
        while (depth > 0) {
          inChain[chain[--depth]] = 0;
          graph.grant(firstExit[chain[depth]]);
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
    for (; firstExit[school] !== NONE; firstExit[school] = this.nextExit[firstExit[school]]) {
      const exit = firstExit[school];
      if (graph.schoolLeft(exit) !== school) continue;
      const target = graph.schoolApplied(exit);
      const leadsOn = firstExit[target] !== NONE && this.inChain[target] === 0;
      if (leadsOn || graph.freeSeats[target] > 0) return target;
    }
    return NONE;
  }
}
