import type { Positions } from "../../model/market.js";
import type { Objective } from "../objective/objective.js";
import { Flow } from "./flow.js";
import { createGraph } from "./linked-graph.js";
import { cheapestPositions, costsOfGraph, costsOfObjective } from "./list-costs.js";
import type { SchoolGraph } from "./school-graph.js";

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
 * 1. Seat everyone at their cheapest place.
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
  const start = from?.positions.slice() ?? cheapestPositions(objective);
  for (const [student, position] of held ?? []) start[student] = position;
  const graph = createGraph(objective, start, from?.prices);
  const isLinked = objective.limits !== undefined;
  if (isLinked && held?.size) graph.pin((student) => held.has(student));
  const costs = isLinked ? costsOfGraph(graph) : costsOfObjective(objective, held?.keys());
  const flow = new Flow(graph, costs);
  if (from) flow.price.set(from.prices);
  // Most rounds need to look no farther than this, which spares them most edges.
  const near = objective.costs.step;
  while (graph.freeSeats.some((seats) => seats < 0)) {
    if (!flow.raisePrices(near) && !flow.raisePrices(Number.MAX_VALUE)) return undefined;
    for (let school = 0; school < graph.nodeCount; school++) flow.drain(school);
  }
  return { positions: graph.positions, graph, prices: flow.price };
}
