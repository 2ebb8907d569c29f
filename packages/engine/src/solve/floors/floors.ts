import { Random } from "../../base/random.js";
import { tierAt } from "../../model/market.js";
import type { FloorPlan } from "../contract/floor-plan.js";
import type { Run } from "../contract/method.js";
import { buildObjective } from "../exact/build.js";
import { tryMinCostFlow } from "../exact/min-cost-flow.js";
import { shuffleObjective } from "../objective/shuffle.js";
import { priorityGivesWay } from "./give-way.js";
import { priorityFloors } from "./priority-floors.js";
import { fitToRules, lotteryWithMinimums } from "./rule-floors.js";

/** The floors that priorities, reserved seats and `noWorseThan` give. Refuses rules that cannot all hold. */
export function findFloors(run: Run, keepTwins: boolean): FloorPlan | undefined {
  if (run.settings.floors) return run.settings.floors;
  const plan = floorsOfLotteries(run, keepTwins);
  return run.problem.rules ? fitToRules(run, plan, keepTwins) : plan;
}

function floorsOfLotteries(run: Run, keepTwins: boolean): FloorPlan | undefined {
  const { noWorseThan, seed } = run.settings;
  const { market, priority, rules } = run.problem;
  const byPriority = priority || rules?.reserves.length ? floorsOfAcceptance(run) : undefined;
  if (!noWorseThan) return byPriority;
  const { positions, capacity, efficient } = run.lottery(noWorseThan, seed);
  if (efficient) run.warn({ code: "floors-leave-no-room", params: { lottery: noWorseThan } });
  const byLottery = { floor: positions, keptBy: positions, capacity };
  if (capacity) run.warn({ code: "floors-use-extra-seats", params: { lottery: noWorseThan } });
  if (!byPriority) return byLottery;

  const floor = positions.map((position, student) => Math.min(position, byPriority.floor[student]));
  const atRisk = floor.filter(
    (position, student) =>
      tierAt(market, student, position) < tierAt(market, student, positions[student]),
  ).length;
  if (atRisk === 0) return byLottery;
  const both = buildObjective(run.problem, { floor, capacity, keepTwins });
  const { objective, restore } = shuffleObjective(both, Random.fromSeed(seed, "floors"));
  const flow = tryMinCostFlow(objective);
  if (flow) return { floor, capacity, keptBy: restore(flow.positions) };
  priorityGivesWay(run, noWorseThan, atRisk);
  return byLottery;
}

function floorsOfAcceptance(run: Run): FloorPlan {
  const { positions, admissions } = lotteryWithMinimums(run);
  return priorityFloors(run.problem, positions, admissions.inReservedSeat?.());
}
