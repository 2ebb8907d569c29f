import { type Estimate, estimate, estimateShare } from "../../base/interval.js";
import { Tally } from "../../base/spread.js";
import type { ChanceStudy, RunRecord } from "./study.js";

export interface Odds {
  /** In the order of the list. */
  readonly schools: readonly { readonly school: string; readonly chance: Estimate }[];
  /** The chance of no seat at any of them. */
  readonly none: Estimate;
}

export interface LotteryBand extends Odds {
  /** The first and last lottery number of this tenth. */
  readonly from: number;
  readonly to: number;
}

/** In a record, in place of a turn. */
export const NO_LOTTERY = -1;
const BANDS = 10;

export class ChanceTallies {
  /** By cohort and by band of lottery numbers: how often the child got each position. */
  private readonly byCohort: number[][] = [];
  private readonly byBand: number[][];
  private readonly bands: number;

  constructor(
    private readonly study: Pick<ChanceStudy, "child" | "runsPerCohort">,
    private readonly students: number,
  ) {
    this.bands = Math.min(BANDS, students);
    this.byBand = Array.from({ length: this.bands }, () => this.noCounts());
  }

  add(run: number, [position, turn]: RunRecord): void {
    const cohort = Math.floor((run - 1) / this.study.runsPerCohort);
    this.byCohort[cohort] ??= this.noCounts();
    this.byCohort[cohort][position]++;
    if (turn !== NO_LOTTERY)
      this.byBand[Math.floor((turn * this.bands) / this.students)][position]++;
  }

  /** Runs on one cohort are alike, so the interval is at least as wide as the cohorts' own spread says. */
  overall(): Odds {
    const runs = total(this.byCohort.flat());
    return this.odds((position) => {
      const share = estimateShare(total(this.byCohort.map((counts) => counts[position])), runs);
      const cohorts = new Tally();
      for (const counts of this.byCohort) cohorts.add(counts[position] / total(counts));
      const { low, high } = estimate(cohorts);
      if (low === null || high === null) return share;
      return {
        ...share,
        low: Math.max(0, Math.min(low, share.low ?? 0)),
        high: Math.min(1, Math.max(high, share.high ?? 1)),
      };
    });
  }

  /** Empty for a method without one lottery. */
  byLottery(): LotteryBand[] {
    if (total(this.byBand.flat()) === 0) return [];
    const lastOf = (band: number): number => Math.ceil(((band + 1) * this.students) / this.bands);
    return this.byBand.map((counts, band) => ({
      from: lastOf(band - 1) + 1,
      to: lastOf(band),
      ...this.odds((position) => estimateShare(counts[position], total(counts))),
    }));
  }

  private odds(chanceOf: (position: number) => Estimate): Odds {
    const { choices } = this.study.child;
    return {
      schools: choices.map((school, position) => ({ school, chance: chanceOf(position) })),
      none: chanceOf(choices.length),
    };
  }

  private noCounts(): number[] {
    return new Array(this.study.child.choices.length + 1).fill(0);
  }
}

function total(counts: readonly number[]): number {
  return counts.reduce((sum, count) => sum + count, 0);
}
