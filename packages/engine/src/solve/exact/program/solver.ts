import type { Program } from "./program.js";

/** One call of the solver. It is plain data, and gives the same answer on every machine. */
export interface Request {
  readonly program: Program;
  /** A solution to improve on. */
  readonly start: Float64Array;
  /** Where the program has switches, since HiGHS's presolve has called such programs impossible that were not. */
  readonly skipsPresolve?: boolean;
  /** It stops after so many units of work, which `meter-wasm.js` counts. A thousand take about a second. */
  readonly mostWork: number;
  /** For a replay: it stops at this tick. */
  readonly mostTicks: number;
}

/** Where the solver stands. It ticks whenever it reports its bound, or has found something. */
export interface SolverState {
  readonly ticks: number;
  readonly work: number;
  /** No solution costs less, as far as its tolerances go. */
  readonly bound: number;
  /** The best solution so far, if it is better than the start, and what the best costs. */
  readonly values?: Float64Array;
  readonly cost: number;
  /** Set at the end, unless it was cut short. */
  readonly ended?: "optimal" | "out-of-work" | "failed";
}

export const NOT_STARTED: SolverState = { ticks: 0, work: 0, bound: -Infinity, cost: Infinity };

export interface Watch {
  onTick(state: SolverState): void;
  /** Once this is true, the answer is the state of the latest tick. */
  isCut(): boolean;
}

export interface Solver {
  /** Rejects if it cannot load. */
  solve(request: Request, watch: Watch): Promise<SolverState>;
  /** Throws unless `solve` has loaded it in this thread. */
  solveNow?(request: Request, watch: Watch): SolverState;
}
