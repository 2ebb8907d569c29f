import { optionsKey } from "../../base/option.js";
import type { Warn } from "../../locales/warnings.js";
import { WarningList } from "../../locales/warnings.js";
import type { Positions } from "../../model/market.js";
import { listLength } from "../../model/market.js";
import type { Seats } from "../../model/placements.js";
import type { Problem } from "../../model/problem.js";
import { assertFloors } from "../audit/floors.js";
import { assertPossible, assertTogether } from "../audit/possible.js";
import { assertPriorityKept } from "../audit/priority.js";
import { assertRulesKept } from "../audit/rule-breaches.js";
import { createMemory } from "../contract/memory.js";
import type { Feature, GoalRules, Run } from "../contract/method.js";
import type { MethodName, Versions } from "../contract/names.js";
import type { Settings } from "../contract/options.js";
import type { Outcome } from "../contract/outcome.js";
import { goalOf } from "../contract/outcome.js";
import { keepsTwins } from "../contract/rule-options.js";
import type { Control, Steps } from "../contract/steps.js";
import { runSteps, runStepsNow } from "../contract/steps.js";
import { buildObjective } from "../exact/build.js";
import { Goal } from "../exact/goal.js";
import { tightenBound } from "../exact/lagrangian-bound.js";
import { HIGHS_HERE } from "../exact/program/highs.js";
import type { Solver } from "../exact/program/solver.js";
import { createKernel } from "../kernel/create-kernel.js";
import { requireMemory } from "../kernel/memory-guard.js";
import { placeRest } from "../mechanisms/place-rest.js";
import { completeLists } from "../objective/complete-lists.js";
import type { CostOptions } from "../objective/cost-options.js";
import { COST_OPTIONS } from "../objective/cost-options.js";
import { listedWeights } from "../objective/rank-costs.js";
import { admit } from "./admit.js";
import { REGISTRY } from "./registry.js";
import { reviewRun } from "./review.js";

let backgroundSolver: Solver = HIGHS_HERE;

/** For a front end that runs the solver in another thread, so that a signal can stop it at any moment. */
export function useSolver(solver: Solver): void {
  backgroundSolver = solver;
}

export type Solved = Outcome &
  Seats & {
    readonly solveMs: number;
    /** Of the method, and of each lottery that it ran. */
    readonly versions: Versions;
  };

/** What one run gathers, also from the lotteries that it runs in turn. */
interface Ledger {
  readonly honoured: Set<Feature>;
  readonly boundMsBefore: Map<Goal, number>;
  readonly versions: Partial<Record<MethodName, number>>;
}

/** Runs methods on one problem. They share its bounds and one list of warnings. */
export class Runner {
  readonly warnings = new WarningList();
  readonly warn: Warn = this.warnings.add;
  private readonly remember = createMemory();

  constructor(
    readonly problem: Problem,
    /** False for runs whose warnings nobody reads. */
    private readonly isReviewed: boolean = true,
  ) {
    problem.warnings.forEach(this.warn);
  }

  /** Throws if the method's result is impossible, or breaks a rule of its own goal. */
  async solve(settings: Settings, control: Control = {}): Promise<Solved> {
    const { result, cut } = await runSteps(
      this.steps(settings),
      control,
      settings,
      backgroundSolver,
    );
    assertPossible(this.problem.market, result.positions, result.capacity);
    assertRulesKept(this.problem, result);
    const goal = goalOf(result);
    if (goal) assertFloors(goal.objective, result.positions);
    if (goal?.objective.keepsPriority) assertPriorityKept(this.problem, result.positions, settings);
    if (!cut || result.kind !== "genetic" || result.evolution.stopped !== "cancelled")
      return result;
    return {
      ...result,
      evolution: { ...result.evolution, stopped: cut.reason, cutAtStep: cut.step },
    };
  }

  /** Without pauses and the last checks, for the many runs of a study. */
  solveNow(settings: Settings): Solved {
    return runStepsNow(this.steps({ ...settings, inSeries: true }), HIGHS_HERE);
  }

  /** The cost that the options describe. */
  goal(options: CostOptions, rules: GoalRules = {}): Goal {
    const hasTwins = this.problem.twins.length > 0;
    const keepTwins = hasTwins && rules.keepTwins === true;
    const roomForTwins = hasTwins && !keepTwins && rules.roomForTwins === true;
    const build = (): Goal => this.buildGoal(options, { ...rules, keepTwins, roomForTwins });
    if (rules.capacity || rules.floor || rules.cutOffs || rules.seated) return build();
    return this.remember(
      `goal ${optionsKey(options, COST_OPTIONS)} ${keepTwins} ${roomForTwins}`,
      build,
    );
  }

  private buildGoal(options: CostOptions, rules: GoalRules): Goal {
    const { problem, warn } = this;
    const { longestList } = problem.market;
    const weights = listedWeights(options.objective ?? "").length;
    if (weights > 0 && weights < longestList)
      warn({ code: "too-few-weights", params: { weights, longestList } });
    const isProtected =
      options.protect === "complete"
        ? completeLists({ problem, settings: options, warn })
        : undefined;
    const objective = buildObjective(problem, { ...options, ...rules, isProtected });
    return new Goal(objective, tightenBound);
  }

  private *steps(given: Settings): Steps<Solved> {
    const { problem, settings } = admit(this.problem, given, this.warn);
    const method = REGISTRY[settings.method];
    const ledger: Ledger = {
      honoured: new Set(method.honours),
      boundMsBefore: new Map(),
      versions: {},
    };
    const start = performance.now();
    const run = this.context(problem, settings, ledger);
    const started = method.run(run);
    const outcome = "positions" in started ? started : yield* started;
    let solveMs = performance.now() - start;
    for (const [goal, before] of ledger.boundMsBefore) solveMs -= goal.boundMs - before;

    const seated = { ...outcome, positions: this.withinLists(outcome) };
    const keepTwins = keepsTwins(settings);
    if (keepTwins) assertTogether(problem, seated.positions);
    const rest = settings.placeRest
      ? placeRest(this.problem, seated, settings.seed, keepTwins)
      : undefined;
    const solved = { ...seated, rest, solveMs, versions: ledger.versions };
    if (this.isReviewed)
      reviewRun(run, solved, ledger.honoured, ledger.versions).forEach(this.warn);
    return solved;
  }

  private context(problem: Problem, settings: Settings, ledger: Ledger): Run {
    ledger.versions[settings.method] = REGISTRY[settings.method].version;
    return {
      problem,
      settings,
      warn: this.warn,
      remember: this.remember,
      createKernel: (setup) => {
        requireMemory(setup);
        return createKernel(settings.backend, setup, this.warn);
      },
      goal: (options, rules) => {
        const goal = this.goal(options, rules);
        if (!ledger.boundMsBefore.has(goal)) ledger.boundMsBefore.set(goal, goal.boundMs);
        return goal;
      },
      lottery: (name, seed, changed = problem) => {
        const method = REGISTRY[name];
        if (method.honours.includes("lottery")) ledger.honoured.add("lottery");
        return method.run(this.context(changed, { ...settings, method: name, seed }, ledger));
      },
    };
  }

  /** An objective may have two positions that mean unplaced. */
  private withinLists(outcome: Outcome): Positions {
    const { positions } = outcome;
    const objective = goalOf(outcome)?.objective;
    if (!objective || objective.nowhere === objective.market.schoolCount) return positions;
    const { market } = this.problem;
    return positions.map((position, student) => Math.min(position, listLength(market, student)));
  }
}
