import type { Warn } from "../../base/warnings.js";
import { NONE } from "../../model/market.js";
import { placementIn } from "../../model/placements.js";
import { buildProblem, type Problem } from "../../model/problem.js";
import { lotteryOf } from "../../solve/contract/outcome.js";
import { createRunner } from "../../solve/runner/registry.js";
import { NO_LOTTERY } from "./chance-tallies.js";
import { withChild } from "./child.js";
import type { QuickLottery } from "./quick-lottery.js";
import { childApart, quickCohortLotteries, quickLotteryFor } from "./quick-study.js";
import { inputsFrom, settingsOf } from "./source.js";
import { type ChanceStudy, type Experiment, seedOfRun } from "./study.js";

/** A draw in one cohort. */
type Draw = (seed: string, warn: Warn) => number[];

/** A record holds the child's position in their list, and their turn in the lottery or `NO_LOTTERY`. */
export function chanceExperiment(study: ChanceStudy): Experiment {
  const { source, child } = study;
  const inputFor = inputsFrom(source);
  const loadCohort = "cohort" in source && quickCohortLotteries(study, { ...source, child });

  const drawsIn = (seed: string, mayBeQuick: boolean): Draw => {
    if (mayBeQuick && loadCohort) {
      const { lottery, market } = loadCohort(seed);
      return quickDraw(study, lottery, market.studentCount - 1);
    }
    const problem = buildProblem(withChild(inputFor(seed), child), study.options);
    const number = problem.inputOrder[problem.students.length - 1];
    const lottery =
      mayBeQuick && quickLotteryFor(study, problem, childApart(problem.market, number));
    return lottery ? quickDraw(study, lottery, number) : fullDraw(study, problem, number);
  };

  let current: { cohort: number; draw: Draw } | undefined;
  return (run, warn) => {
    const cohort = Math.ceil(run / study.runsPerCohort);
    const [cohortSeed, seed] = [seedOfRun(study.seed, cohort), seedOfRun(study.seed, run)];
    // The first run gives the method's warnings.
    if (run === 1) return drawsIn(cohortSeed, false)(seed, warn);
    if (current?.cohort !== cohort) current = { cohort, draw: drawsIn(cohortSeed, true) };
    return current.draw(seed, warn);
  };
}

function quickDraw(study: ChanceStudy, lottery: QuickLottery, child: number): Draw {
  return (seed) => {
    const { histogram, turn } = lottery.draw(study.methods[0], seed, child);
    const position = Math.min(histogram.indexOf(1), study.child.choices.length);
    return [position, turn === NONE ? NO_LOTTERY : turn];
  };
}

function fullDraw(study: ChanceStudy, problem: Problem, child: number): Draw {
  const runner = createRunner(problem);
  const { choices } = study.child;
  return (seed, warn) => {
    const solved = runner.solveNow(settingsOf(study, study.methods[0], seed));
    for (const warning of runner.warnings) warn(warning);
    const lottery = lotteryOf(solved);
    const position = choices.indexOf(placementIn(problem, solved, child).school as string);
    return [
      position < 0 ? choices.length : position,
      lottery ? lottery.order.indexOf(child) : NO_LOTTERY,
    ];
  };
}
