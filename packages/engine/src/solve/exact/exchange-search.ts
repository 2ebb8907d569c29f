import { NONE, type Positions } from "../../model/market.js";
import { withOpenAsIn } from "../objective/limits.js";
import { isTwin, type Objective } from "../objective/objective.js";
import { rankCosts } from "../objective/rank-costs.js";
import { createGraph } from "./linked-graph.js";
import type { SchoolGraph } from "./school-graph.js";

/** Has the last word on an exchange, given as applications. The edges of a refused one are removed. */
export type Approve = (graph: SchoolGraph, exchange: readonly number[]) => boolean;

/**
 * Makes the exchanges in which a student gains and none loses. Whatever the costs, and however a search ended, no
 * student should be left below a free seat, and no students should all rather swap.
 */
export function settle(objective: Objective, positions: Positions, approve?: Approve): Positions {
  const { market, wishes, longExchanges, published } = objective;
  // An update makes no move that saves nothing.
  const costs = published ? objective.costs : rankCosts(market, wishes, "rank", longExchanges);
  const graph = exchangeGraph({ ...objective, costs }, positions);
  if (wishes.hasTwins) graph.pin((student) => isTwin(wishes, student));
  const search = new ExchangeSearch(graph, { onlyUp: true, approve });
  while (search.improve());
  return graph.positions;
}

/** The graph of a possible allocation. No exchange in it opens or closes a school. */
export function exchangeGraph(objective: Objective, positions: Positions): SchoolGraph {
  return createGraph(withOpenAsIn(objective, positions), positions);
}

/** The distance of a school with no way to a free seat: finite, so that cycles still show there. */
const FAR = 2 ** 51;

/**
 * Finds exchanges that lower the cost, by Bellman-Ford backwards from the free seats: negative cycles
 * of the school graph, and negative paths that end at a free seat. An allocation without either has
 * the least cost, where cost is a sum over students.
 */
export class ExchangeSearch {
  private readonly distance: Float64Array;
  /** By school, the application that starts its cheapest known way out, and what that adds. */
  private readonly exit: Int32Array;
  private readonly exitLoss: Float64Array;
  private readonly pending: Uint8Array;
  private readonly walkOf: Int32Array;
  private readonly onlyUp: boolean;
  private readonly approve: Approve | undefined;
  private changed = false;

  /** With `onlyUp`, no move adds to the cost. */
  constructor(
    private readonly graph: SchoolGraph,
    { onlyUp = false, approve }: { onlyUp?: boolean; approve?: Approve },
  ) {
    this.onlyUp = onlyUp;
    this.approve = approve;
    this.distance = new Float64Array(graph.nodeCount);
    this.exit = new Int32Array(graph.nodeCount);
    this.exitLoss = new Float64Array(graph.nodeCount);
    this.pending = new Uint8Array(graph.nodeCount);
    this.walkOf = new Int32Array(graph.nodeCount);
  }

  /** Makes the exchanges that one search finds. False means that there are none left. */
  improve(): boolean {
    const { graph, distance } = this;
    this.changed = false;
    this.exit.fill(NONE);
    this.pending.fill(1);
    for (let school = 0; school < graph.nodeCount; school++) {
      distance[school] = graph.freeSeats[school] > 0 ? 0 : FAR;
    }
    while (this.sweep()) this.cancelCycles();
    for (let school = 0; school < graph.nodeCount; school++) {
      if (distance[school] < 0) while (this.exchangeFrom(school));
    }
    return this.changed;
  }

  private sweep(): boolean {
    const { distance, exit, exitLoss, pending, onlyUp } = this;
    const { nodeCount, applicationCost, schoolOf, costOf } = this.graph;
    const { start, applicant } = this.graph.applications;
    let relaxed = false;
    for (let school = 0; school < nodeCount; school++) {
      if (pending[school] === 0) continue;
      pending[school] = 0;
      for (let application = start[school]; application < start[school + 1]; application++) {
        const student = applicant[application];
        const from = schoolOf[student];
        const loss = applicationCost[application] - costOf[student];
        if (distance[school] + loss >= distance[from]) continue;
        if (onlyUp && loss > 0) continue;
        distance[from] = distance[school] + loss;
        exit[from] = application;
        exitLoss[from] = loss;
        pending[from] = 1;
        relaxed = true;
      }
    }
    return relaxed;
  }

  /** A cycle among the exits is a negative one. */
  private cancelCycles(): void {
    const { graph, exit, walkOf } = this;
    walkOf.fill(NONE);
    for (let first = 0; first < graph.nodeCount; first++) {
      let school = first;
      while (walkOf[school] === NONE && exit[school] !== NONE) {
        walkOf[school] = first;
        school = graph.schoolApplied(exit[school]);
      }
      if (walkOf[school] !== first) continue;
      while (this.exchangeFrom(school));
      exit[school] = NONE;
    }
  }

  /** Follows the exits back to `first` or to a free seat, and makes those moves if that pays. */
  private exchangeFrom(first: number): boolean {
    const { graph, exit } = this;
    const moves: number[] = [];
    let total = 0;
    let school = first;
    while (exit[school] !== NONE && (school !== first || moves.length === 0)) {
      if (!this.renewExit(school)) return false;
      moves.push(exit[school]);
      total += graph.loss(exit[school]);
      school = graph.schoolApplied(exit[school]);
    }
    if (total >= 0 || (school !== first && graph.freeSeats[school] <= 0)) return false;
    const byStudents = moves.filter((application) => graph.movesStudent(application));
    if (this.approve?.(graph, byStudents) ?? true) for (const move of moves) graph.grant(move);
    else for (const move of byStudents) graph.applicationCost[move] = Infinity;
    this.changed = true;
    return true;
  }

  /** Where an exit's student has left, takes the next one who can make the same move as cheaply. */
  private renewExit(school: number): boolean {
    const { graph, exit } = this;
    const end = graph.applications.start[graph.schoolApplied(exit[school]) + 1];
    for (let application = exit[school]; application < end; application++) {
      if (graph.schoolLeft(application) !== school) continue;
      if (graph.loss(application) > this.exitLoss[school]) continue;

      exit[school] = application;
      return true;
    }
    exit[school] = NONE;
    return false;
  }
}
