// What a summary says of the admission rules.

import { closedSchoolsOf, countLoads } from "../audit/possible.js";
import { measureRanks } from "../audit/ranks.js";
import type { RuleName } from "../base/english/rule-names.js";
import type { Settings } from "../contract/options.js";
import { planReserves } from "../contract/reserve-floors.js";
import { buildObjective } from "../exact/build.js";
import { minCostFlow } from "../exact/min-cost-flow.js";
import { withOpenAsIn } from "../objective/limits.js";
import { compareScores, type Score } from "../objective/objective.js";
import { withoutRules } from "../problem/changed-problem.js";
import { type Positions, rankAt } from "../problem/market.js";
import { rankPastList } from "../problem/open-choices.js";
import type { Problem } from "../problem/problem.js";

import { rulesAsked } from "./kept-rules.js";

export interface RulesKept {
  /** By the name of the field or option that gives each; `ties` for `ranks`. */
  readonly kept: readonly RuleName[];
  /** Where there are minimum sizes: the schools with one that have no students. */
  readonly closedSchools?: readonly string[];
  /** Where there are rules that restrict the allocation, as ties and `placeRest` do not. */
  readonly price?: RulesPrice;
}

/**
 * The best ranks with the rules, against the best without them. Neither counts floors or wishes, so it does not
 * depend on the method. A school that was not chosen counts as one past the student's list.
 */
export interface RulesPrice {
  /** Below 0 where pins or guarantees give seats that the lists alone do not. */
  readonly placesLost: number;
  /** To the rank sum of the placed. */
  readonly ranksAdded: number;
  readonly rankSumWithout: number;
  /** False where minimum sizes or reserved seats leave open whether a better allocation keeps the rules. */
  readonly exact: boolean;
}

interface Reached {
  readonly positions: Positions;
  /** Whether the method sought the lowest rank sum and nothing else, and whether it proved its result. */
  readonly isByRanks: boolean;
  readonly isProven: boolean;
}

export function summariseRules(
  problem: Problem,
  settings: Settings,
  result: Reached,
): RulesKept | undefined {
  const kept = rulesAsked(problem, settings);
  if (kept.length === 0) return undefined;
  const closedSchools = closedSchoolsOf(problem, countLoads(problem.market, result.positions));
  const restricts = kept.some((rule) => rule !== "ties" && rule !== "placeRest");
  return {
    kept,
    ...(closedSchools && { closedSchools }),
    ...(restricts && { price: priceOfRules(problem, settings.seed, result) }),
  };
}

function priceOfRules(
  problem: Problem,
  seed: string,
  { positions, isByRanks, isProven }: Reached,
): RulesPrice {
  const hasReserves = (problem.rules?.reserves.length ?? 0) > 0;
  const hasMinimum = problem.rules?.names.includes("minimum") === true;
  const solve = (some: Problem, like?: Positions): Positions => {
    const objective = buildObjective(some, { friendsWeight: 0 });
    return minCostFlow(like ? withOpenAsIn(objective, like) : objective).positions;
  };
  let other: Positions | undefined;
  if (hasReserves) other = planReserves(problem, { friendsWeight: 0 }, seed, positions)?.keptBy;
  else if (!isByRanks) other = solve(problem, positions);
  const [best] = [positions, other ?? positions]
    .map((one) => scoreOf(problem, one))
    .sort(compareScores);
  const plain = withoutRules(problem, true);
  const without = scoreOf(plain, solve(plain));
  const isSearched = hasMinimum || hasReserves;
  return {
    placesLost: best.unplaced - without.unplaced,
    ranksAdded: best.cost - without.cost,
    rankSumWithout: without.cost,
    exact: !isSearched || (isByRanks && isProven) || compareScores(best, without) === 0,
  };
}

function scoreOf({ market, rules, students }: Problem, positions: Positions): Score {
  const { unplaced, rankSum } = measureRanks(market, { positions });
  const unchosen = (rules?.pinned ?? []).filter((student) => rankAt(market, student, 0) === null);

  return {
    unplaced,
    cost: unchosen.reduce((sum, student) => sum + rankPastList(students[student]), rankSum),
  };
}
