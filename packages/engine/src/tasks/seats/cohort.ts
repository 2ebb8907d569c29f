import type { Warn } from "../../locales/warnings.js";
import { withRecords } from "../../model/changed-problem.js";
import type { Input } from "../../model/input.js";
import type { Market } from "../../model/market.js";
import { schoolIn } from "../../model/placements.js";
import { buildProblem, type Problem } from "../../model/problem.js";
import type { Settings } from "../../solve/contract/options.js";
import type { Draws } from "../../solve/mechanisms/under-rules.js";
import { Runner } from "../../solve/runner/runner.js";
import { type Ending, Tally } from "../simulation/counts.js";
import { lotteryDraws } from "../simulation/series.js";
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
  private readonly tally: Tally;
  /** For a lottery, where seats can change without the rules changing too. */
  private readonly draws: Draws | undefined;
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
    this.tally = new Tally(this.problem, study.options);
    if (!hasReserves(this.problem))
      this.draws = lotteryDraws(this.problem, this.settings(study.seed));
    this.numbers = input.schools.map(({ id }) => schoolNumber.get(id) as number);
    this.capacity = market.capacity;
  }

  with(granted: readonly Grant[], plan: readonly Grant[]): this {
    if (plan === this.plan) return this;
    const capacity = capacityWith(this.problem.market, this.numbers, [...granted, ...plan]);
    [this.plan, this.capacity, this.planned] = [plan, capacity, undefined];
    return this;
  }

  count(seed: string): number[] {
    return seatCounts(this.tally.count(this.run(seed)), this.study.top);
  }

  /** By a school's place in the input, its students. */
  loads(seed: string): number[] {
    const { market } = this.problem;
    const solved = this.run(seed);
    const load = new Int32Array(market.schoolCount + 1);
    for (let student = 0; student < market.studentCount; student++)
      load[schoolIn(market, solved, student)]++;
    return this.numbers.map((number) => load[number]);
  }

  review(seed: string, warn: Warn): void {
    const runner = new Runner(this.problem);
    runner.solveNow(this.settings(seed));
    for (const warning of runner.warnings) warn(warning);
  }

  private run(seed: string): Ending {
    if (this.draws) return this.draws(seed, { capacity: this.capacity });
    this.planned ??= new Runner(this.plannedProblem());
    return this.planned.solveNow(this.settings(seed));
  }

  private plannedProblem(): Problem {
    const { problem, capacity } = this;
    const { market, students } = problem;
    const schools = problem.schools.map((school, number) => ({
      ...school,
      capacity: school.capacity + capacity[number] - market.capacity[number],
    }));
    const grown = { ...problem, schools, market: { ...market, capacity } };
    return hasReserves(problem)
      ? withRecords(grown, { ...this.input, schools, students }, this.study.options)
      : grown;
  }

  private settings(seed: string): Settings {
    return settingsOf(this.study, this.study.methods[0], seed);
  }
}

/** Of the compiled rules, only reserved seats depend on a school's size. */
function hasReserves({ rules }: Problem): boolean {
  return rules?.names.includes("reserved") === true;
}
