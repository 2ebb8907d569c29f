// HiGHS alone on a market with priority: the native build where Python has highspy, and otherwise the npm one.
import { execFileSync, spawnSync } from "node:child_process";
import type { Input } from "@schoolmatch/engine";
import loadHighs from "highs";
import { type HighsOptions, ROUNDING, type Search } from "../rivals/highs.js";
import { searchWithWasm } from "../rivals/highs-wasm.js";
import type { LinearProgram } from "../rivals/linear-program.js";
import script from "./highspy.py?raw";
import { type Form, priorityProgram } from "./program.js";

export interface Setup {
  readonly name: string;
  readonly form: Form;
  readonly options: HighsOptions;
}

export interface Outcome {
  readonly unplaced: number;
  readonly cost: number;
}

export interface RivalRun extends Search {
  /** Undefined if it found no allocation. */
  readonly best?: Outcome;
}

interface Task {
  readonly seconds: number;
  readonly setup: Setup;
  /** Ends the run at the first allocation of this cost or less. */
  readonly enough?: number;
  /** Tells HiGHS that everyone can be placed, which spares it the weight of an unplaced student. */
  readonly placesAll?: boolean;
}

const PYTHON: string = process.env.BENCH_PYTHON ?? "python3";
const TIGHT: Form = { hasWholeSeats: false, fillsSchools: true };

/** These two were the fastest in `priority-settings`, which takes too long to repeat each time. */
export const SOONEST_NEAR: Setup = {
  name: "full schools, ZI rounding",
  form: TIGHT,
  options: ROUNDING,
};
export const SOONEST_PROOF: Setup = {
  name: "full schools, no heuristics",
  form: TIGHT,
  options: {
    mip_heuristic_run_feasibility_jump: false,
    mip_heuristic_run_rens: false,
    mip_heuristic_run_rins: false,
    mip_heuristic_run_root_reduced_cost: false,
  },
};

export const SETUPS: readonly Setup[] = [
  SOONEST_NEAR,
  SOONEST_PROOF,
  { name: "full schools, defaults", form: TIGHT, options: {} },
  { name: "full schools, no presolve", form: TIGHT, options: { presolve: "off" } },
  { name: "full schools, interior point", form: TIGHT, options: { mip_lp_solver: "ipm" } },
  { name: "full schools, whole seats", form: { ...TIGHT, hasWholeSeats: true }, options: {} },
  { name: "plain, defaults", form: { ...TIGHT, fillsSchools: false }, options: {} },
];

export class Rival {
  private constructor(
    readonly name: string,
    private readonly search: (program: LinearProgram, options: HighsOptions) => Search,
  ) {}

  static async load(): Promise<Rival> {
    const asked = ["-c", "import highspy; print(highspy.Highs().version())"];
    const { status, stdout } = spawnSync(PYTHON, asked, { encoding: "utf8" });
    if (status === 0) return new Rival(`HiGHS ${stdout.trim()}, native`, searchInPython);
    const highs = await loadHighs();
    return new Rival(`HiGHS ${highs.version.string}, WASM`, (program, options) =>
      searchWithWasm(highs, program, options),
    );
  }

  run(input: Input, { seconds, setup, enough, placesAll }: Task): RivalRun {
    // No rank sum reaches this.
    const weight = input.students.reduce(
      (sum, { choices, ranks }) => sum + (ranks?.at(-1) ?? choices.length),
      1,
    );
    const program = priorityProgram(input, setup.form, placesAll ? undefined : weight);
    // Costs are whole numbers, so a bound less than 1 below the best allocation is a proof.
    const limits = { mip_rel_gap: 0, mip_abs_gap: 0.99, time_limit: seconds };
    const search = this.search(program, {
      ...setup.options,
      ...limits,
      ...(enough && { objective_target: enough }),
    });
    const least = search.points.at(-1)?.weight;
    if (least === undefined) return search;
    return { ...search, best: { unplaced: Math.floor(least / weight), cost: least % weight } };
  }
}

function searchInPython(program: LinearProgram, options: HighsOptions): Search {
  const input = JSON.stringify({ program, options });
  return JSON.parse(execFileSync(PYTHON, ["-c", script], { input, encoding: "utf8" }));
}
