import { type Estimate, estimate } from "../../base/interval.js";
import { Tally } from "../../base/spread.js";
import type { Warning } from "../../locales/warnings.js";
import type { SeriesOptions } from "../../solve/options/task-options.js";
import { conduct, type Watcher } from "../simulation/conduct.js";
import type { Grant, RunRecord, SeatStudy, Trials, Workforce } from "../simulation/study.js";
import { SEAT_COUNTS } from "./counts.js";
import { type Effort, SURVEY_STRIDE } from "./effort.js";
import type { Judge, Score } from "./search.js";

type SeatCount = (typeof SEAT_COUNTS)[number];

/** Figures over the fresh draws, each by plan. */
export interface Measured {
  readonly runs: number;
  count(name: SeatCount, plan: number): Estimate;
  /** How many fewer miss the goal than under the first plan. */
  gain(plan: number): Estimate;
  /** The same, for the last plan against the one before it. */
  readonly lead: Estimate;
}

/** Has a workforce try plans of seats, and reports the progress of search and measurement as one. */
export class SeatTrials implements Judge {
  readonly warnings: Warning[] = [];
  private searched = 0;

  constructor(
    private readonly workforce: Workforce,
    private readonly study: SeatStudy,
    private readonly capacities: readonly number[],
    private readonly effort: Effort & { readonly freshPlans: number },
    private readonly control: SeriesOptions,
  ) {}

  async score(
    granted: readonly Grant[],
    plans: Trials["plans"],
    glance: boolean = false,
  ): Promise<Score[] | undefined> {
    const stride = glance ? SURVEY_STRIDE : 1;
    const draws = Math.ceil(this.study.draws / stride);
    const sums = plans.map(() => ({ missed: 0, rankSum: 0, unplaced: 0 }));
    const add = (record: RunRecord, run: number): void => {
      const sum = sums[Math.floor((run - 1) / draws)];
      for (const name of ["missed", "rankSum", "unplaced"] as const)
        sum[name] += countIn(record, name);
    };
    if (!(await this.search({ kind: "search", granted, plans, stride }, draws, add)))
      return undefined;
    return sums.map(({ missed, rankSum, unplaced }) => ({
      missed: missed / draws,
      rankSum: rankSum / draws,
      unplaced: unplaced / draws,
    }));
  }

  async mostUsed(granted: readonly Grant[]): Promise<number[] | undefined> {
    let most = this.capacities.map(() => 0);
    const add = (loads: RunRecord): void => {
      most = most.map((used, school) => Math.max(used, loads[school] - this.capacities[school]));
    };
    const trials: Trials = { kind: "loads", granted, plans: [[]] };
    return (await this.search(trials, this.study.draws, add)) ? most : undefined;
  }

  async measure(plans: Trials["plans"], watch?: Watcher<Measured>): Promise<Measured> {
    const counts = plans.map(() => SEAT_COUNTS.map(() => new Tally()));
    const gains = plans.map(() => new Tally());
    const lead = new Tally();
    const { searchRuns, freshPlans, runs } = this.effort;
    const soFar = (): Measured => ({
      runs: lead.count,
      count: (name, plan) => estimate(counts[plan][SEAT_COUNTS.indexOf(name)]),
      gain: (plan) => estimate(gains[plan]),
      lead: estimate(lead),
    });
    await this.conduct({ kind: "fresh", granted: [], plans }, runs, (record, run) => {
      const missed = plans.map((_, plan) => countIn(record, "missed", plan));
      plans.forEach((_, plan) => {
        for (const [index, name] of SEAT_COUNTS.entries())
          counts[plan][index].add(countIn(record, name, plan));
        gains[plan].add(missed[0] - missed[plan]);
      });
      lead.add(missed[plans.length - 2] - missed[plans.length - 1]);
      watch?.(soFar);
      return searchRuns + run * freshPlans;
    });
    return soFar();
  }

  /** Says whether all runs were done. */
  private async search(
    trials: Trials,
    draws: number,
    add: (record: RunRecord, run: number) => void,
  ): Promise<boolean> {
    const runs = trials.plans.length * draws;
    const done = await this.conduct(trials, runs, (record, run) => {
      add(record, run);
      return Math.min(++this.searched, this.effort.searchRuns);
    });
    return done === runs;
  }

  /** `take` gives the progress, in runs of the method. */
  private conduct(
    trials: Trials,
    runs: number,
    take: (record: RunRecord, run: number) => number,
  ): Promise<number> {
    const { workforce, effort, control } = this;
    const total = effort.searchRuns + effort.runs * effort.freshPlans;
    return conduct(this.study, {
      workforce: {
        width: workforce.width,
        batchMs: workforce.batchMs,
        work: (study, batch) => workforce.work(study, { ...batch, trials }),
      },
      runs,
      signal: control.signal,
      dispensable: trials.kind !== "fresh",
      receive: (first, { records, warnings }) => {
        let done = 0;
        for (const [index, record] of records.entries()) done = take(record, first + index);
        this.warnings.push(...warnings);
        control.onProgress?.({ done, total });
      },
    });
  }
}

function countIn(record: RunRecord, name: SeatCount, plan: number = 0): number {
  return record[plan * SEAT_COUNTS.length + SEAT_COUNTS.indexOf(name)];
}
