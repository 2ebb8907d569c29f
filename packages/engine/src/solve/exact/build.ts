import { createMarket, listLengths, type Market, NONE, rankAt } from "../../model/market.js";
import type { Model } from "../../model/model.js";
import type { Problem } from "../../model/problem.js";
import type { CostOptions } from "../objective/cost-options.js";
import { COST_OPTIONS } from "../objective/cost-options.js";
import { withRules, withSeatsKept } from "../objective/limits.js";
import { withMoves, withoutMoves } from "../objective/moves.js";
import type { Objective } from "../objective/objective.js";
import { buildPriority } from "../objective/priority.js";
import { type RankObjective, rankCosts } from "../objective/rank-costs.js";
import { buildWishes } from "../objective/wishes.js";

import { minCostFlow } from "./min-cost-flow.js";

export interface Aim extends CostOptions {
  /** Whether twins must be at one school. */
  readonly keepTwins?: boolean;
  /** Whether the power of ten under `top:K` is as high as keeping twins needs, also if they are not kept. */
  readonly roomForTwins?: boolean;
  /** Seats by school, where they differ from the input's. */
  readonly capacity?: Int32Array;
  /** By student. A student's list length, or more, is no floor. */
  readonly floor?: Uint8Array;
  /** By `cutOffs`, or else by `floor`. */
  readonly keepsPriority?: boolean;
  /** Where cut-offs keep priority and reserved seats: the model that has them, which lacks what was waived. */
  readonly cutOffs?: { readonly model: Model; readonly onTop: boolean };
  /** By student, 1 for those who were given a seat before friends counted. They keep one. */
  readonly seated?: Uint8Array;
  /** By student, whether placing them comes before all costs. Default: for everyone. */
  readonly isProtected?: readonly boolean[];
}

export function buildObjective(problem: Problem, aim: Aim): Objective {
  const { objective = COST_OPTIONS.objective.default, keepTwins = false, cutOffs } = aim;
  const own = aim.capacity ? { ...problem.market, capacity: aim.capacity } : problem.market;
  const isProtected = aim.isProtected?.map((is, student) => is || aim.seated?.[student] === 1);
  const market = isProtected ? withWayOut(problem, own, isProtected) : own;
  const floor = listLengths(market);
  if (aim.floor) raiseFloors(floor, aim.floor, own);
  const wishes = buildWishes(problem, aim, keepTwins);
  const plain = {
    market,
    nowhere: own.schoolCount,
    floor,
    wishes,
    keepsPriority: aim.keepsPriority,
    priority:
      cutOffs &&
      buildPriority(cutOffs.model, market, keepTwins ? problem.twins : [], cutOffs.onTop),
    // Under a top, priority decides the cost's unit whatever the method, so that an allocation has one cost.
    longExchanges:
      aim.roomForTwins || Boolean(cutOffs || (problem.priority && /^(top|worst)/.test(objective))),
    published: problem.published,
  };
  const ruled = withSeatsKept(withRules(problem, plain), aim.seated);
  const built = withCosts(ruled, objective);
  return objective === "worst" ? withTop(built, lowestWorstRank(built)) : built;
}

function raiseFloors(floor: Uint8Array, wanted: Uint8Array, { listStart }: Market): void {
  for (let student = 0; student < wanted.length; student++) {
    const unplaced = listStart[student + 1] - listStart[student] - 1;
    if (wanted[student] < unplaced) floor[student] = wanted[student];
  }
}

function withCosts(plain: Omit<Objective, "costs">, name: RankObjective): Objective {
  const costs = rankCosts(plain.market, plain.wishes, name, plain.longExchanges);
  return withMoves({ ...plain, costs });
}

export function withTop(objective: Objective, topCount: number): Objective {
  return withCosts(withoutMoves(objective), `top:${topCount}`);
}

export function worstRank(market: Market, positions: Uint8Array): number {
  return positions.reduce(
    (worst, position, student) => Math.max(worst, rankAt(market, student, position) ?? 0),
    1,
  );
}

/** The least K for which as many as possible can be placed within their top K, by bisection. */
function lowestWorstRank(objective: Objective): number {
  const worstUnder = (trial: Objective): number =>
    worstRank(trial.market, minCostFlow(trial).positions);
  let low = 1;
  let high = worstUnder(objective);
  while (low < high) {
    const middle = (low + high) >> 1;
    const reached = worstUnder(withTop(objective, middle));
    if (reached <= middle) high = reached;
    else low = middle + 1;
  }
  return high;
}

/** Ends each unprotected list with one more school that has room for all, and stands for no seat. */
function withWayOut(problem: Problem, market: Market, isProtected: readonly boolean[]): Market {
  const { studentCount, listStart, listSchool } = market;
  const isAssured = (student: number): boolean => (problem.rules?.claim[student] ?? NONE) !== NONE;
  const shared = isProtected.map((own, student) => own || isAssured(student));
  for (const set of problem.twins) {
    const all = set.every((twin) => isProtected[twin]) || set.some(isAssured);
    for (const twin of set) shared[twin] = all;
  }
  // The old "unplaced" already ends every list, and becomes that school.
  const lists = Array.from({ length: studentCount }, (_, student) =>
    listSchool.subarray(listStart[student], listStart[student + 1] - Number(shared[student])),
  );
  const widened = createMarket([...market.capacity], lists);
  if (!market.tier) return widened;
  const tier = new Uint8Array(widened.listSchool.length);
  let { longestList } = widened;
  for (let student = 0; student < studentCount; student++) {
    const own = market.tier.subarray(listStart[student], listStart[student + 1]);
    tier.set(own, widened.listStart[student]);
    if (shared[student]) continue;
    tier[widened.listStart[student + 1] - 1] = own[own.length - 1] + 1;
    longestList = Math.max(longestList, own[own.length - 1] + 1);
  }
  return { ...widened, tier, longestList: Math.max(longestList, market.longestList) };
}
