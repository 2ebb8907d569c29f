import { checkFloors, type Floors } from "../audit/floors.js";
import { prove } from "../audit/proof.js";
import { measureRanks } from "../audit/ranks.js";
import type { CostMeasures, Proof, RankMeasures } from "../audit/types.js";
import { listWith, quote } from "../base/text.js";
import type { Evolution, Generation, PopulationEntry } from "../contract/evolution.js";
import type { Guarantee, ReserveEntry } from "../contract/lottery.js";
import type { MethodName } from "../contract/names.js";
import type { ResolvedOptions, RunOptions, Settings } from "../contract/options.js";
import type { Control } from "../contract/steps.js";
import type { Backend } from "../kernel/kernel.js";
import { resolveSettings } from "../options/check-options.js";
import { prepare } from "../options/prepare.js";
import { ALLOCATE_RULES } from "../options/schemas.js";
import type { Input, Placement } from "../problem/input.js";
import { toPlacements } from "../problem/placements.js";
import type { Problem } from "../problem/problem.js";
import { resolveOptions } from "../runner/resolved.js";
import { Runner } from "../runner/runner.js";
import { unusedOptions } from "../runner/unhonoured.js";

export interface AllocateOptions extends RunOptions, Control {
  /** Default: `genetic`, which is not strategy-proof. */
  readonly method?: MethodName;
}

export interface Summary extends RankMeasures, Proof, CostMeasures {
  readonly method: MethodName;
  readonly seed: string;
  /** The kernel that ran. Methods that need none run in TypeScript and say `ts`. */
  readonly backend: Backend;
  /** The method alone, without checking the input or computing the bound. */
  readonly solveMs: number;
  /** Where priorities or `noWorseThan` gave floors. The bound is that of allocations that keep them. */
  readonly floors?: Floors;
  /** For the genetic methods. */
  readonly evolution?: Evolution;
  /** For `amsterdam`. Its bound counts the seats that it added. */
  readonly guarantee?: Guarantee;
  /** Every option that bore on the run, defaults included. */
  readonly options: ResolvedOptions;
  readonly warnings: readonly string[];
}

export interface Result {
  /** Every student once, in the order of the input. */
  readonly allocation: readonly Placement[];
  readonly summary: Summary;
  /** For the genetic methods: up to 200 evenly spaced generations. */
  readonly history?: readonly Generation[];
  /** For the genetic methods: the last population, fittest first. */
  readonly population?: readonly PopulationEntry[];
  /** For `amsterdam`. */
  readonly reserveLists?: readonly ReserveEntry[];
}

/** Assigns students to schools. Rejects with an `InputError` that lists every problem. */
export async function allocate(input: Input, options: AllocateOptions = {}): Promise<Result> {
  const problem = prepare(input, options, ALLOCATE_RULES);
  return allocateProblem(problem, resolveSettings(options, options.method), options);
}

export async function allocateProblem(
  problem: Problem,
  settings: Settings,
  control: Control,
): Promise<Result> {
  const { method, seed } = settings;
  const runner = new Runner(problem);
  const solved = await runner.solve(settings, control);
  const { positions, evolution, guarantee, population, history } = solved;
  const goal = solved.goal ?? runner.goal(settings, { capacity: solved.capacity });
  const floors = checkFloors(problem, goal.objective, positions);
  if (floors?.twinsBelow.length) {
    runner.warn(
      `To keep twins together, these students do worse than they were promised: ${listWith("and", floors.twinsBelow.map(quote))}.`,
    );
  }
  return {
    allocation: toPlacements(problem, positions, solved.lottery?.numberOf),
    summary: {
      method,
      seed,
      backend: solved.backend ?? "ts",
      ...measureRanks(problem.market, positions),
      ...prove(problem, goal, positions),
      ...(floors && { floors }),
      solveMs: solved.solveMs,
      ...(evolution && { evolution }),
      ...(guarantee && { guarantee }),
      options: resolveOptions(settings, solved.parameters),
      warnings: [...runner.warnings, ...unusedOptions([method], settings)],
    },
    ...(history && { history }),
    ...(population && { population: population() }),
    ...(solved.reserveLists && { reserveLists: solved.reserveLists() }),
  };
}
