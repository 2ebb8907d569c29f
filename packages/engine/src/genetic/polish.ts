import type { Steps } from "../contract/steps.js";
import { type Approve, ExchangeSearch, settle } from "../exact/exchange-search.js";
import { SchoolGraph } from "../exact/school-graph.js";
import type { Kernel } from "../kernel/kernel.js";
import { hasWishes, isTwin, type Objective, type Score } from "../objective/objective.js";
import { listLength, type Positions, schoolAt } from "../problem/market.js";
import { moveUnlessWorse } from "./trial-moves.js";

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
      ? (graph, exchange) => this.tryInKernel(graph, exchange)
      : undefined;
  }

  /** Makes the exchanges that lower the cost. Gives false if it was cut short. */
  *polish(bound: Score): Steps<boolean> {
    const { wishes, market, costs } = this.objective;
    // Exchanges within one group keep every school's mix, and few others pay.
    for (const group of wishes.balanceWeight > 0 ? new Set(wishes.group) : []) {
      if (!(yield* this.exchangeAmong((student) => wishes.group[student] === group))) return false;
    }
    const outweighsBalance =
      this.kernel.scores.unplaced[this.individual] > bound.unplaced ||
      this.positions.some(
        (position, student) => position >= costs.topCount && position < listLength(market, student),
      );
    return wishes.balanceWeight > 0 && !outweighsBalance
      ? true
      : yield* this.exchangeAmong(() => true);
  }

  settle(): void {
    this.positions = settle(this.objective, this.positions, this.approve);
  }

  private *exchangeAmong(mayMove: (student: number) => boolean): Steps<boolean> {
    const graph = new SchoolGraph(this.objective, this.positions);
    if (this.approve) {
      graph.pin((student) => !mayMove(student) || isTwin(this.objective.wishes, student));
      graph.discount((student, school) => this.friendsGain(student, school));
    }
    this.positions = graph.positions;
    const search = new ExchangeSearch(graph, { approve: this.approve });
    while (search.improve()) {
      if (yield) return false;
    }
    return true;
  }

  private friendsGain(student: number, school: number): number {
    const { market, wishes, nowhere } = this.objective;
    for (
      let friend = wishes.nextFriend[student];
      friend !== student && school < nowhere;
      friend = wishes.nextFriend[friend]
    ) {
      if (schoolAt(market, friend, this.positions[friend]) === school) return wishes.friendsWeight;
    }
    return 0;
  }

  private tryInKernel(graph: SchoolGraph, exchange: readonly number[]): boolean {
    const { applicant, position } = graph.applications;
    const moves = exchange.map((move) => ({ student: applicant[move], position: position[move] }));
    return moveUnlessWorse(this.kernel, this.individual, moves, graph.positions);
  }
}
