import { type Estimate, estimate } from "../../base/interval.js";
import { Tally } from "../../base/spread.js";
import type { MethodName } from "../../solve/contract/names.js";
import type { Arm } from "./outcome-experiment.js";
import { type Counted, countsOf, furtherCountsOf } from "./run-record.js";
import type { RunRecord } from "./study.js";

const SIMULATED_MEASURES = [
  "unplaced",
  "unplacedByLottery",
  "meanRank",
  "worstRank",
  "top1",
  "top3",
  "top5",
] as const;

export type SimulatedMeasure = (typeof SIMULATED_MEASURES)[number];

/**
 * Top shares are of all students, from 0 to 1. `unplacedByLottery` is before Amsterdam's guarantee, and
 * the same as `unplaced` for other methods. Null where no run placed anybody.
 */
export type Estimates = Readonly<Record<SimulatedMeasure, Estimate | null>> & {
  /** With pins or `placeRest`: the students at a school that they did not choose. */
  readonly notChosen?: Estimate | null;
  /** With twins: the sets that are not at one school. */
  readonly splitTwins?: Estimate | null;
};

export interface ArmResult {
  readonly method: MethodName;
  /** Whether the what-if applies. */
  readonly changed: boolean;
  readonly measures: Estimates;
  readonly byLevel: readonly { readonly level: string | null; readonly measures: Estimates }[];
}

/** One result minus another, run by run. */
export interface Difference {
  readonly method: MethodName;
  readonly changed: boolean;
  /** The method that is subtracted, always without the what-if. */
  readonly against: MethodName;
  readonly measures: Estimates;
}

/** Running means over the runs' records: memory does not grow with their number. */
export class OutcomeTallies {
  /** For each arm, all students and then each level. */
  private readonly parts: Tally[][];
  private readonly pairs: { arm: number; against: number; tallies: Tally[] }[];
  private readonly values: Float64Array;
  private readonly names: readonly string[];
  private readonly countsInPart: number;

  constructor(
    private readonly arms: readonly Arm[],
    private readonly levels: readonly (string | null)[],
    private readonly counted: Counted = {},
  ) {
    this.names = [...SIMULATED_MEASURES, ...furtherCountsOf(counted)];
    this.countsInPart = countsOf(counted).length;
    const fresh = (): Tally[] => this.names.map(() => new Tally());
    this.parts = Array.from({ length: arms.length * (levels.length + 1) }, fresh);
    this.values = new Float64Array(this.parts.length * this.names.length);
    // Methods are set against each other, and a what-if against the same method without it.
    this.pairs = arms.flatMap(({ method, changed }, arm) =>
      arms
        .slice(0, arm)
        .flatMap((other, against) =>
          !other.changed && (!changed || other.method === method)
            ? { arm, against, tallies: fresh() }
            : [],
        ),
    );
  }

  add(record: RunRecord): void {
    const { values, parts } = this;
    const width = parts[0].length;
    for (let part = 0; part < parts.length; part++) {
      // In the order of the counts and of the names. This runs beside the threads, so it allocates nothing.
      const count = part * this.countsInPart;
      const value = part * width;
      const students = record[count];
      values[value] = record[count + 1];
      values[value + 1] = record[count + 2];
      const notChosen = this.counted.countsNotChosen ? record[count + 8] : 0;
      values[value + 2] = record[count + 3] / (students - record[count + 1] - notChosen);
      for (let further = 7; further < width; further++)
        values[value + further] = record[count + further + 1];
      values[value + 3] = record[count + 7] || Number.NaN;
      for (let top = 4; top < 7; top++) values[value + top] = record[count + top] / students;
      for (let measure = 0; measure < width; measure++)
        addIfNumber(parts[part][measure], values[value + measure]);
    }
    const stride = (this.levels.length + 1) * width;
    for (const { arm, against, tallies } of this.pairs) {
      for (let measure = 0; measure < width; measure++) {
        addIfNumber(
          tallies[measure],
          values[arm * stride + measure] - values[against * stride + measure],
        );
      }
    }
  }

  results(): ArmResult[] {
    const stride = this.levels.length + 1;
    return this.arms.map((arm, index) => ({
      ...arm,
      measures: estimates(this.names, this.parts[index * stride]),
      byLevel: this.levels.map((level, row) => ({
        level,
        measures: estimates(this.names, this.parts[index * stride + 1 + row]),
      })),
    }));
  }

  differences(): Difference[] {
    return this.pairs.map(({ arm, against, tallies }) => ({
      ...this.arms[arm],
      against: this.arms[against].method,
      measures: estimates(this.names, tallies),
    }));
  }
}

function addIfNumber(tally: Tally, value: number): void {
  if (!Number.isNaN(value)) tally.add(value);
}

function estimates(names: readonly string[], tallies: readonly Tally[]): Estimates {
  const entries = tallies.map((tally, index) => [
    names[index],
    tally.count > 0 ? estimate(tally) : null,
  ]);
  return Object.fromEntries(entries);
}
