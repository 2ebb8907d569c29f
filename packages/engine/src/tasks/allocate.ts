import type { Warned } from "../locales/warnings.js";
import { wordWarnings } from "../locales/warnings.js";
import type { Input, Placement } from "../model/input.js";
import type { Positions } from "../model/market.js";
import { toPlacements } from "../model/placements.js";
import type { Problem } from "../model/problem.js";
import { findJustifiedEnvy } from "../solve/audit/envy.js";
import type { Floors } from "../solve/audit/floors.js";
import { measureFloors } from "../solve/audit/floors.js";
import { type PriorityPrice, priceOfPriority } from "../solve/audit/priority.js";
import { prove } from "../solve/audit/proof.js";
import { measureRanks } from "../solve/audit/ranks.js";
import type { CostMeasures, Proof, RankMeasures } from "../solve/audit/types.js";
import type {
  Evolution,
  Generation,
  PopulationEntry,
  SolverReport,
} from "../solve/contract/evolution.js";
import type { Guarantee, ReserveEntry } from "../solve/contract/lottery.js";
import type { MethodName, Versions } from "../solve/contract/names.js";
import type { ResolvedOptions, Settings } from "../solve/contract/options.js";
import { lotteryOf } from "../solve/contract/outcome.js";
import type { Control } from "../solve/contract/steps.js";
import { describePopulation } from "../solve/genetic/describe-population.js";
import type { Backend } from "../solve/kernel/kernel.js";
import { completeListOf } from "../solve/objective/complete-lists.js";
import { hasWishes } from "../solve/objective/objective.js";
import { prepare } from "../solve/options/prepare.js";
import type { AllocateOptions } from "../solve/options/task-options.js";
import { ALLOCATE_OPTIONS, resolveSettings } from "../solve/options/task-options.js";
import type { CompleteLists } from "../solve/runner/complete-list-field.js";
import { completeListField } from "../solve/runner/complete-list-field.js";
import { resolveOptions, unusedOptions } from "../solve/runner/recorded-options.js";
import type { RulesKept } from "../solve/runner/rules-summary.js";
import { summariseRules } from "../solve/runner/rules-summary.js";
import { Runner, type Solved } from "../solve/runner/runner.js";
import { isStrategyProof } from "../solve/runner/strategy-proof.js";
import {
  overCapacityIn,
  recordedTwinsRule,
  type TwinsAboveCapacity,
} from "../solve/runner/twins-summary.js";
import { laterVersions } from "../solve/runner/versions.js";
import { ownGoal } from "../solve/runner/yardstick.js";
import type { UpdateFigures } from "./update/figures.js";
import { listsOfDraw } from "./update/waiting-lists.js";

export interface Summary
  extends RankMeasures,
    Proof,
    CostMeasures,
    CompleteLists,
    TwinsAboveCapacity,
    Warned {
  readonly method: MethodName;
  readonly seed: string;
  /** The kernel that ran. Methods that need none run in TypeScript and say `ts`. */
  readonly backend: Backend;
  /** The method alone, without checking the input or computing the bound. */
  readonly solveMs: number;
  /** Whether an honest list is provably every student's best move on this input. A stored summary may lack it. */
  readonly strategyProof?: boolean;
  /** For an update. */
  readonly update?: UpdateFigures;
  /** Where there are admission rules. */
  readonly rules?: RulesKept;
  /** Where `noWorseThan` gave floors. The bound is that of allocations that keep them. */
  readonly floors?: Floors;
  /** Where an optimising method kept priority. */
  readonly priceOfPriority?: PriorityPrice;
  /** Where there are priorities: the students who were passed over for someone of a weaker class. */
  readonly justifiedEnvy?: number;
  /** Where a lenient reading dropped choices. Later ones moved up, so the ranks look better than they are. */
  readonly droppedChoices?: { readonly choices: number; readonly students: number };
  /** For the genetic methods, and for `optimal` with priorities or reserved seats. */
  readonly evolution?: Evolution;
  /** Where evolution left a gap for the solver. */
  readonly solver?: SolverReport;
  /** For `amsterdam`. Its bound counts the seats that it added. */
  readonly guarantee?: Guarantee;
  /** Of the method and the lotteries that it ran, the versions above 1. */
  readonly versions?: Versions;
  /** Every option that bore on the run, defaults included. */
  readonly options: ResolvedOptions;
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
  const problem = prepare(input, options, ALLOCATE_OPTIONS);
  return allocateProblem(problem, resolveSettings(options, options.method), options);
}

