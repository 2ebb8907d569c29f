import { option } from "../base/option.js";
import { amsterdamDemand } from "../cohorts/amsterdam-preset.js";
import { checkDemand } from "../cohorts/check-demand.js";
import { cityFor } from "../cohorts/city.js";
import { drawCohort } from "../cohorts/cohort.js";
import type { Demand } from "../cohorts/demand.js";
import { RUN_OPTIONS } from "../contract/options.js";
import { pause } from "../contract/steps.js";
import { checkOptions } from "../options/check-options.js";
import { RUNS } from "../options/task-options.js";
import { throwIfAny } from "../problem/input-error.js";
import { buildProblem } from "../problem/problem.js";
import { Runner } from "../runner/runner.js";
import { ChanceTallies, NO_LOTTERY, type Odds } from "../tasks/simulation/chance-tallies.js";
import { COHORTS, checkChild, withChild } from "../tasks/simulation/child.js";
import { seedOfRun } from "../tasks/simulation/study.js";
import { LIGHT_TOOLKIT } from "./toolkit.js";

export interface LightChancesOptions {
  readonly list: readonly string[];
  readonly level?: string;
  readonly runs: number;
  readonly extraSeats?: number;
  readonly seed: string;
}

/** The preset, where none is given. */
export function checkedDemand(demand: Demand = amsterdamDemand()): Demand {
  throwIfAny(checkDemand(demand));
  return demand;
}

/** What `chances` gives under `amsterdam`. Undefined once the signal is aborted. */
export async function lightChances(
  demand: Demand,
  { list, level, runs, extraSeats, seed }: LightChancesOptions,
  signal: { readonly aborted: boolean },
): Promise<Odds | undefined> {
  const city = cityFor({ demand });
  const child = { choices: list, level };
  const students = demand.levels.map((row) => ({ id: "", choices: [], level: row.level }));
  throwIfAny([
    ...checkOptions(
      { runs, extraSeats },
      { runs: option({ rule: RUNS }), extraSeats: RUN_OPTIONS.extraSeats },
    ),
    ...checkChild({ schools: demand.schools, students }, child),
  ]);
  const runsPerCohort = Math.ceil(runs / COHORTS);
  const tallies = new ChanceTallies({ child, runsPerCohort }, 1);
  const settings = {
    method: "amsterdam",
    backend: "ts",
    completeList: city.listLengths,
    extraSeats,
  } as const;

  for (let cohort = 1, run = 1; run <= runs; cohort++) {
    const problem = buildProblem(withChild(drawCohort(city, {}, seedOfRun(seed, cohort)), child));
    const runner = new Runner(problem, LIGHT_TOOLKIT);
    for (; run <= Math.min(runs, cohort * runsPerCohort); run++) {
      const { positions } = runner.solveNow({ ...settings, seed: seedOfRun(seed, run) });
      tallies.add(run, [positions[problem.inputOrder.at(-1) as number], NO_LOTTERY]);
      await pause();
      if (signal.aborted) return undefined;
    }
  }
  return tallies.overall();
}
