// How many draws the advice takes. They follow from the method and the size alone, so a seed gives one result.

import { withoutPriorities } from "../../model/changed-problem.js";
import type { Input } from "../../model/input.js";
import { buildProblem } from "../../model/problem.js";
import { ruleNamesOf } from "../../model/rules/list.js";
import type { MethodName } from "../../solve/contract/names.js";
import { floorsOfPriority } from "../../solve/floors/priority-floors.js";
import { hasCutOffs } from "../../solve/objective/priority.js";
import type { StudyMethodOptions } from "../simulation/options.js";
import type { Source } from "../simulation/study.js";
import { ROUNDS, ROUNDS_PER_SURVEY, TRIED_PER_ROUND } from "./search.js";

/** A survey takes one in so many draws. */
export const SURVEY_STRIDE = 4;
export const CURVE_POINTS = 10;

/** The time of one run, roughly, against that of `rsd`. */
const SLOWNESS: Readonly<Record<MethodName, number>> = {
  rsd: 1,
  amsterdam: 1,
  "da-stb": 2,
  boston: 2,
  ttc: 2,
  "da-mtb": 5,
  eadam: 40,
  optimal: 100,
  genetic: 400,
  "genetic-2016": 400,
};
/** Of a lottery with twins or admission rules, and of drawing a cohort. */
const SLOWNESS_WITH_RULES = 20;
const SLOWNESS_OF_COHORT = 60;
/** Of `genetic` and `optimal`, where they must search for cut-offs. */
const SLOWNESS_WITH_CUT_OFFS = 5000;
/** However small a market is, a run takes as long as one for so many students. */
const OVERHEAD = 2000;

// In students that `rsd` places. They come to a few seconds.
const SEARCH_WORK = 4e8;
const FRESH_WORK = 2e8;
/** Optimal allocations differ in who gets what, so even an optimising method needs a few. */
const LEAST_DRAWS = 4;
/** The search keeps its cohorts in memory. */
const MOST_STUDENTS_KEPT = 250_000;
const MOST_COHORTS = 32;

export interface Effort {
  readonly draws: number;
  readonly cohorts: number;
  readonly runs: number;
  /** The runs of the method that the search expects to make. */
  readonly searchRuns: number;
}

export function effortFor(
  { source, sample }: { source: Source; sample: Input },
  method: MethodName,
  options: StudyMethodOptions & { extra: number; draws?: number; runs?: number },
): Effort {
  const { schools, students } = sample;
  const isPlain = ruleNamesOf(sample, options).length === 0 && !students.some(({ twins }) => twins);
  const slowness = seeksCutOffs(sample, method, options)
    ? SLOWNESS_WITH_CUT_OFFS
    : Math.max(SLOWNESS[method], isPlain ? 1 : SLOWNESS_WITH_RULES);
  const size = students.length + OVERHEAD;
  const isFresh = "cohort" in source;

  const rounds = Math.min(options.extra, ROUNDS);
  const surveyed = (Math.ceil(rounds / ROUNDS_PER_SURVEY) * schools.length) / SURVEY_STRIDE;
  const plans = rounds * (Math.min(TRIED_PER_ROUND, schools.length) + 1) + surveyed;
  const perFreshDraw = (2 * CURVE_POINTS + 1) * slowness + (isFresh ? SLOWNESS_OF_COHORT : 0);
  const {
    draws = clamp(SEARCH_WORK / (plans * slowness * size), LEAST_DRAWS, 2000),
    runs = clamp(10 * Math.round(FRESH_WORK / (perFreshDraw * size) / 10), 20, 1000),
  } = options;
  const cohorts = isFresh ? clamp(MOST_STUDENTS_KEPT / size, 2, MOST_COHORTS) : 1;
  return { draws, cohorts: Math.min(cohorts, draws), runs, searchRuns: Math.ceil(plans * draws) };
}

function seeksCutOffs(sample: Input, method: MethodName, options: StudyMethodOptions): boolean {
  if (method !== "genetic" && method !== "optimal") return false;
  const problem = buildProblem(sample, options);
  const kept = options.waivePriorities ? withoutPriorities(problem) : problem;
  return hasCutOffs(kept) && !floorsOfPriority(kept);
}

function clamp(value: number, least: number, most: number): number {
  return Math.min(most, Math.max(least, Math.round(value)));
}
