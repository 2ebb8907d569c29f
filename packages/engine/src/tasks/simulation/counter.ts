import { foldName } from "../../base/text.js";
import type { MethodName } from "../../contract/names.js";
import type { Input } from "../../problem/input.js";
import { buildProblem } from "../../problem/problem.js";
import { createRunner } from "../../runner/registry.js";
import type { Runner } from "../../runner/runner.js";
import { type Counts, countRun, type Layout } from "./counts.js";
import { quickLottery } from "./quick-lottery.js";
import { settingsOf } from "./source.js";
import type { OutcomeStudy } from "./study.js";

/**
 * A run's record holds these for each arm: first for all students, then for each level. They are part of
 * the stored format.
 */
const COUNTS = [
  "students",
  "unplaced",
  "unplacedByLottery",
  "rankSum",
  "top1",
  "top3",
  "top5",
  "worstRank",
] as const;

export function countsOf({
  countsNotChosen,
}: Pick<OutcomeStudy, "countsNotChosen">): readonly string[] {
  return countsNotChosen ? [...COUNTS, "notChosen"] : COUNTS;
}

/** Runs methods on one input, and counts their outcomes. */
export class Counter {
  readonly runner: Runner;
  private readonly layout: Layout;
  private readonly quick = new Map<MethodName, ReturnType<typeof quickLottery>>();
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
      this.quickFor(method)?.draw(seed) ??
      countRun(this.runner, settingsOf(this.study, method, seed), this.layout);
    this.addCounts(counts, 0, this.layout.rows, record);
    for (let row = 0; row < this.study.levels.length; row++)
      this.addCounts(counts, row, row + 1, record);
  }

  /** Only from the second run on: the first gives the method's warnings, and a cohort has no second. */
  private quickFor(method: MethodName): ReturnType<typeof quickLottery> {
    if (this.seen.has(method) && !this.quick.has(method)) {
      this.quick.set(
        method,
        quickLottery(
          this.runner.problem,
          settingsOf(this.study, method, this.study.seed),
          this.layout,
        ),
      );
    }
    this.seen.add(method);
    return this.quick.get(method);
  }

  private addCounts(
    { histogram, notChosen, unplacedByLottery }: Counts,
    firstRow: number,
    endRow: number,
    record: number[],
  ): void {
    const { width } = this.layout;
    let [placed, unplaced, byLottery, rankSum, top1, top3, top5, worstRank] = [
      0, 0, 0, 0, 0, 0, 0, 0,
    ];
    let unchosen = 0;
    for (let row = firstRow; row < endRow; row++) {
      unchosen += notChosen?.[row] ?? 0;
      unplaced += histogram[(row + 1) * width - 1];
      byLottery += unplacedByLottery?.[row] ?? histogram[(row + 1) * width - 1];
      for (let rank = 1; rank < width; rank++) {
        const students = histogram[row * width + rank - 1];
        placed += students;
        rankSum += students * rank;
        if (rank <= 1) top1 += students;
        if (rank <= 3) top3 += students;
        if (rank <= 5) top5 += students;
        if (students > 0 && rank > worstRank) worstRank = rank;
      }
    }
    record.push(
      placed + unplaced + unchosen,
      unplaced,
      byLottery,
      rankSum,
      top1,
      top3,
      top5,
      worstRank,
    );
    if (this.study.countsNotChosen) record.push(unchosen);
  }
}
