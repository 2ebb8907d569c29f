// What the WASM and the native build of HiGHS share.
import type { Point } from "../wall-clock.js";
import type { FriendsForm } from "./linear-program.js";

export type HighsOptions = Readonly<Record<string, string | number | boolean>>;

const DEVEX: number = 1;
const PRIMAL: number = 4;

/** For the linear program. The benchmark tries them all, and times the fastest. */
export const LINEAR_SETTINGS: Readonly<Record<string, HighsOptions>> = {
  defaults: {},
  "dual simplex, no presolve": { solver: "simplex", presolve: "off" },
  "dual simplex with Devex, no presolve": {
    solver: "simplex",
    presolve: "off",
    simplex_dual_edge_weight_strategy: DEVEX,
  },
  "primal simplex, no presolve": { solver: "simplex", presolve: "off", simplex_strategy: PRIMAL },
  "interior point": { solver: "ipm" },
  "interior point, no presolve": { solver: "ipm", presolve: "off" },
};

/** For an integer program: one cheap heuristic in place of two costly steps. */
export const ROUNDING: HighsOptions = {
  mip_detect_symmetry: false,
  mip_heuristic_run_feasibility_jump: false,
  mip_heuristic_run_zi_round: true,
};

/** How to pose the integer program, and how to solve it. */
export interface SearchSettings {
  readonly form: FriendsForm;
  readonly options: HighsOptions;
}

/** A run on the integer program. */
export interface Search {
  /** The best allocation so far, each time it changed. */
  readonly points: readonly Point[];
  readonly ms: number;
  /** Whether it closed the gap that it was given, before its time limit. */
  readonly finished: boolean;
}
