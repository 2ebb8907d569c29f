import { inspect, measure } from "../../audit/findings.js";
import { countLoads } from "../../audit/possible.js";
import { prove } from "../../audit/proof.js";
import { Tally } from "../../base/spread.js";
import type { Outcome } from "../../contract/method.js";
import { METHOD_NAMES, type MethodName } from "../../contract/names.js";
import type { RunOptions, Settings } from "../../contract/options.js";
import { type Control, pause } from "../../contract/steps.js";
import { resolveSettings } from "../../options/check-options.js";
import { prepare } from "../../options/prepare.js";
import { COMPARE_RULES } from "../../options/schemas.js";
import type { Input } from "../../problem/input.js";
import { InputError } from "../../problem/input-error.js";
import type { Positions } from "../../problem/market.js";
import { REGISTRY } from "../../runner/registry.js";
import { Runner } from "../../runner/runner.js";
import { joinIgnored, unusedOptions } from "../../runner/unhonoured.js";
import { COMPARED_MEASURES, type Comparison, type MethodComparison, type Sweep } from "./types.js";

export interface CompareOptions extends RunOptions {
  /** Default: all; in a sweep, `genetic`. */
  readonly methods?: readonly MethodName[];
  readonly sweep?: Sweep;
  /** Default: 20; in a sweep, 3. */
  readonly draws?: number;
  /** Called after every draw. */
  readonly onProgress?: (progress: { readonly done: number; readonly total: number }) => void;
  /** An `AbortSignal`. Once it is aborted, the comparison ends after the draw under way. */
  readonly signal?: Control["signal"];
}

const BASELINE = "da-stb";

/** Runs methods on one input over many draws. Within a draw, all share one lottery. */
export async function compare(input: Input, options: CompareOptions = {}): Promise<Comparison> {
  const problem = prepare(input, options, COMPARE_RULES);
  const {
    sweep,
    methods = sweep ? (["genetic"] as const) : METHOD_NAMES,
    draws: total = sweep ? 3 : 20,
  } = options;
  if (sweep && !methods.includes("genetic")) {
    throw new InputError([
      { option: "sweep", cause: "Only genetic has weights.", remedy: "Add it to the methods." },
    ]);
  }
  const settings = resolveSettings(options);
  const runner = new Runner(problem);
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
    const baseline = await new Runner(problem).solve({ ...settings, seed, method: BASELINE });
    for (const record of records)
      record.add(await runner.solve({ ...record.settings, seed }), baseline.positions);
    options.onProgress?.({ done: draws, total });
    await pause();
  } while (draws < total && !options.signal?.aborted);

  const bound = runner.goal(settings).bound();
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
    methods: records.map((record) => record.summarise(draws, input)),
    warnings: [...joinIgnored(runner.warnings), ...unusedOptions(methods, settings)],
  };
}

class MethodRecord {
  private readonly tallies = COMPARED_MEASURES.map((name) => ({ name, tally: new Tally() }));
  private readonly rankTotals: number[] = [];
  private readonly loadTotals: number[] = [];
  private history: Outcome["history"];

  constructor(
    readonly settings: Settings,
    private readonly runner: Runner,
    private readonly weight?: number,
  ) {}

  add({ positions, capacity, history }: Outcome, baseline: Positions): void {
    const { problem } = this.runner;
    const proof = prove(problem, this.runner.goal(this.settings, { capacity }), positions);
    const measures = {
      ...measure(problem, positions, inspect(problem, positions)),
      ...proof,
      splitTwins: proof.splitTwins.length,
      gainers: positions.filter((position, student) => position < baseline[student]).length,
      losers: positions.filter((position, student) => position > baseline[student]).length,
    };
    for (const { name, tally } of this.tallies) {
      const value = measures[name];
      if (value !== null) tally.add(value);
    }
    this.history ??= history;
    countLoads(problem.market, positions).forEach((load, school) => {
      this.loadTotals[school] = (this.loadTotals[school] ?? 0) + load;
    });
    measures.rankCounts.forEach((count, position) => {
      this.rankTotals[position] = (this.rankTotals[position] ?? 0) + count;
    });
  }

  summarise(draws: number, { schools }: Input): MethodComparison {
    const spreads = this.tallies.map(({ name, tally }) => [
      name,
      tally.count === draws ? tally.spread() : null,
    ]);
    return {
      method: this.settings.method,
      strategyProof: REGISTRY[this.settings.method].strategyProof,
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
