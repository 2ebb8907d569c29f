import type { Warn } from "../../base/warnings.js";
import type { Settings } from "../../contract/options.js";
import { withRecords } from "../../problem/changed-problem.js";
import type { Input } from "../../problem/input.js";
import { schoolIn } from "../../problem/placements.js";
import { buildProblem, type Problem } from "../../problem/problem.js";
import { createRunner } from "../../runner/registry.js";
import type { Runner } from "../../runner/runner.js";
import { type Counts, countRun, type Layout } from "../simulation/counts.js";
import type { QuickLottery } from "../simulation/quick-lottery.js";
import { quickLotteryFor } from "../simulation/quick-study.js";
import { inputsFrom, settingsOf } from "../simulation/source.js";
import type { Experiment, Grant, SeatStudy, Trials } from "../simulation/study.js";
import { seedOfRun } from "../simulation/study.js";

/** A record holds these for each plan. In `rankSum`, no seat on the list counts as one past the longest list. */
export const SEAT_COUNTS = ["missed", "rankSum", "top1", "top3", "unplaced"] as const;

export function seedOfSearch(seed: string, draw: number): string {
  return seedOfRun(`${seed}/search`, draw + 1);
}

export function seatExperiment(study: SeatStudy): Experiment {
  const { source, draws, cohorts } = study;
  const inputFor = inputsFrom(source);
  const searched: Cohort[] = [];
  const searchedCohort = (index: number): Cohort =>
    (searched[index] ??= new Cohort(inputFor(seedOfSearch(study.seed, index)), study));

  return (run, warn, trials) => {
    const { kind, granted, plans, stride = 1 } = trials as Trials;
    if (kind === "fresh") {
      const seed = seedOfRun(study.seed, run);
      const cohort = "input" in source ? searchedCohort(0) : new Cohort(inputFor(seed), study);
      if (run === 1) cohort.review(seed, warn);
      return plans.flatMap((plan) => cohort.with(granted, plan).count(seed));
    }
    const perPlan = Math.ceil(draws / stride);
    const draw = ((run - 1) % perPlan) * stride;
    const plan = plans[Math.floor((run - 1) / perPlan)];
    const cohort = searchedCohort(Math.floor((draw * cohorts) / draws)).with(granted, plan);
    const seed = seedOfSearch(study.seed, draw);
    return kind === "loads" ? cohort.loads(seed) : cohort.count(seed);
  };
}

/** One set of students, at schools whose seats can be changed. */
class Cohort {
  private readonly problem: Problem;
  private readonly layout: Layout;
  private readonly quick: QuickLottery | undefined;
  /** By a school's place in the input, its number. */
  private readonly numbers: readonly number[];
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
    const { market } = this.problem;
    const capacity = market.capacity.slice();
    for (const [school, seats] of [...granted, ...plan]) {
      const number = this.numbers[school];
      // As `buildProblem` does.
      capacity[number] = Math.min(capacity[number] + seats, market.studentCount + 1);
    }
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

function seatCounts({ histogram, notChosen }: Counts, top: number | undefined): number[] {
  const unplaced = histogram[histogram.length - 1];
  const offTheList = unplaced + (notChosen?.[0] ?? 0);
  let [missed, rankSum, top3] = [
    top === undefined ? unplaced : offTheList,
    offTheList * histogram.length,
    0,
  ];
  for (let rank = 1; rank < histogram.length; rank++) {
    const students = histogram[rank - 1];
    rankSum += students * rank;
    if (rank <= 3) top3 += students;
    if (top !== undefined && rank > top) missed += students;
  }
  return [missed, rankSum, histogram.length > 1 ? histogram[0] : 0, top3, unplaced];
}
