// Floors come from a lottery, which knows no minimum sizes. So they may not fit beside the rules.

import type { Positions } from "../../model/market.js";
import { countLoads, listLengths, NONE, positionOf } from "../../model/market.js";
import type { Problem } from "../../model/problem.js";
import type { Rules } from "../../model/rules/compiled.js";
import type { FloorPlan } from "../contract/floor-plan.js";
import type { Run } from "../contract/method.js";
import type { LotteryOutcome } from "../contract/outcome.js";
import { floorsGiveWay, priorityGivesWay } from "./give-way.js";
import { refuseRules } from "./refuse-rules.js";
import { planReserves, searchReserves } from "./reserve-floors.js";

/**
 * Deferred acceptance, done again without the schools that stay below their minimum until none does. A school
 * with a pin or guarantee stays.
 */
export function lotteryWithMinimums(run: Run): LotteryOutcome {
  const { problem, settings } = run;
  const { market, rules } = problem;
  if (!rules) return run.lottery("da-stb", settings.seed);
  const capacity = market.capacity.slice();
  const changed = { ...problem, market: { ...market, capacity } };
  const claimed = new Set(rules.claim);
  for (;;) {
    const outcome = run.lottery("da-stb", settings.seed, changed);
    const load = countLoads(market, outcome.positions);
    const short = [...load.keys()].filter(
      (school) => load[school] > 0 && load[school] < rules.minimum[school] && !claimed.has(school),
    );
    if (short.length === 0) return outcome;
    // Their students may bring the others up to the minimum, so the emptiest go first.
    const filled = (school: number): number => load[school] / rules.minimum[school];
    short.sort((one, other) => filled(one) - filled(other));
    const last = filled(short[short.length >> 2]);
    for (const school of short) if (filled(school) <= last) capacity[school] = 0;
  }
}

/** The plan with the reserved seats, and with an allocation that keeps all rules. */
export function fitToRules(
  run: Run,
  plan: FloorPlan | undefined,
  keepTwins: boolean,
): FloorPlan | undefined {
  const { problem, settings } = run;
  const rules = problem.rules as Rules;
  const isClaimed = (student: number): boolean => rules.claim[student] !== NONE;
  const hasTwins = keepTwins && problem.twins.length > 0;
  const needsSearch =
    rules.reserves.length > 0 ||
    rules.claim.some((school) => rules.minimum[school] > 0) ||
    (hasTwins &&
      (problem.twins.flat().some(isClaimed) || (plan && rules.names.includes("minimum"))));
  if (!needsSearch) return plan ?? planOfClaims(problem, rules);

  const { noWorseThan, seed, objective } = settings;
  const lottery = noWorseThan && run.lottery(noWorseThan, seed);
  const hasReserves = rules.reserves.length > 0;
  const model = hasReserves ? (lottery ?? lotteryWithMinimums(run)).positions : undefined;
  const aim = {
    objective: objective === "worst" ? "rank" : objective,
    capacity: plan?.capacity,
    keepTwins,
  } as const;
  const attempt = (floor: Positions | undefined): FloorPlan | undefined =>
    planReserves(problem, { ...aim, floor }, seed, model) ??
    (model && planReserves(problem, { ...aim, floor }, seed));

  const lastResort = (): FloorPlan =>
    (model && searchReserves(problem, aim, seed)) ?? refuseRules(problem, keepTwins);

  const whole = attempt(plan?.floor);
  if (whole || !plan) return whole ?? lastResort();
  const byLottery = lottery && attempt(lottery.positions);
  if (noWorseThan && lottery && byLottery) {
    const students = plan.floor.filter((last, student) => last < lottery.positions[student]).length;
    priorityGivesWay(run, noWorseThan, students);
    return byLottery;
  }
  // Rules that cannot hold even without floors are the first thing to mend.
  const without = attempt(undefined) ?? lastResort();
  floorsGiveWay(run);
  return without;
}

function planOfClaims({ market }: Problem, { claim }: Rules): FloorPlan | undefined {
  if (claim.every((school) => school === NONE)) return undefined;
  const floor = listLengths(market);
  const keptBy = floor.map((unplaced, student) =>
    claim[student] === NONE ? unplaced : positionOf(market, student, claim[student]),
  );
  return { floor, keptBy };
}
