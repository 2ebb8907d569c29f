import { foldName } from "../../base/text.js";
import type { Input } from "../../model/input.js";
import { buildProblem } from "../../model/problem.js";
import type { MethodName } from "../../solve/contract/names.js";
import { createRunner } from "../../solve/runner/registry.js";
import type { Runner } from "../../solve/runner/runner.js";
import { countRun, type Layout } from "./counts.js";
import type { QuickLottery } from "./quick-lottery.js";
import { quickLotteryFor } from "./quick-study.js";
import { addToRecord } from "./run-record.js";
import { settingsOf } from "./source.js";
import type { OutcomeStudy } from "./study.js";

/** Runs methods on one input, and counts their outcomes. */
export class Counter {
  readonly runner: Runner;
  private readonly layout: Layout;
  private quick: { readonly lottery?: QuickLottery } | undefined;
  private readonly seen = new Set<MethodName>();

  constructor(
    readonly input: Input,
    private readonly study: OutcomeStudy,
  ) {
    const problem = buildProblem(input, study.options);
    const rows = study.levels.map((level) => foldName(level ?? ""));
    const spellings = [...new Set(problem.students.map(({ level }) => level))];
    const rowBySpelling = new Map(
      spellings.map((level) => [level, Math.max(0, rows.indexOf(foldName(level ?? "")))]),
    );
    this.runner = createRunner(problem);
    this.layout = {
      rowOf: Int32Array.from(problem.students, ({ level }) => rowBySpelling.get(level) as number),
      rows: Math.max(1, rows.length),
      width: problem.market.longestList + 1,
    };
  }

  addRun(method: MethodName, seed: string, record: number[]): void {
    const counts =
      this.quickFor(method)?.draw(method, seed) ??
      countRun(this.runner, settingsOf(this.study, method, seed), this.layout);
    addToRecord(record, counts, this.layout, this.study);
  }

  /** Only from the second run on: the first gives the method's warnings, and a cohort has no second. */
  private quickFor(method: MethodName): QuickLottery | undefined {
    if (this.seen.has(method))
      this.quick ??= { lottery: quickLotteryFor(this.study, this.runner.problem, this.layout) };
    this.seen.add(method);
    return this.quick?.lottery?.covers(method) ? this.quick.lottery : undefined;
  }
}
