import { optionsKey } from "../../base/option.js";
import type { Warn, Warning } from "../../base/warnings.js";
import { WarningList } from "../../base/warnings.js";
import { withoutPriorities } from "../../model/changed-problem.js";
import type { Positions } from "../../model/market.js";
import { listLength } from "../../model/market.js";
import type { Seats } from "../../model/placements.js";
import type { Problem } from "../../model/problem.js";
import { assertFloors } from "../audit/floors.js";
import { assertPossible, assertTogether } from "../audit/possible.js";
import type { assertRulesKept } from "../audit/rule-breaches.js";
import { createMemory } from "../contract/memory.js";
import type { Extras, Feature, GoalRules, Methods, Run } from "../contract/method.js";
import { isLottery, type MethodName, type Versions } from "../contract/names.js";
import type { Settings } from "../contract/options.js";
import type { Outcome } from "../contract/outcome.js";
import { goalOf } from "../contract/outcome.js";
import { keepsTwins } from "../contract/rule-options.js";
import type { Control, Steps } from "../contract/steps.js";
import { runSteps, runStepsNow } from "../contract/steps.js";
import { buildObjective } from "../exact/build.js";
import { Goal } from "../exact/goal.js";
import type { Solver } from "../exact/program/solver.js";
import type { Backend, Kernel, KernelSetup } from "../kernel/kernel.js";
import { requireMemory } from "../kernel/memory-guard.js";
import { drawsOf, entrantsOf } from "../mechanisms/lottery-method.js";
import type { placeRest } from "../mechanisms/place-rest.js";
import type { Draws } from "../mechanisms/under-rules.js";
import { completeLists } from "../objective/complete-lists.js";
import type { CostOptions } from "../objective/cost-options.js";
import { COST_OPTIONS } from "../objective/cost-options.js";
import { listedWeights } from "../objective/rank-costs.js";

/** What a runner works with. The widget brings less than the whole engine, to stay small. */
export interface Toolkit {
  /** It must hold each method that is run, and each lottery that those ask for. */
  readonly methods: Partial<Methods>;
  createKernel(backend: Backend, setup: KernelSetup, warn: Warn): Kernel;
  readonly extras: Partial<Extras>;
  /** Says what a user should know of a run. `honoured` has what the lotteries that it ran honour too. */
  review?(
    run: Run,
    outcome: Outcome & Seats,
    honoured: ReadonlySet<Feature>,
    versions: Versions,
  ): Warning[];
  /** `background` serves the runs that can wait for it. */
  readonly solvers?: { readonly here: Required<Solver>; readonly background: Solver };
  /** Without them, the input must have no admission rules. */
  readonly rules?: {
    /** Refuses a run that would drop part of the input. Gives the settings to run with. */
    admit(problem: Problem, settings: Settings, warn: Warn): Settings;
    readonly placeRest: typeof placeRest;
    readonly assertKept: typeof assertRulesKept;
  };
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
    private readonly toolkit: Toolkit,
  ) {
    problem.warnings.forEach(this.warn);
  }

  /** Throws if the method's result is impossible, or breaks a rule of its own goal. */
  async solve(settings: Settings, control: Control = {}): Promise<Solved> {
    const { result, cut } = await runSteps(
      this.steps(settings),
      control,
      settings,
      this.toolkit.solvers?.background,
    );
    assertPossible(this.problem.market, result.positions, result.capacity);
    this.toolkit.rules?.assertKept(this.problem, result);
    const goal = goalOf(result);
    if (goal) assertFloors(goal.objective, result.positions);
    if (!cut || result.kind !== "genetic" || result.evolution.stopped !== "cancelled")
      return result;
    return {
      ...result,
      evolution: { ...result.evolution, stopped: cut.reason, cutAtStep: cut.step },
    };
  }

  /** Without pauses and the last checks, for the many runs of a study. */
  solveNow(settings: Settings): Solved {
    return runStepsNow(this.steps({ ...settings, inSeries: true }), this.toolkit.solvers?.here);
  }

  /** The draws of a lottery method for any seed, without their reasons and warnings. Undefined for other runs. */
  lotteryDraws(given: Settings): Draws | undefined {
    const { method, placeRest } = given;
    if (!isLottery(method) || placeRest) return undefined;
    const warn = (): void => {};
    const settings =
      this.toolkit.rules?.admit(this.problem, { ...given, inSeries: true }, warn) ?? given;
    const run = { problem: this.problemUnder(settings), settings, warn, remember: createMemory() };
    return drawsOf(method, entrantsOf(method, run), settings);
  }

  private problemUnder({ method, waivePriorities }: Settings): Problem {
    const isWaived = waivePriorities && this.method(method).options.includes("waivePriorities");
    return isWaived ? withoutPriorities(this.problem) : this.problem;
  }

  /** The cost that the options describe. */
  goal(options: CostOptions, rules: GoalRules = {}): Goal {
    const hasTwins = this.problem.twins.length > 0;
    const keepTwins = hasTwins && rules.keepTwins === true;
    const roomForTwins = hasTwins && !keepTwins && rules.roomForTwins === true;
    const build = (): Goal => this.buildGoal(options, { ...rules, keepTwins, roomForTwins });
    if (rules.capacity || rules.floor || rules.quotas || rules.seated) return build();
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
    return new Goal(objective, this.toolkit.extras.tightenBound);
  }

  private *steps(given: Settings): Steps<Solved> {
    const { rules } = this.toolkit;
    const settings = rules?.admit(this.problem, given, this.warn) ?? given;
    const method = this.method(settings.method);
    const ledger: Ledger = {
      honoured: new Set(method.honours),
      boundMsBefore: new Map(),
      versions: {},
    };
    const start = performance.now();
    const problem = this.problemUnder(settings);
    const run = this.context(problem, settings, ledger);
    const started = method.run(run);
    const outcome = "positions" in started ? started : yield* started;
    let solveMs = performance.now() - start;
    for (const [goal, before] of ledger.boundMsBefore) solveMs -= goal.boundMs - before;

    const seated = { ...outcome, positions: this.withinLists(outcome) };
    const keepTwins = keepsTwins(settings);
    if (keepTwins) assertTogether(problem, seated.positions);
    const rest = settings.placeRest
      ? rules?.placeRest(this.problem, seated, settings.seed, keepTwins)
      : undefined;
    const solved = { ...seated, rest, solveMs, versions: ledger.versions };
    this.toolkit.review?.(run, solved, ledger.honoured, ledger.versions).forEach(this.warn);
    return solved;
  }

  private method<Name extends MethodName>(name: Name): Methods[Name] {
    return this.toolkit.methods[name] as Methods[Name];
  }

  private context(problem: Problem, settings: Settings, ledger: Ledger): Run {
    ledger.versions[settings.method] = this.method(settings.method).version;
    return {
      problem,
      settings,
      extras: this.toolkit.extras,
      warn: this.warn,
      remember: this.remember,
      createKernel: (setup) => {
        requireMemory(setup);
        return this.toolkit.createKernel(settings.backend, setup, this.warn);
      },
      goal: (options, rules) => {
        const goal = this.goal(options, rules);
        if (!ledger.boundMsBefore.has(goal)) ledger.boundMsBefore.set(goal, goal.boundMs);
        return goal;
      },
      lottery: (name, seed, changed = problem) => {
        const method = this.method(name);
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
