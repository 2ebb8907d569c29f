import { Tally } from "../../base/spread.js";
import { wordWarnings } from "../../locales/warnings.js";
import type { Input } from "../../model/input.js";
import { refuse } from "../../model/input-error.js";
import type { Positions } from "../../model/market.js";
import { countLoads, tierAt } from "../../model/market.js";
import { taskProblem } from "../../model/problems.js";
import { inspect, measure } from "../../solve/audit/findings.js";
import { prove } from "../../solve/audit/proof.js";
import type { Generation } from "../../solve/contract/evolution.js";
import type { MethodName } from "../../solve/contract/names.js";
import type { Settings } from "../../solve/contract/options.js";
import { byHandAfter } from "../../solve/contract/outcome.js";
import { pause } from "../../solve/contract/steps.js";
import { prepare } from "../../solve/options/prepare.js";
import { resolveSettings } from "../../solve/options/task-options.js";
import { completeListField } from "../../solve/runner/complete-list-field.js";
import { ableMethods, unkeptBy } from "../../solve/runner/kept-rules.js";
import { unusedOptions } from "../../solve/runner/recorded-options.js";
import { Runner, type Solved } from "../../solve/runner/runner.js";
import { isStrategyProof } from "../../solve/runner/strategy-proof.js";
import { joinIgnored } from "../../solve/runner/unhonoured.js";
import { commonGoal } from "../../solve/runner/yardstick.js";
import { leftOutWarnings } from "./left-out.js";
import type { CompareOptions } from "./options.js";
import { COMPARE_OPTIONS } from "./options.js";
import { COMPARED_MEASURES, type Comparison, type MethodComparison } from "./types.js";

const BASELINE = "da-stb";

/** Runs methods on one input over many draws. Within a draw, all share one lottery. */
export async function compare(input: Input, options: CompareOptions = {}): Promise<Comparison> {
  const problem = prepare(input, options, COMPARE_OPTIONS);
  const {
    sweep,
    methods: asked = sweep ? (["genetic"] as const) : COMPARE_OPTIONS.methods.default,
    draws: total = COMPARE_OPTIONS.draws.default[sweep ? "inSweep" : "usual"],
  } = options;
  if (sweep && !asked.includes("genetic")) {
    refuse(taskProblem({ option: "sweep", code: "sweep-without-genetic", params: {} }));
  }
  const settings = { ...resolveSettings(options), inSeries: true };
  const runner = new Runner(problem);
  const methods = ableMethods(asked, problem, settings, () => undefined);
  const leftOut = asked.flatMap((method) => unkeptBy(method, problem, settings) ?? []);
  for (const warning of leftOutWarnings(leftOut)) runner.warn(warning);
  const noBaseline = unkeptBy(BASELINE, problem, settings);
  if (noBaseline) runner.warn({ code: "no-baseline", params: noBaseline });
  const records = methods.flatMap((method) =>
    sweep && method === "genetic"
      ? sweep.values.map(
          (weight) =>
            new MethodRecord({ ...settings, method, [sweep.option]: weight }, runner, weight),
        )
      : new MethodRecord({ ...settings, method }, runner),
  );

  let draws = 0;
  do {
    const seed = `${settings.seed}/${++draws}`;
    // A runner of its own keeps the baseline's warnings out.
    const baseline = noBaseline
      ? undefined
      : await new Runner(problem).solve({ ...settings, seed, method: BASELINE });
    for (const record of records)
      record.add(await runner.solve({ ...record.settings, seed }), baseline?.positions);
    options.onProgress?.({ done: draws, total });
    await pause();
  } while (draws < total && !options.signal?.aborted);

  const bound = commonGoal(runner, settings).bound();
  return {
    format: "schoolmatch-comparison",
    version: 1,
    seed: settings.seed,
    draws,
    students: problem.market.studentCount,
    friendSets: problem.friends.length,
    ...(sweep && { sweep: sweep.option }),
    boundUnplaced: bound.unplaced,
    bound: bound.cost,
    ...completeListField(problem.students, methods, settings),
    methods: records.map((record) => record.summarise(draws, input)),
    ...(leftOut.length > 0 && {
      leftOut: leftOut.map(({ method, rules }) => ({ method: method as MethodName, rules })),
    }),
    ...wordWarnings([...joinIgnored(runner.warnings), ...unusedOptions(methods, settings)]),
  };
}

class MethodRecord {
  private readonly tallies = COMPARED_MEASURES.map((name) => ({ name, tally: new Tally() }));
  private readonly rankTotals: number[] = [];
  private readonly loadTotals: number[] = [];
  private history: readonly Generation[] | undefined;

  constructor(
    readonly settings: Settings,
    private readonly runner: Runner,
    private readonly weight?: number,
  ) {}

  add(outcome: Solved, baseline: Positions | undefined): void {
    const { positions, capacity } = outcome;
    const { problem } = this.runner;
    const proof = prove(problem, commonGoal(this.runner, this.settings, capacity), outcome);
    const byHand = byHandAfter(problem, outcome).length;
    const audited = measure(problem, outcome, inspect(problem, positions, this.settings));
    const { market } = problem;
    const countChanged = (sign: number): number | null =>
      baseline
        ? positions.filter(
            (own, student) =>
              Math.sign(
                tierAt(market, student, own) - tierAt(market, student, baseline[student]),
              ) === sign,
          ).length
        : null;
    const measures = {
      notChosen: problem.rules?.pinned.length || outcome.rest ? 0 : null,
      ...audited,
      byHand,
      leftUnplaced: audited.unplaced - byHand,
      ...proof,
      splitTwins: proof.splitTwins.length,
      gainers: countChanged(-1),
      losers: countChanged(1),
    };
    for (const { name, tally } of this.tallies) {
      const value = measures[name];
      if (value !== null) tally.add(value);
    }
    if (outcome.kind === "genetic") this.history ??= outcome.history;
    const loads = countLoads(market, positions);
    for (const school of outcome.rest?.values() ?? []) loads[school]++;
    loads.forEach((load, school) => {
      this.loadTotals[school] = (this.loadTotals[school] ?? 0) + load;
    });
    measures.rankCounts.forEach((count, position) => {
      this.rankTotals[position] = (this.rankTotals[position] ?? 0) + count;
    });
  }

  summarise(draws: number, { schools }: Input): MethodComparison {
    const spreads = this.tallies
      .filter(({ name, tally }) => name !== "notChosen" || tally.count > 0)
      .map(({ name, tally }) => [name, tally.count === draws ? tally.spread() : null]);
    return {
      method: this.settings.method,
      strategyProof: isStrategyProof(this.settings.method, this.runner.problem, this.settings),
      ...(this.weight !== undefined && { weight: this.weight }),
      measures: Object.fromEntries(spreads),
      rankCounts: this.rankTotals.map((total) => total / draws),
      placedBySchool: schools.map(
        ({ id }) => this.loadTotals[this.runner.problem.schoolNumber.get(id) as number] / draws,
      ),
      ...(this.history && { history: this.history }),
    };
  }
}
