import type { Warn } from "../../base/warnings.js";
import { withRecords } from "../../model/changed-problem.js";
import type { Input } from "../../model/input.js";
import type { Market } from "../../model/market.js";
import { schoolIn } from "../../model/placements.js";
import { buildProblem, type Problem } from "../../model/problem.js";
import type { Settings } from "../../solve/contract/options.js";
import { createRunner } from "../../solve/runner/registry.js";
import type { Runner } from "../../solve/runner/runner.js";
import { countRun, type Layout } from "../simulation/counts.js";
import type { QuickLottery } from "../simulation/quick-lottery.js";
import { quickLotteryFor } from "../simulation/quick-study.js";
import { settingsOf } from "../simulation/source.js";
import type { Grant, SeatStudy } from "../simulation/study.js";
import { seatCounts } from "./counts.js";

/** `numbers` has, by a school's place in the source, its number. */
export function capacityWith(
  { capacity, studentCount }: Market,
  numbers: readonly number[],
  grants: readonly Grant[],
): Int32Array {
  const grown = capacity.slice();
  // `buildProblem` has the same ceiling.
  for (const [school, seats] of grants)
    grown[numbers[school]] = Math.min(grown[numbers[school]] + seats, studentCount + 1);
  return grown;
}

/** One set of students, at schools whose seats can be changed. */
export class Cohort {
  private readonly problem: Problem;
  private readonly layout: Layout;
  private readonly quick: QuickLottery | undefined;
  /** By a school's place in the input, its number. */
  readonly numbers: readonly number[];
  private plan: readonly Grant[] | undefined;
  private capacity: Int32Array;
  private planned: Runner | undefined;

  constructor(
    private readonly input: Input,
    private readonly study: SeatStudy,
  ) {
    this.problem = buildProblem(input, study.options);
    const { market, schoolNumber } = this.problem;
    this.layout = {
      rowOf: new Int32Array(market.studentCount),
      rows: 1,
      width: market.longestList + 1,
    };
    this.quick = quickLotteryFor(study, this.problem, this.layout);
    this.numbers = input.schools.map(({ id }) => schoolNumber.get(id) as number);
    this.capacity = market.capacity;
  }

  with(granted: readonly Grant[], plan: readonly Grant[]): this {
    if (plan === this.plan) return this;
    const capacity = capacityWith(this.problem.market, this.numbers, [...granted, ...plan]);
    [this.plan, this.capacity, this.planned] = [plan, capacity, undefined];
    this.quick?.setCapacity(capacity);
    return this;
  }

  count(seed: string): number[] {
    const counts =
      this.quick?.draw(this.study.methods[0], seed) ??
      countRun(this.runner(), this.settings(seed), this.layout);
    return seatCounts(counts, this.study.top);
  }

  /** By a school's place in the input, its students. */
  loads(seed: string): number[] {
    const { market } = this.runner().problem;
    const solved = this.runner().solveNow(this.settings(seed));
    const load = new Int32Array(market.schoolCount + 1);
    for (let student = 0; student < market.studentCount; student++)
      load[schoolIn(market, solved, student)]++;
    return this.numbers.map((number) => load[number]);
  }

  /** The quick lottery gives no warnings, so the method itself runs once. */
  review(seed: string, warn: Warn): void {
    const runner = createRunner(this.problem);
    runner.solveNow(this.settings(seed));
    for (const warning of runner.warnings) warn(warning);
  }

  private runner(): Runner {
    this.planned ??= createRunner(this.plannedProblem());
    return this.planned;
  }

  private plannedProblem(): Problem {
    const { problem, capacity } = this;
    const { market, students } = problem;
    const schools = problem.schools.map((school, number) => ({
      ...school,
      capacity: school.capacity + capacity[number] - market.capacity[number],
    }));
    const grown = { ...problem, schools, market: { ...market, capacity } };
    // Of the numbered rules, only reserved seats depend on a school's size.
    return problem.rules?.names.includes("reserved")
      ? withRecords(grown, { ...this.input, schools, students }, this.study.options)
      : grown;
  }

  private settings(seed: string): Settings {
    return settingsOf(this.study, this.study.methods[0], seed);
  }
}
