import type { Seats } from "../../model/placements.js";
import { schoolIn } from "../../model/placements.js";
import type { Problem } from "../../model/problem.js";
import type { Goal } from "../exact/goal.js";
import { CostAudit } from "./costs.js";
import { rulesOf } from "./floors.js";
import type { CostMeasures, Proof } from "./types.js";

/** An allocation's cost, term by term, and how that stands against the bound. */
export function prove(problem: Problem, goal: Goal, seats: Seats): Proof & CostMeasures {
  const { score, ...measures } = new CostAudit(problem, goal.objective, seats.positions).measure();
  const isApart = (set: readonly number[]): boolean =>
    new Set(set.map((twin) => schoolIn(problem.market, seats, twin))).size > 1;
  if (seats.rest)
    measures.splitTwins = problem.twins
      .filter(isApart)
      .map(([first]) => problem.students[first].twins as string);
  const bound = goal.bound();
  const unplacedGap = score.unplaced - bound.unplaced;
  const gap = unplacedGap === 0 ? score.cost - bound.cost : null;
  return {
    cost: score.cost,
    bound: bound.cost,
    gap,
    boundUnplaced: bound.unplaced,
    unplacedGap,
    provenOptimal: gap === 0 && measures.splitTwins.length === 0,
    boundKeeps: rulesOf(goal.objective),
    ...measures,
  };
}
