import { type Positions, schoolAt } from "../../model/market.js";
import type { Steps } from "../contract/steps.js";
import { bestRanks } from "../exact/branch-and-bound.js";
import { type Approve, ExchangeSearch, exchangeGraph, settle } from "../exact/exchange-search.js";
import type { SchoolGraph } from "../exact/school-graph.js";
import type { Kernel } from "../kernel/kernel.js";
import {
  hasWishes,
  isBeyondTop,
  isTwin,
  type Objective,
  type Score,
} from "../objective/objective.js";
import { movesBetween, moveUnlessWorse } from "./trial-moves.js";

/**
 * Finishes one of the kernel's individuals with exchanges from the school graph. The graph sees single
 * students only. Where there are wishes, the kernel therefore tries each exchange, and may refuse it.
 */
export class Finisher {
  positions: Positions;
  private readonly approve: Approve | undefined;

  constructor(
    private readonly objective: Objective,
    private readonly kernel: Kernel,
    private readonly individual: number,
  ) {
    this.positions = kernel.positionsOf(individual);
    this.approve = hasWishes(objective.wishes)
      ? (graph, exchange) => tryInKernel(kernel, individual, graph, exchange)
      : undefined;
  }

  /** Makes the exchanges that lower the cost. Gives false if it was cut short. */
  *polish(bound: Score): Steps<boolean> {
    const { wishes, limits } = this.objective;
    if (limits) {
      // No exchange opens or closes a school. In a small market, a search over those decisions is quick.
      const best = bestRanks(this.objective) ?? this.positions;
      const moves = movesBetween(this.positions, best);
      if (moveUnlessWorse(this.kernel, this.individual, moves, this.positions))
        this.positions = best;
    }
    if (wishes.balanceWeight === 0) return yield* this.exchangeAmong(() => true);
    // Exchanges within one group keep every school's mix, and few others pay.
    for (const group of new Set(wishes.group)) {
      if (!(yield* this.exchangeAmong((student) => wishes.group[student] === group))) return false;
    }
    const outweighsBalance =
      this.kernel.scores.unplaced[this.individual] > bound.unplaced ||
      this.positions.some((position, student) => isBeyondTop(this.objective, student, position));
    return !outweighsBalance || (yield* this.exchangeAmong(() => true));
  }

  settle(): void {
    this.positions = settle(this.objective, this.positions, this.approve);
  }

  private *exchangeAmong(mayMove: (student: number) => boolean): Steps<boolean> {
    const graph = exchangeGraph(this.objective, this.positions);
    if (this.approve) {
      graph.pin((student) => !mayMove(student) || isTwin(this.objective.wishes, student));
      graph.discount((student, position) =>
        friendsGain(this.objective, this.positions, student, position),
      );
    }
    this.positions = graph.positions;
    const search = new ExchangeSearch(graph, { approve: this.approve });
    while (search.improve()) {
      if (yield) return false;
    }
    return true;
  }
}

function friendsGain(
  { market, wishes, nowhere }: Objective,
  positions: Positions,
  student: number,
  position: number,
): number {
  const { nextFriend } = wishes;
  if (nextFriend[student] === student) return 0;
  const school = schoolAt(market, student, position);
  for (let friend = nextFriend[student]; friend !== student; friend = nextFriend[friend]) {
    if (school < nowhere && schoolAt(market, friend, positions[friend]) === school)
      return wishes.friendsWeight;
  }
  return 0;
}

function tryInKernel(
  kernel: Kernel,
  individual: number,
  graph: SchoolGraph,
  exchange: readonly number[],
): boolean {
  const { applicant, position } = graph.applications;
  const moves = exchange.map((move) => ({ student: applicant[move], position: position[move] }));
  return moveUnlessWorse(kernel, individual, moves, graph.positions);
}
