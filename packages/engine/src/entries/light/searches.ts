// The steps of `genetic` and `genetic-2016` that remain without wishes, rules and a proof.
import type { Positions } from "../../model/market.js";
import type { Problem } from "../../model/problem.js";
import type { Settings } from "../../solve/contract/options.js";
import type { Steps } from "../../solve/contract/steps.js";
import { minCostFlow } from "../../solve/exact/min-cost-flow.js";
import { floorsOfPriority } from "../../solve/floors/priority-floors.js";
import { searchCutOffs } from "../../solve/genetic/cut-off-search.js";
import {
  cutOffParameters,
  paperParameters,
  scalingParameters,
} from "../../solve/genetic/parameters.js";
import { search } from "../../solve/genetic/search.js";
import type { Task } from "../../solve/genetic/task.js";
import { settleRanksWithinCutOffs } from "../../solve/genetic/within-cut-offs.js";
import { narrow } from "../../solve/objective/narrow.js";
import {
  compareScores,
  type Objective,
  type Score,
  scoreRanks,
} from "../../solve/objective/objective.js";
import { plainObjective } from "../../solve/objective/plain-objective.js";
import { buildPriority } from "../../solve/objective/priority.js";
import { createKernel, smallCutOffCalls } from "./small-kernels.js";

interface Found {
  readonly positions: Positions;
  readonly bound: Score;
}

/** As the library does, with the same result. `accept` gives what deferred acceptance does with a seed. */
export function evolve(
  problem: Problem,
  settings: Settings,
  accept: (seed: string) => Positions,
): Steps<Found> {
  const keepsPriority = problem.priority !== undefined && settings.method === "genetic";
  const floors = keepsPriority ? floorsOfPriority(problem) : undefined;
  return keepsPriority && !floors
    ? evolveCutOffs(problem, settings, accept(settings.seed))
    : evolveSeats(problem, settings, floors && { floors, lottery: accept });
}

function* evolveSeats(
  problem: Problem,
  settings: Settings,
  kept?: Pick<Task, "floors" | "lottery">,
): Steps<Found> {
  const isOf2016 = settings.method === "genetic-2016";
  const plain = plainObjective(problem.market);
  const objective = kept?.floors
    ? { ...plain, floor: kept.floors.floor, keepsPriority: true }
    : plain;
  const bound = boundOf(objective);
  const parameters = (isOf2016 ? paperParameters : scalingParameters)(settings, objective);
  const { positions } = yield* search(
    { problem, settings, createKernel, warn() {} },
    { objective, bound, parameters, seeksBound: !isOf2016, ...kept },
  );
  return { positions, bound };
}

/** As `PrioritySearch` does. The result passes nobody over, and is no worse than `accepted`, that of deferred acceptance. */
function* evolveCutOffs(problem: Problem, settings: Settings, accepted: Positions): Steps<Found> {
  const { market } = problem;
  const whole = plainObjective(market, buildPriority(problem, market, [], false));
  const { objective, apply, restore } = narrow(whole, settings.seed);
  const bound = boundOf(objective);
  const parameters = cutOffParameters(scalingParameters(settings, whole), objective);
  const task = { objective, bound, parameters, starts: [apply(accepted)] };
  const { positions } = (yield* searchCutOffs(smallCutOffCalls(), task, settings.seed)).outcome;
  const isBest = compareScores(scoreRanks(objective, positions), bound) === 0;
  return {
    positions: restore(isBest ? positions : settleRanksWithinCutOffs(objective, positions)),
    bound,
  };
}

function boundOf(objective: Objective): Score {
  return scoreRanks(objective, minCostFlow(objective).positions);
}
