/** Minimise `offset` plus the cost of whole numbers within their bounds. The matrix is stored by column. */
export interface Program {
  readonly offset: number;
  readonly cost: Float64Array;
  readonly lower: Float64Array;
  readonly upper: Float64Array;
  readonly columnStart: Int32Array;
  readonly entryRow: Int32Array;
  readonly entryValue: Float64Array;
  readonly rowLower: Float64Array;
  readonly rowUpper: Float64Array;
}

export type Entry = readonly [row: number, value: number];

export class ProgramBuilder {
  private readonly upper: number[] = [];
  private readonly columnStart = [0];
  private readonly entryRow: number[] = [];
  private readonly entryValue: number[] = [];
  private readonly rowLower: number[] = [];
  private readonly rowUpper: number[] = [];

  addRow(lower: number, upper: number): number {
    this.rowLower.push(lower);
    return this.rowUpper.push(upper) - 1;
  }

  /** From 0 up to `upper`. Entries of one row are added up. */
  addColumn(upper: number, entries: readonly Entry[]): number {
    const first = this.entryRow.length;
    for (const [row, value] of entries) {
      if (value === 0) continue;
      const earlier = this.entryRow.indexOf(row, first);
      if (earlier >= 0) this.entryValue[earlier] += value;
      else {
        this.entryRow.push(row);
        this.entryValue.push(value);
      }
    }
    this.columnStart.push(this.entryRow.length);
    return this.upper.push(upper) - 1;
  }

  /** Without costs. */
  build(): Program {
    return {
      offset: 0,
      cost: new Float64Array(this.upper.length),
      lower: new Float64Array(this.upper.length),
      upper: Float64Array.from(this.upper),
      columnStart: Int32Array.from(this.columnStart),
      entryRow: Int32Array.from(this.entryRow),
      entryValue: Float64Array.from(this.entryValue),
      rowLower: Float64Array.from(this.rowLower),
      rowUpper: Float64Array.from(this.rowUpper),
    };
  }
}

export function costOf(
  { offset, cost }: Pick<Program, "offset" | "cost">,
  values: Float64Array,
): number {
  let sum = offset;
  for (let column = 0; column < cost.length; column++) sum += cost[column] * values[column];
  return sum;
}

/** Whether these are whole numbers within all bounds. A solver keeps them only up to its tolerance. */
export function isSolution(program: Program, values: Float64Array): boolean {
  const { lower, upper, columnStart, entryRow, entryValue, rowLower, rowUpper } = program;
  const activity = new Float64Array(rowLower.length);
  for (let column = 0; column < values.length; column++) {
    const value = values[column];
    if (!Number.isInteger(value) || value < lower[column] || value > upper[column]) return false;
    if (value === 0) continue;
    for (let entry = columnStart[column]; entry < columnStart[column + 1]; entry++)
      activity[entryRow[entry]] += entryValue[entry] * value;
  }
  return activity.every((sum, row) => sum >= rowLower[row] && sum <= rowUpper[row]);
}
