import { schoolIn } from "../../model/placements.js";
import { buildProblem } from "../../model/problem.js";
import { Runner } from "../../solve/runner/runner.js";
import { NO_LOTTERY } from "./chance-tallies.js";
import { withChild } from "./child.js";
import type { Ending } from "./counts.js";
import { namelessCohorts } from "./nameless-cohorts.js";
import { type Series, seriesOf } from "./series.js";
import { inputsFrom } from "./source.js";
import { type ChanceStudy, type Experiment, seedOfRun } from "./study.js";

/** One cohort with the child in it. */
interface Company {
  readonly child: number;
  readonly runner?: Runner;
  readonly draw: Series;
  /** In the list that the child handed in. */
  positionIn(ending: Ending): number;
}

/** A record holds the child's position in their list, and their turn in the lottery or `NO_LOTTERY`. */
export function chanceExperiment(study: ChanceStudy): Experiment {
  const { source, methods } = study;
  const { choices } = study.child;
  const inputFor = inputsFrom(source);
  const cohortFor = "cohort" in source && namelessCohorts(study, { ...source, child: study.child });

  const companyOf = (seed: string, needsWarnings: boolean): Company => {
    if (cohortFor && !needsWarnings) {
      const { entrants, draws } = cohortFor(seed);
      const child = entrants.market.studentCount - 1;
      return { child, draw: draws[0], positionIn: ({ positions }) => positions[child] };
    }
    const problem = buildProblem(withChild(inputFor(seed), study.child), study.options);
    const child = problem.inputOrder[problem.students.length - 1];
    const runner = new Runner(problem);
    const positionIn = (ending: Ending): number => {
      const position = choices.indexOf(
        problem.schools[schoolIn(problem.market, ending, child)]?.id,
      );
      return position < 0 ? choices.length : position;
    };
    return { child, runner, draw: seriesOf(runner, study, methods[0]), positionIn };
  };

  let current: (Company & { cohort: number }) | undefined;
  return (run, warn) => {
    const cohort = Math.ceil(run / study.runsPerCohort);
    if (current?.cohort !== cohort || run === 1)
      current = { cohort, ...companyOf(seedOfRun(study.seed, cohort), run === 1) };
    const ending = current.draw(seedOfRun(study.seed, run), { watched: current.child });
    for (const warning of current.runner?.warnings ?? []) warn(warning);
    const turn = ending.watchedTurn ?? ending.lottery?.order.indexOf(current.child);
    return [current.positionIn(ending), turn ?? NO_LOTTERY];
  };
}
