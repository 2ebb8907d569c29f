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

export type Term = readonly [column: number, value: number];

export class ProgramBuilder {
  private readonly upper: number[] = [];
  private readonly columns: [row: number, value: number][][] = [];
  private readonly rowLower: number[] = [];
  private readonly rowUpper: number[] = [];

  /** `terms` are of the columns that exist already. */
  addRow(lower: number, upper: number, terms: readonly Term[] = []): number {
    const row = this.rowUpper.push(upper) - 1;
    this.rowLower.push(lower);
    for (const [column, value] of terms) {
      const last = this.columns[column].at(-1);
      if (last?.[0] === row) last[1] += value;
      else if (value !== 0) this.columns[column].push([row, value]);
    }
    return row;
  }

  /** From 0 up to `upper`. Entries of one row are added up. */
  addColumn(upper: number, entries: readonly Entry[] = []): number {
    const sums = new Map<number, number>();
    for (const [row, value] of entries)
      if (value !== 0) sums.set(row, (sums.get(row) ?? 0) + value);
    this.columns.push([...sums]);
    return this.upper.push(upper) - 1;
  }

  /** Without costs. */
  build(): Program {
    const columnStart = new Int32Array(this.columns.length + 1);
    this.columns.forEach(({ length }, column) => {
      columnStart[column + 1] = columnStart[column] + length;
    });
    const entryRow = new Int32Array(columnStart[this.columns.length]);
    const entryValue = new Float64Array(entryRow.length);
    let entry = 0;
    for (const entries of this.columns)
      for (const [row, value] of entries) [entryRow[entry], entryValue[entry++]] = [row, value];
    return {
      offset: 0,
      cost: new Float64Array(this.upper.length),
      lower: new Float64Array(this.upper.length),
      upper: Float64Array.from(this.upper),
      columnStart,
      entryRow,
      entryValue,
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
