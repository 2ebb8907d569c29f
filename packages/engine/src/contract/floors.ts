import { Random } from "../base/random.js";
import { buildObjective } from "../exact/build.js";
import { tryMinCostFlow } from "../exact/min-cost-flow.js";
import { shuffleObjective } from "../objective/shuffle.js";
import { listLength, listLengths, type Positions } from "../problem/market.js";
import { NO_PRIORITY, priorityAt } from "../problem/problem.js";
import type { Run } from "./method.js";

/** The floors that an optimising method keeps, so that students do no worse than in a lottery. */
export interface FloorPlan {
  readonly floor: Positions;
  /** An allocation that keeps every floor, except perhaps those of twins. */
  readonly keptBy: Positions;
  /** Seats by school, where the lottery added some. */
  readonly capacity?: Int32Array;
}

/** The floors that priorities and `noWorseThan` give, if there are any. */
export function findFloors(run: Run, keepTwins: boolean): FloorPlan | undefined {
  const { noWorseThan, seed } = run.settings;
  const byPriority = run.problem.priority && priorityFloors(run);
  if (!noWorseThan) return byPriority;
  const { positions, capacity, efficient } = run.lottery(noWorseThan, seed);
  // Bringing twins together may move one down, and so free a seat.
  if (efficient && !(keepTwins && run.problem.twins.length > 0))
    run.warn({ code: "floors-leave-no-room", params: { lottery: noWorseThan } });
  const byLottery = { floor: positions, keptBy: positions, capacity };
  if (capacity) run.warn({ code: "floors-use-extra-seats", params: { lottery: noWorseThan } });
  if (!byPriority) return byLottery;

  const floor = positions.map((position, student) => Math.min(position, byPriority.floor[student]));
  const atRisk = floor.filter((position, student) => position < positions[student]).length;
  if (atRisk === 0) return byLottery;
  const both = buildObjective(run.problem, { floor, capacity, keepTwins });
  const { objective, restore } = shuffleObjective(both, Random.fromSeed(seed, "floors"));
  const flow = tryMinCostFlow(objective);
  if (flow) return { floor, capacity, keptBy: restore(flow.positions) };
  run.warn({ code: "floors-conflict", params: { lottery: noWorseThan, students: atRisk } });
  return byLottery;
}

/** A student whom deferred acceptance seats where they hold priority does no worse than that seat. */
function priorityFloors(run: Run): FloorPlan {
  const { problem } = run;
  const { positions } = run.lottery("da-stb", run.settings.seed);
  const floor = listLengths(problem.market);
  positions.forEach((position, student) => {
    const seated = position < listLength(problem.market, student);
    if (seated && priorityAt(problem, student, position) !== NO_PRIORITY) floor[student] = position;
  });
  return { floor, keptBy: positions };
}
