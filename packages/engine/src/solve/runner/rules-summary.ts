// What a summary says of the admission rules.

import type { RuleName } from "../../locales/en/messages/rule-names.js";
import { withoutRules } from "../../model/changed-problem.js";
import { countLoads, type Positions, rankAt } from "../../model/market.js";
import { rankPastList } from "../../model/open-choices.js";
import type { Problem } from "../../model/problem.js";
import { closedSchoolsOf } from "../audit/possible.js";
import { measureRanks } from "../audit/ranks.js";
import type { Settings } from "../contract/options.js";
import { bestRanks } from "../exact/branch-and-bound.js";
import { buildObjective } from "../exact/build.js";
import { minCostFlow } from "../exact/min-cost-flow.js";
import { withOpenAsIn } from "../objective/limits.js";
import { compareScores, type Score } from "../objective/objective.js";
import { bestWithReserves } from "../optimisers/best-with-reserves.js";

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
 * The best ranks with the rules, against the best without them. Neither counts priority, floors or wishes, so it does not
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
  /** Where there are any: the students whose fixed school is not on their list. */
  readonly fixedOffList?: number;
  /** Where there are any: the sets of twins, who count as single students here. */
  readonly twinSets?: number;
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
    ...(restricts && { price: priceOfRules(problem, settings, result) }),
  };
}

function priceOfRules(
  problem: Problem,
  settings: Settings,
  { positions, isByRanks, isProven }: Reached,
): RulesPrice {
  const hasReserves = (problem.rules?.reserves.length ?? 0) > 0;
  const hasMinimum = problem.rules?.names.includes("minimum") === true;

  let other: Positions | undefined;
  let proven: Positions | undefined;
  if (hasReserves && !isByRanks) other = bestWithReserves(problem, settings, positions);
  else if (!isByRanks) {
    const objective = buildObjective(problem, { friendsWeight: 0 });
    proven = hasMinimum ? bestRanks(objective) : undefined;
    other = proven ?? minCostFlow(withOpenAsIn(objective, positions)).positions;
  }
  const [best] = [positions, other ?? positions]
    .map((one) => scoreOf(problem, one))
    .sort(compareScores);
  const plain = withoutRules(problem, true);
  const without = scoreOf(
    plain,
    minCostFlow(buildObjective(plain, { friendsWeight: 0 })).positions,
  );
  const isSearched = hasMinimum || hasReserves;
  const [fixedOffList, twinSets] = [pinnedOffList(problem).length, problem.twins.length];
  return {
    placesLost: best.unplaced - without.unplaced,
    ranksAdded: best.cost - without.cost,
    rankSumWithout: without.cost,
    exact:
      !isSearched ||
      proven !== undefined ||
      (isByRanks && isProven) ||
      compareScores(best, without) === 0,
    ...(fixedOffList > 0 && { fixedOffList }),
    ...(twinSets > 0 && { twinSets }),
  };
}

function pinnedOffList({ market, rules }: Problem): number[] {
  return (rules?.pinned ?? []).filter((student) => rankAt(market, student, 0) === null);
}

function scoreOf(problem: Problem, positions: Positions): Score {
  const { market, students } = problem;
  const { unplaced, rankSum } = measureRanks(market, { positions });
  const unchosen = pinnedOffList(problem);

  return {
    unplaced,
    cost: unchosen.reduce((sum, student) => sum + rankPastList(students[student]), rankSum),
  };
}
