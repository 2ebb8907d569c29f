import { lotteryOf } from "../../contract/outcome.js";
import { placementIn } from "../../problem/placements.js";
import { buildProblem } from "../../problem/problem.js";
import { createRunner } from "../../runner/registry.js";
import type { Runner } from "../../runner/runner.js";
import { NO_LOTTERY } from "./chance-tallies.js";
import { withChild } from "./child.js";
import { inputsFrom, settingsOf } from "./source.js";
import { type ChanceStudy, type Experiment, seedOfRun } from "./study.js";

/** A record holds the child's position in their list, and their turn in the lottery or `NO_LOTTERY`. */
export function chanceExperiment(study: ChanceStudy): Experiment {
  const inputFor = inputsFrom(study.source);
  let current: { cohort: number; runner: Runner; child: number } | undefined;
  return (run, warn) => {
    const cohort = Math.ceil(run / study.runsPerCohort);
    if (current?.cohort !== cohort) {
      const input = withChild(inputFor(seedOfRun(study.seed, cohort)), study.child);
      const problem = buildProblem(input, study.options);
      current = {
        cohort,
        runner: createRunner(problem),
        child: problem.inputOrder[input.students.length - 1],
      };
    }
    const { runner, child } = current;
    const solved = runner.solveNow(settingsOf(study, study.methods[0], seedOfRun(study.seed, run)));
    for (const warning of runner.warnings) warn(warning);
    const lottery = lotteryOf(solved);
    const { school } = placementIn(runner.problem, solved, child);
    const { choices } = study.child;
    const position = choices.indexOf(school as string);
    return [
      position < 0 ? choices.length : position,
      lottery ? lottery.order.indexOf(child) : NO_LOTTERY,
    ];
  };
}
