// Finishes the best individual with exchanges from the school graph. The graph sees single students only. Where there
// are wishes, the kernel therefore tries each exchange, and may refuse it.
import { schoolAt } from "../../model/market.js";
import type { Steps } from "../contract/steps.js";
import { type Approve, ExchangeSearch, exchangeGraph, settle } from "../exact/exchange-search.js";
import { hasWishes, isBeyondTop, isTwin } from "../objective/objective.js";
import type { Best, Task } from "./task.js";
import { movesBetween, moveUnlessWorse } from "./trial-moves.js";

/** Makes the exchanges that lower the cost. Gives false if it was cut short. */
export function* polish(best: Best, { bound, withinLimits }: Task): Steps<boolean> {
  const { objective, kernel, individual } = best;
  const { wishes } = objective;
  const searched = withinLimits?.bestRanks(objective);
  if (searched && moveUnlessWorse(best, movesBetween(best.positions, searched), best.positions))
    best.positions = searched;
  if (wishes.balanceWeight === 0) return yield* exchangeAmong(best, () => true);
  // Exchanges within one group keep every school's mix, and few others pay.
  for (const group of new Set(wishes.group)) {
    if (!(yield* exchangeAmong(best, (student) => wishes.group[student] === group))) return false;
  }
  const outweighsBalance =
    kernel.scores.unplaced[individual] > bound.unplaced ||
    best.positions.some((position, student) => isBeyondTop(objective, student, position));
  return !outweighsBalance || (yield* exchangeAmong(best, () => true));
}

export function settleBest(best: Best): void {
  best.positions = settle(best.objective, best.positions, approvalOf(best));
}

function* exchangeAmong(best: Best, mayMove: (student: number) => boolean): Steps<boolean> {
  const graph = exchangeGraph(best.objective, best.positions);
  const approve = approvalOf(best);
  if (approve) {
    graph.pin((student) => !mayMove(student) || isTwin(best.objective.wishes, student));
    graph.discount((student, position) => friendsGain(best, student, position));
  }
  best.positions = graph.positions;
  const search = new ExchangeSearch(graph, { approve });
  while (search.improve()) {
    if (yield) return false;
  }
  return true;
}

function friendsGain({ objective, positions }: Best, student: number, position: number): number {
  const { market, wishes, nowhere } = objective;
  const { nextFriend } = wishes;
  if (nextFriend[student] === student) return 0;
  const school = schoolAt(market, student, position);
  for (let friend = nextFriend[student]; friend !== student; friend = nextFriend[friend]) {
    if (school < nowhere && schoolAt(market, friend, positions[friend]) === school)
      return wishes.friendsWeight;
  }
  return 0;
}

function approvalOf(best: Best): Approve | undefined {
  if (!hasWishes(best.objective.wishes)) return undefined;
  return (graph, exchange) => {
    const { applicant, position } = graph.applications;
    const moves = exchange.map((move) => ({ student: applicant[move], position: position[move] }));
    return moveUnlessWorse(best, moves, graph.positions);
  };
}
