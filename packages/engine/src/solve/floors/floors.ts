import { Random } from "../../base/random.js";
import { refuse } from "../../model/input-error.js";
import { listLengths, NONE, positionOf } from "../../model/market.js";
import type { Problem } from "../../model/problem.js";
import { ruleProblem } from "../../model/problems.js";
import type { Rules } from "../../model/rules/compiled.js";
import type { FloorPlan } from "../contract/floor-plan.js";
import type { Run } from "../contract/method.js";
import { findPossible } from "../exact/branch-and-bound.js";
import { type Aim, buildObjective } from "../exact/build.js";
import type { CostOptions } from "../objective/cost-options.js";
import { hasWishes } from "../objective/objective.js";
import { shuffleObjective } from "../objective/shuffle.js";
import { buildWishes } from "../objective/wishes.js";
import { floorsOfPriority } from "./priority-floors.js";
import { refuseRules } from "./refuse-rules.js";

/** The floors that `noWorseThan`, pins, guarantees and simple priority give. Refuses rules that cannot hold even without priority. */
export function findFloors(
  run: Run,
  options: CostOptions,
  keepTwins: boolean,
): FloorPlan | undefined {
  const { problem, settings } = run;
  if (settings.floors) return settings.floors;
  const ofPriority = !settings.noWorseThan && floorsOfPriority(problem);
  if (ofPriority && !hasWishes(buildWishes(problem, options, keepTwins))) return ofPriority;
  const plan = floorsOfLottery(run);
  return problem.rules ? fitToRules(run, problem.rules, plan, keepTwins) : plan;
}

/** With an allocation that keeps the aim's floors and all rules but reserved seats, if one is found. */
export function planFor(problem: Problem, aim: Aim, seed: string): FloorPlan | undefined {
  const { objective, restore } = shuffleObjective(
    buildObjective(problem, {
      ...aim,
      objective: aim.objective === "worst" ? "rank" : aim.objective,
    }),
    Random.fromSeed(seed, "floors"),
  );
  const { positions } = findPossible(objective);
  const { floor = listLengths(problem.market), capacity } = aim;
  return positions && { floor, capacity, keptBy: restore(positions) };
}

function floorsOfLottery({ settings, lottery, warn }: Run): FloorPlan | undefined {
  const { noWorseThan, seed } = settings;
  if (!noWorseThan) return undefined;
  const { positions, capacity, efficient } = lottery(noWorseThan, seed);
  if (efficient) warn({ code: "floors-leave-no-room", params: { lottery: noWorseThan } });
  if (capacity) warn({ code: "floors-use-extra-seats", params: { lottery: noWorseThan } });
  return { floor: positions, keptBy: positions, capacity };
}

function fitToRules(
  { problem, settings }: Run,
  rules: Rules,
  plan: FloorPlan | undefined,
  keepTwins: boolean,
): FloorPlan | undefined {
  const needsSearch =
    rules.claim.some((school) => rules.minimum[school] > 0) ||
    (keepTwins && problem.twins.flat().some((twin) => rules.claim[twin] !== NONE));
  if (!needsSearch) return plan ?? planOfClaims(problem, rules);

  const { noWorseThan: lottery, seed, objective } = settings;
  const aim = { objective, capacity: plan?.capacity, keepTwins };
  const whole = planFor(problem, { ...aim, floor: plan?.floor }, seed);
  if (whole) return whole;
  // Rules that cannot hold even without floors are the first thing to mend.
  if (!lottery || !planFor(problem, aim, seed)) return refuseRules(problem, keepTwins);
  const params = { rules: rules.names.filter((name) => name !== "ties"), lottery };
  return refuse(ruleProblem({ code: "floors-against-rules", params }));
}

function planOfClaims({ market }: Problem, { claim }: Rules): FloorPlan | undefined {
  if (claim.every((school) => school === NONE)) return undefined;
  const floor = listLengths(market);
  const keptBy = floor.map((unplaced, student) =>
    claim[student] === NONE ? unplaced : positionOf(market, student, claim[student]),
  );
  return { floor, keptBy };
}
