import type { Positions } from "../../model/market.js";
import type { Best } from "./task.js";

/** Makes moves in the kernel's best individual, and takes them back to `before` if it got less fit. */
export function moveUnlessWorse(
  { kernel, individual }: Best,
  moves: readonly { readonly student: number; readonly position: number }[],
  before: Positions,
): boolean {
  const { faults, unplaced, cost } = kernel.scores;
  const [oldFaults, oldUnplaced, oldCost] = [
    faults[individual],
    unplaced[individual],
    cost[individual],
  ];
  for (const { student, position } of moves) kernel.move(individual, student, position);
  const change =
    faults[individual] - oldFaults ||
    unplaced[individual] - oldUnplaced ||
    cost[individual] - oldCost;
  if (change <= 0) return true;
  for (const { student } of moves) kernel.move(individual, student, before[student]);
  return false;
}

export function movesBetween(
  from: Positions,
  to: Positions,
): { student: number; position: number }[] {
  return [...to.keys()]
    .filter((student) => to[student] !== from[student])
    .map((student) => ({ student, position: to[student] }));
}
