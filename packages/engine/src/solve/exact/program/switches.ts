import type { ProgramBuilder, Term } from "./program.js";
import type { Follower } from "./school-rows.js";

/** A sum that runs from 0 to `most`. */
interface Sum {
  readonly terms: readonly Term[];
  /** It counts once it is above this. Default: 0. */
  readonly least?: number;
  readonly most: number;
}

/** Columns without a cost that follow from earlier ones. A switch is 0 or 1, and its rows only keep it from being off. */
export class Switches {
  readonly followers: Follower[] = [];

  constructor(readonly builder: ProgramBuilder) {}

  /** On where any of the sums counts. */
  onAbove(sums: readonly Sum[]): number {
    const column = this.follow(1, (values) =>
      Number(sums.some(({ terms, least = 0 }) => sumOf(terms, values) > least)),
    );
    for (const { terms, least = 0, most } of sums)
      this.builder.addRow(-Infinity, least, [...terms, [column, Math.min(0, least - most)]]);
    return column;
  }

  onWithBoth(one: number, other: number): number {
    return this.onAbove([
      {
        terms: [
          [one, 1],
          [other, 1],
        ],
        least: 1,
        most: 2,
      },
    ]);
  }

  /** A whole number that is no less than a sum, and no less than 0. */
  atLeast(terms: readonly Term[], upper: number): number {
    const column = this.follow(upper, (values) => Math.max(0, sumOf(terms, values)));
    this.builder.addRow(-Infinity, 0, [...terms, [column, -1]]);
    return column;
  }

  follow(upper: number, valueIn: (values: Float64Array) => number): number {
    const column = this.builder.addColumn(upper);
    this.followers.push({ column, cost: 0, valueIn: (_, values) => valueIn(values) });
    return column;
  }
}

export function sumOf(terms: readonly Term[], values: Float64Array): number {
  return terms.reduce((sum, [column, value]) => sum + value * values[column], 0);
}

export function scaled(terms: readonly Term[], factor: number): Term[] {
  return terms.map(([column, value]) => [column, value * factor]);
}
