import { remembering } from "../../base/remembering.js";
import { foldName } from "../../base/text.js";
import type { Input } from "../../model/input.js";
import { buildProblem } from "../../model/problem.js";
import type { MethodName } from "../../solve/contract/names.js";
import { Runner } from "../../solve/runner/runner.js";
import { Tally } from "./counts.js";
import { namelessCohorts } from "./nameless-cohorts.js";
import { addToRecord } from "./run-record.js";
import { type Series, seriesOf } from "./series.js";
import { inputsFrom } from "./source.js";
import { type Experiment, type OutcomeStudy, seedOfRun } from "./study.js";
import { changedInputsFrom, withListLength } from "./what-if.js";

export interface Arm {
  readonly method: MethodName;
  /** Whether the what-if applies. */
  readonly changed: boolean;
}

export function armsOf({ methods, whatIf }: OutcomeStudy): Arm[] {
  return (whatIf ? [false, true] : [false]).flatMap((changed) =>
    methods.map((method) => ({ method, changed })),
  );
}

/** One cohort, with a series of runs for each method. */
interface Scenario {
  readonly tally: Tally;
  readonly draws: readonly Series[];
  readonly runner?: Runner;
}

export function outcomeExperiment(study: OutcomeStudy): Experiment {
  const { source, whatIf } = study;
  const named = [inputsFrom(source), ...(whatIf ? [changedInputsFrom(source, whatIf)] : [])].map(
    (inputFor) => {
      let last: { input: Input; scenario: Scenario } | undefined;
      return (seed: string): Scenario => {
        const input = inputFor(seed);
        if (last?.input !== input) last = { input, scenario: scenarioOf(input, study) };
        return last.scenario;
      };
    },
  );
  const nameless = namelessScenarios(study);
  return (run, warn) => {
    const seed = seedOfRun(study.seed, run);
    const record: number[] = [];
    // The first run gives the methods' warnings.
    for (const scenarioFor of (run > 1 && nameless) || named) {
      const { tally, draws, runner } = scenarioFor(seed);
      for (const draw of draws) addToRecord(record, tally, draw(seed), study);
      for (const warning of runner?.warnings ?? []) warn(warning);
    }
    return record;
  };
}

/** Gives the place of a level among the study's, or 0. */
function levelRows({ levels }: OutcomeStudy): (level?: string) => number {
  const rows = levels.map((level) => foldName(level ?? ""));
  const fold = remembering(foldName);
  return (level) => Math.max(0, rows.indexOf(fold(level ?? "")));
}

function scenarioOf(input: Input, study: OutcomeStudy): Scenario {
  const problem = buildProblem(input, study.options);
  const rowOfLevel = levelRows(study);
  const rowOf = Int32Array.from(problem.students, ({ level }) => rowOfLevel(level));
  const runner = new Runner(problem);
  return {
    runner,
    tally: new Tally(problem, study.options, rowOf, Math.max(1, study.levels.length)),
    draws: study.methods.map((method) => seriesOf(runner, study, method)),
  };
}

function namelessScenarios(study: OutcomeStudy): ((seed: string) => Scenario)[] | undefined {
  const { source, whatIf, levels } = study;
  if ("input" in source) return undefined;
  const { cohort } = source;
  const changed = whatIf && {
    cohort: withListLength(cohort, whatIf.listLength),
    addSeats: whatIf.addSeats,
  };
  const cohorts = [{ cohort }, ...(changed ? [changed] : [])].map((plan) =>
    namelessCohorts(study, plan),
  );
  if (!cohorts.every((cohortFor) => cohortFor !== undefined)) return undefined;
  return cohorts.map((cohortFor) => (seed) => {
    const { entrants, draws, rowsOf } = cohortFor(seed);
    return {
      draws,
      tally: new Tally(
        entrants,
        study.options,
        rowsOf(levelRows(study)),
        Math.max(1, levels.length),
      ),
    };
  });
}