export async function allocateProblem(
  problem: Problem,
  settings: Settings,
  control: Control,
): Promise<Result> {
  const runner = new Runner(problem);
  return resultOf(runner, settings, await runner.solve(settings, control));
}

export function resultOf(runner: Runner, settings: Settings, solved: Solved): Result {
  const { problem } = runner;
  const { method, seed } = settings;
  const { positions } = solved;
  const evolved = solved.kind === "genetic" ? solved : undefined;
  const guarantee = solved.kind === "lottery" ? solved.guarantee : undefined;
  const goal = ownGoal(runner, settings, solved);
  const floors = measureFloors(problem, goal, positions);
  if (floors?.twinsBelow.length) {
    runner.warn({ code: "twins-below-floor", params: { students: floors.twinsBelow } });
  }
  const proof = prove(problem, goal, solved);
  const { objective = "rank", protect = "all", fitness } = settings;
  const { keepsPriority } = goal.objective;
  const seeksRanks =
    objective === "rank" && protect === "all" && !fitness && !floors && !keepsPriority;
  const rules = summariseRules(problem, settings, {
    positions,
    isByRanks:
      seeksRanks &&
      !hasWishes(goal.objective.wishes) &&
      (proof.gap === 0 || evolved?.evolution.polished === true),
    isProven: proof.gap === 0,
  });
  const versions = laterVersions(solved.versions);
  return {
    allocation: toPlacements(problem, solved, lotteryOf(solved)?.numberOf),
    summary: {
      method,
      seed,
      backend: evolved?.backend ?? "ts",
      strategyProof: isStrategyProof(method, problem, settings),
      ...measureRanks(problem.market, solved),
      ...proof,
      ...(rules && { rules }),
      ...(floors && { floors }),
      ...(keepsPriority && {
        priceOfPriority: priceOfPriority(goal, positions, evolved?.isDecidedByPriority),
      }),
      ...envyIn(problem, positions, settings),
      ...overCapacityIn(problem, positions, settings),
      ...droppedIn(problem),
      solveMs: solved.solveMs,
      ...(evolved && { evolution: evolved.evolution }),
      ...(evolved?.solver && { solver: evolved.solver }),
      ...(guarantee && { guarantee: guarantee.summary }),
      ...completeListField(problem.students, [method], settings),
      ...(versions && { versions }),
      options: resolveOptions(
        {
          ...settings,
          completeList: completeListOf(problem.students, settings),
          twinsRule: recordedTwinsRule(problem, settings),
        },
        evolved?.parameters,
      ),
      ...wordWarnings([...runner.warnings, ...unusedOptions([method], settings)]),
    },
    ...(evolved && {
      history: evolved.history,
      population: describePopulation(evolved.population),
    }),
    ...(solved.kind === "lottery" &&
      guarantee && {
        reserveLists: listsOfDraw(problem, settings, solved).entries.map(
          ({ priority: _, ...entry }) => entry,
        ),
      }),
  };
}

export function envyIn(
  problem: Problem,
  positions: Positions,
  settings: Settings,
): Pick<Summary, "justifiedEnvy"> {
  if (!problem.priority) return {};
  const envious = findJustifiedEnvy(problem, positions, settings).map(({ student }) => student);
  return { justifiedEnvy: new Set(envious).size };
}

export function droppedIn({ students }: Problem): Pick<Summary, "droppedChoices"> {
  const cut = students.filter(({ origin }) => origin?.droppedChoices);
  const choices = cut.reduce((sum, { origin }) => sum + (origin?.droppedChoices ?? 0), 0);
  return choices > 0 ? { droppedChoices: { choices, students: cut.length } } : {};
}
