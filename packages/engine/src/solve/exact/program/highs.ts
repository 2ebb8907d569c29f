// Asks HiGHS (Huangfu and Hall 2018). Nothing of it loads before the first request.
import type { CallbackData, Highs, ModelData } from "highs";
import { loadMeteredHighs, type MeteredHighs } from "./metered-highs.js";
import type { Program } from "./program.js";
import { NOT_STARTED, type Request, type Solver, type SolverState, type Watch } from "./solver.js";

let loading: Promise<MeteredHighs> | undefined;
let loaded: MeteredHighs | undefined;

export async function loadHighs(): Promise<void> {
  loading ??= loadMeteredHighs();
  try {
    loaded = await loading;
  } catch (error) {
    loading = undefined;
    throw error;
  }
}

/** HiGHS in this thread, which does nothing else while it solves. */
export const HIGHS_HERE: Required<Solver> = {
  async solve(request, watch) {
    await loadHighs();
    return this.solveNow(request, watch);
  },
  solveNow(request, watch) {
    if (!loaded) throw new Error("it has not been loaded");
    return new Attempt(request, watch).runOn(loaded);
  },
};

const OPTIONS = {
  output_flag: false,
  // Costs are whole numbers, so a bound less than 1 below a solution proves it.
  mip_rel_gap: 0,
  mip_abs_gap: 0.99,
  // These halve the work on the hard markets of the benchmark.
  mip_detect_symmetry: false,
  mip_heuristic_run_rens: false,
  mip_pool_soft_limit: 100,
  mip_heuristic_run_feasibility_jump: false,
} as const;

class Attempt {
  private state = NOT_STARTED;
  private work = 0;
  /** The answer, once it is to stop before its end. */
  private last: SolverState | undefined;

  constructor(
    private readonly request: Request,
    private readonly watch: Watch,
  ) {}

  runOn(metered: MeteredHighs): SolverState {
    if (this.request.mostTicks === 0) return this.state;
    try {
      const answer = metered.run(
        (highs) => this.solve(highs),
        () => this.countUnit(),
      );
      return this.last ?? answer;
    } catch (error) {
      if (!this.last) throw error;
      return this.last;
    }
  }

  private countUnit(): void {
    this.work++;
    if (this.work > this.request.mostWork)
      this.last ??= { ...this.state, work: this.work, ended: "out-of-work" };
    else if (this.watch.isCut()) this.last ??= this.state;
    if (this.last) throw new Error("The solver is to stop.");
  }

  private tick(seen: CallbackData): void {
    if (this.last) return;
    const { ticks, bound, values, cost } = this.state;
    this.state = {
      ticks: ticks + 1,
      work: this.work,
      bound: Math.max(bound, seen.mip_dual_bound ?? -Infinity),
      values: seen.mip_solution ?? values,
      cost: seen.mip_primal_bound ?? cost,
    };
    this.watch.onTick(this.state);
    if (this.state.ticks >= this.request.mostTicks || this.watch.isCut()) this.last = this.state;
  }

  private solve(highs: Highs): SolverState {
    const { callbackType, modelStatus, variableType } = highs.constants;
    const { program, start, skipsPresolve } = this.request;
    return highs.withModel(modelOf(program, variableType.integer), (model): SolverState => {
      model.options.set({ ...OPTIONS, ...(skipsPresolve && { presolve: "off" }) });
      model.setSolution({ colValue: start });
      const onEvent = ({ data }: { data: CallbackData }): undefined => void this.tick(data);
      const result = model.run({
        [callbackType.mipImprovingSolution]: onEvent,
        [callbackType.mipInterrupt]: onEvent,
      });
      const state = { ...this.state, work: this.work };
      if (result.modelStatus !== modelStatus.optimal) return { ...state, ended: "failed" };
      const cost = model.getObjectiveValue();
      const values = model.getSolution().colValue;
      return { ...state, values, cost, bound: Math.round(cost), ended: "optimal" };
    });
  }
}

function modelOf(program: Program, integer: number): ModelData {
  const size = { numCols: program.cost.length, numRows: program.rowLower.length };
  return {
    ...size,
    offset: program.offset,
    colCost: program.cost,
    colLower: program.lower,
    colUpper: program.upper,
    rowLower: program.rowLower,
    rowUpper: program.rowUpper,
    matrix: {
      ...size,
      format: "csc",
      starts: program.columnStart,
      indices: program.entryRow,
      values: program.entryValue,
    },
    integrality: new Int32Array(size.numCols).fill(integer),
  };
}
