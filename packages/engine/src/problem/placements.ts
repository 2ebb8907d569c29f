import type { Move, Placement } from "./input.js";
import type { Positions } from "./market.js";
import type { Problem } from "./problem.js";

export function placementAt(problem: Problem, student: number, position: number): Placement {
  const { id, choices } = problem.students[student];
  const placed = position < choices.length;
  return {
    student: id,
    school: placed ? choices[position] : null,
    rank: placed ? position + 1 : null,
  };
}

/** An allocation by names, in the order of the input. */
export function toPlacements(
  problem: Problem,
  positions: Positions,
  numberOf?: (student: number) => number,
): Placement[] {
  return Array.from(problem.inputOrder, (student) => {
    const placement = placementAt(problem, student, positions[student]);
    return numberOf ? { ...placement, lottery: numberOf(student) } : placement;
  });
}

export function describeMove(problem: Problem, student: number, from: number, to: number): Move {
  const before = placementAt(problem, student, from);
  const after = placementAt(problem, student, to);
  return {
    student: before.student,
    from: before.school,
    to: after.school,
    fromRank: before.rank,
    toRank: after.rank,
  };
}
