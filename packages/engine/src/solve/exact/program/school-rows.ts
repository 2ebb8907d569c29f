// The rows and columns that count students by school: capacities, limits and balance.

import { NONE } from "../../../model/market.js";
import { NO_GROUP, type Objective } from "../../objective/objective.js";
import type { Entry, ProgramBuilder } from "./program.js";
import { sidesBelow } from "./share-limits.js";

/** A column whose value follows from the placements. */
export interface Follower {
  readonly column: number;
  readonly cost: number;
  /** From the students at each school, and the values of the columns before it. */
  valueIn(at: readonly (readonly number[])[], values: Float64Array): number;
}

export class SchoolRows {
  readonly followers: Follower[] = [];
  /** By school, where it may close: the column that is 1 while it is open. */
  readonly openColumn = new Map<number, number>();
  private readonly loadRow: number[] = [];
  /** By school and then by group. */
  private readonly mixRow: number[][] = [];

  constructor(
    private readonly objective: Objective,
    private readonly builder: ProgramBuilder,
  ) {
    const { limits, nowhere, wishes } = objective;
    const institutionRows = Array.from(limits?.institutionSeats ?? [], (seats) =>
      builder.addRow(-Infinity, seats),
    );
    for (let school = 0; school < nowhere; school++) {
      this.addLoad(school, institutionRows[limits?.institutionOf[school] ?? NONE]);
      if (wishes.balanceWeight > 0) this.addBalance(school);
    }
  }

  /** Adds those of one student at a school. */
  addEntries(student: number, school: number, entries: Entry[]): void {
    const { nowhere, wishes } = this.objective;
    if (school >= nowhere) return;
    const mix = this.mixRow[school]?.[wishes.group[student]];
    entries.push([this.loadRow[school], 1]);
    if (mix !== undefined) entries.push([mix, 1]);
  }

  private addLoad(school: number, institutionRow: number | undefined): void {
    const { builder } = this;
    const { market, limits, priority } = this.objective;
    const [capacity, minimum] = [market.capacity[school], limits?.minimum[school] ?? 0];
    if (institutionRow === undefined && minimum === 0) {
      this.loadRow.push(builder.addRow(-Infinity, capacity));
      return;
    }
    const [count, atMost, atLeast] = [
      builder.addRow(0, 0),
      builder.addRow(-Infinity, 0),
      builder.addRow(0, Infinity),
    ];
    this.loadRow.push(count);
    const shared: Entry[] = institutionRow === undefined ? [] : [[institutionRow, 1]];
    this.follow(
      capacity,
      [[count, -1], [atMost, 1], [atLeast, 1], ...shared],
      (at) => at[school].length,
    );
    // Under priority a pin is a floor like any other, so that placing nobody is a solution to start from.
    const mustOpen = limits?.open[school] === 1 && !(priority && minimum > 0);
    const stays: Entry[] = mustOpen ? [[builder.addRow(1, 1), 1]] : [];
    const open = this.follow(1, [[atMost, -capacity], [atLeast, -minimum], ...stays], (at) =>
      Number(mustOpen || at[school].length > 0),
    );
    if (!mustOpen) this.openColumn.set(school, open);
  }

  /** The school is out by the more of two sums: its groups' students too many, and too few. */
  private addBalance(school: number): void {
    const { builder } = this;
    const { market, wishes } = this.objective;
    const { lowShare, highShare, shareScale, group: groupOf } = wishes;
    const capacity = market.capacity[school];
    const [total, ...sums] = [
      builder.addRow(0, 0),
      builder.addRow(-Infinity, 0),
      builder.addRow(-Infinity, 0),
    ];
    const loadIn = (at: readonly (readonly number[])[]): number =>
      at[school].filter((student) => groupOf[student] !== NO_GROUP).length;
    const byLoad: Entry[] = [[total, -1]];
    const misses: number[][] = [[], []];
    this.mixRow[school] = Array.from(lowShare, (_, group) => {
      const mix = builder.addRow(0, 0);
      const countIn = (at: readonly (readonly number[])[]): number =>
        at[school].filter((student) => groupOf[student] === group).length;
      const byCount: Entry[] = [
        [mix, -1],
        [total, 1],
      ];
      // Too few is too many, with the signs turned.
      const limits = [
        (load: number): number => Math.ceil((highShare[group] * load) / shareScale),
        (load: number): number => -Math.floor((lowShare[group] * load) / shareScale),
      ];
      limits.forEach((limit, side) => {
        const sign = side === 0 ? 1 : -1;
        const byMiss: Entry[] = [[sums[side], 1]];
        for (const { run, rise, constant } of sidesBelow(limit, capacity)) {
          const row = builder.addRow(-Infinity, constant);
          byCount.push([row, sign * run]);
          byLoad.push([row, -rise]);
          byMiss.push([row, -run]);
        }
        misses[side].push(
          this.follow(capacity, byMiss, (at) =>
            Math.max(0, sign * countIn(at) - limit(loadIn(at))),
          ),
        );
      });
      this.follow(capacity, byCount, countIn);
      return mix;
    });
    this.follow(capacity, byLoad, loadIn);
    const sumOf = (columns: readonly number[], values: Float64Array): number =>
      columns.reduce((sum, column) => sum + values[column], 0);
    this.follow(
      capacity,
      sums.map((row) => [row, -1]),
      (_, values) => Math.max(sumOf(misses[0], values), sumOf(misses[1], values)),
      wishes.balanceWeight,
    );
  }

  private follow(
    upper: number,
    entries: readonly Entry[],
    valueIn: Follower["valueIn"],
    cost: number = 0,
  ): number {
    const column = this.builder.addColumn(upper, entries);
    this.followers.push({ column, cost, valueIn });
    return column;
  }
}
