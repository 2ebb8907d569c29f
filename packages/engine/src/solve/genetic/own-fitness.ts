import { seen } from "../../base/seen.js";
import type { Placement } from "../../model/input.js";
import { refuse } from "../../model/input-error.js";
import type { Positions } from "../../model/market.js";
import { placementAt } from "../../model/placements.js";
import type { Problem } from "../../model/problem.js";
import { optionProblem } from "../../model/problems.js";
import type { Fitness, Judge } from "../contract/evolution.js";
import type { Kernel } from "../kernel/kernel.js";

/** The user's function takes the place of the cost. The rules and the unplaced still come first. */
export function judgeByFitness(
  kernel: Kernel,
  fitness: Fitness,
  problem: Problem,
  restore: (positions: Positions) => Positions,
): Judge {
  const { market, inputOrder } = problem;
  const cost = new Float64Array(kernel.scores.cost.length);
  // One frozen object for each place that a student can have, so that a call allocates only an array.
  const placements = new Array<Placement | undefined>(market.listSchool.length);
  const allocationOf = (positions: Positions): Placement[] => {
    const allocation = new Array<Placement>(inputOrder.length);
    for (let row = 0; row < inputOrder.length; row++) {
      const student = inputOrder[row];
      const entry = Math.min(
        market.listStart[student] + positions[student],
        market.listStart[student + 1] - 1,
      );
      placements[entry] ??= Object.freeze(placementAt(problem, student, positions[student]));
      allocation[row] = placements[entry];
    }
    return allocation;
  };
  return {
    scores: { ...kernel.scores, cost },
    update() {
      for (let individual = 0; individual < cost.length; individual++) {
        const value = fitness(allocationOf(restore(kernel.positionsOf(individual))));
        if (typeof value !== "number" || Number.isNaN(value)) {
          refuse(
            optionProblem({
              option: "fitness",
              code: "fitness-not-a-number",
              params: { value: seen(value) },
            }),
          );
        }
        cost[individual] = -value;
      }
    },
  };
}
