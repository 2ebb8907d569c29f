// The two ways in which a study comes by a quick lottery.
import type { Market } from "../../model/market.js";
import type { Problem } from "../../model/problem.js";
import type { Layout } from "./counts.js";
import { entrantsOf } from "./entrants.js";
import { type QuickCohortPlan, quickCohorts } from "./quick-cohorts.js";
import { isQuick, QuickLottery } from "./quick-lottery.js";
import { settingsOf } from "./source.js";
import type { Study } from "./study.js";

/** Undefined if it would cover none of the study's methods. */
export function quickLotteryFor(
  study: Study,
  problem: Problem,
  layout: Layout,
): QuickLottery | undefined {
  const { methods, seed } = study;
  const settings = settingsOf(study, methods[0], seed);
  if (!methods.some((method) => isQuick(method, settings))) return undefined;
  const entrants = entrantsOf(problem, settings, methods.includes("amsterdam"));
  const lottery = entrants && QuickLottery.create(settings)?.load(entrants, layout);
  return methods.some((method) => lottery?.covers(method)) ? lottery : undefined;
}

export interface LoadedCohort {
  readonly lottery: QuickLottery;
  readonly market: Market;
  readonly layout: Layout;
}

/**
 * Gives a lottery for the generated cohort of a seed, valid until the next. Students are counted by level, or with
 * a child, the child apart. Undefined unless it covers all of the study's methods.
 */
export function quickCohortLotteries(
  study: Study,
  plan: Omit<QuickCohortPlan, "options">,
): ((seed: string) => LoadedCohort) | undefined {
  const settings = settingsOf(study, study.methods[0], study.seed);
  if (!study.methods.every((method) => isQuick(method, settings))) return undefined;
  const cohortFor = quickCohorts({ ...plan, options: study.options });
  const lottery = cohortFor && QuickLottery.create(settings);
  if (!lottery) return undefined;
  return (seed) => {
    const cohort = cohortFor(seed);
    const { market, rowOf } = cohort;
    const rows = Math.max(1, plan.levels?.length ?? 0);
    const layout = plan.child
      ? childApart(market, market.studentCount - 1)
      : { rowOf, rows, width: market.longestList + 1 };
    return { lottery: lottery.load(cohort, layout), market, layout };
  };
}

/** The child is counted in the first row, and all others in the second. */
export function childApart({ studentCount, longestList }: Market, child: number): Layout {
  const rowOf = new Int32Array(studentCount).fill(1).fill(0, child, child + 1);
  return { rowOf, rows: 2, width: longestList + 1 };
}
