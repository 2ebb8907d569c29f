import { assertPossible } from "../audit/possible.js";
import { createMemory } from "../contract/memory.js";
import type { Feature, Outcome, Run } from "../contract/method.js";
import type { Settings } from "../contract/options.js";
import { type Control, runSteps, type Steps } from "../contract/steps.js";
import { type Aim, buildObjective } from "../exact/build.js";
import { Goal } from "../exact/goal.js";
import { tightenBound } from "../exact/lagrangian-bound.js";
import { createKernel } from "../kernel/create-kernel.js";
import { completeLists } from "../objective/complete-lists.js";
import type { CostOptions } from "../objective/cost-options.js";
import { listedWeights } from "../objective/rank-costs.js";
import { listLength, type Positions } from "../problem/market.js";
import type { Problem } from "../problem/problem.js";
import { REGISTRY } from "./registry.js";
import { featuresOf, unhonouredInput } from "./unhonoured.js";

export interface Solved extends Outcome {
  readonly solveMs: number;
}

/** Runs methods on one problem. They share its bounds and one list of warnings. */
export class Runner {
  readonly warnings: Set<string>;
  private readonly remember = createMemory();
  private readonly goals = new Map<string, Goal>();

  constructor(readonly problem: Problem) {
    this.warnings = new Set(problem.warnings);
  }

  readonly warn = (message: string): void => {
    this.warnings.add(message);
  };

  async solve(settings: Settings, control: Control = {}): Promise<Solved> {
    const { result, cut } = await runSteps(this.steps(settings), control, settings);
    assertPossible(this.problem.market, result.positions, result.capacity);
    const { evolution } = result;
    if (!cut || evolution?.stopped !== "cancelled") return result;
    return { ...result, evolution: { ...evolution, stopped: cut.reason, cutAtStep: cut.step } };
  }

  /** Without pauses and the last check, for the many runs of a study. */
  solveNow(settings: Settings): Solved {
    const steps = this.steps(settings);
    let next = steps.next();
    while (!next.done) next = steps.next(false);
    return next.value;
  }

  private *steps(settings: Settings): Steps<Solved> {
    const method = REGISTRY[settings.method];
    const honoured = new Set(method.honours);
    const boundMsBefore = new Map<Goal, number>();
    const start = performance.now();
    const started = method.run(this.context(settings, honoured, boundMsBefore));
    const outcome = "positions" in started ? started : yield* started;
    let solveMs = performance.now() - start;
    for (const [goal, before] of boundMsBefore) solveMs -= goal.boundMs - before;

    const positions = outcome.goal
      ? this.withinLists(outcome.positions, outcome.goal)
      : outcome.positions;
    for (const warning of unhonouredInput(
      settings,
      honoured,
      this.remember("features", () => featuresOf(this.problem)),
    ))
      this.warn(warning);
    return { ...outcome, positions, solveMs };
  }

  /** The cost that the options describe. Without `more`, it is the one that all methods are measured by. */
  goal(options: CostOptions, more: Pick<Aim, "capacity" | "floor" | "keepTwins"> = {}): Goal {
    const { problem } = this;
    const { objective, friendsWeight, balanceWeight, balanceTolerance, protect, completeList } =
      options;
    const keepTwins = more.keepTwins === true && problem.twins.length > 0;
    const shared = !more.capacity && !more.floor;
    const key = JSON.stringify([
      objective,
      friendsWeight,
      balanceWeight,
      balanceTolerance,
      protect,
      completeList,
      keepTwins,
    ]);
    const known = shared ? this.goals.get(key) : undefined;
    if (known) return known;

    const weights = listedWeights(objective ?? "").length;
    if (weights > 0 && weights < problem.market.longestList) {
      this.warn(
        `There are weights for ${weights} ranks but lists of ${problem.market.longestList}. Later ranks get the last weight.`,
      );
    }
    const isProtected =
      protect === "complete"
        ? completeLists({ problem, settings: options, warn: this.warn })
        : undefined;
    const goal = new Goal(
      buildObjective(problem, { ...options, ...more, keepTwins, isProtected }),
      tightenBound,
    );
    if (shared) this.goals.set(key, goal);
    return goal;
  }

  private context(
    settings: Settings,
    honoured: Set<Feature>,
    boundMsBefore: Map<Goal, number>,
  ): Run {
    return {
      problem: this.problem,
      settings,
      warn: this.warn,
      remember: this.remember,
      createKernel: (setup) => createKernel(settings.backend, setup, this.warn),
      goal: (options, more) => {
        const goal = this.goal(options, more);
        if (!boundMsBefore.has(goal)) boundMsBefore.set(goal, goal.boundMs);
        return goal;
      },
      lottery: (method, seed) => {
        if (REGISTRY[method].honours.includes("lottery")) honoured.add("lottery");
        return REGISTRY[method].run(
          this.context({ ...settings, method, seed }, honoured, boundMsBefore),
        ) as Outcome;
      },
    };
  }

  /** An objective may have two positions that mean unplaced. */
  private withinLists(positions: Positions, { objective }: Goal): Positions {
    const { market } = this.problem;
    if (objective.nowhere === objective.market.schoolCount) return positions;
    return positions.map((position, student) => Math.min(position, listLength(market, student)));
  }
}
