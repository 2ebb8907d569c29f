import { costOf, type Program } from "./program.js";

/** What is left to decide of a program. */
export interface Reduced {
  readonly program: Program;
  /** Turn values of the whole program into those of this one, and back. */
  narrow(values: Float64Array): Float64Array;
  widen(values: Float64Array): Float64Array;
}

/**
 * Takes out the columns that can have only one value, and the rows that bind nothing more. In a large market with
 * few placements left that is nearly all, and HiGHS's own presolve would take longer over it than its search.
 */
export function reduce(whole: Program): Reduced {
  const { cost, columnStart, entryRow, entryValue } = whole;
  const [lower, upper] = [whole.lower.slice(), whole.upper.slice()];
  const [rowLower, rowUpper] = [whole.rowLower.slice(), whole.rowUpper.slice()];
  const isLive = new Uint8Array(cost.length).fill(1);
  const liveInRow = countBoundEntries(whole);

  for (let changed = true; changed; ) {
    changed = false;
    for (let column = 0; column < cost.length; column++) {
      if (!isLive[column]) continue;
      let isShared = false;
      for (let entry = columnStart[column]; entry < columnStart[column + 1]; entry++) {
        const row = entryRow[entry];
        isShared ||= liveInRow[row] > 1;
        if (liveInRow[row] !== 1) continue;
        const [one, other] = [rowLower[row] / entryValue[entry], rowUpper[row] / entryValue[entry]];
        lower[column] = Math.max(lower[column], Math.ceil(Math.min(one, other)));
        upper[column] = Math.min(upper[column], Math.floor(Math.max(one, other)));
      }
      // No cost is negative, so a column that nothing else depends on takes its least value.
      if (isShared && lower[column] < upper[column]) continue;
      isLive[column] = 0;
      changed = true;
      for (let entry = columnStart[column]; entry < columnStart[column + 1]; entry++) {
        liveInRow[entryRow[entry]]--;
        rowLower[entryRow[entry]] -= entryValue[entry] * lower[column];
        rowUpper[entryRow[entry]] -= entryValue[entry] * lower[column];
      }
    }
  }

  const columns = indicesAbove(isLive, 0);
  const rows = indicesAbove(liveInRow, 1);
  const newRow = new Int32Array(liveInRow.length);
  rows.forEach((row, index) => {
    newRow[row] = index;
  });
  const [starts, entries] = [[0], [] as number[]];
  for (const column of columns) {
    for (let entry = columnStart[column]; entry < columnStart[column + 1]; entry++)
      if (liveInRow[entryRow[entry]] > 1) entries.push(entry);
    starts.push(entries.length);
  }
  const settled = lower.slice();
  for (const column of columns) settled[column] = 0;
  return {
    program: {
      offset: costOf(whole, settled),
      cost: pick(cost, columns),
      lower: pick(lower, columns),
      upper: pick(upper, columns),
      columnStart: Int32Array.from(starts),
      entryRow: new Int32Array(entries.map((entry) => newRow[entryRow[entry]])),
      entryValue: pick(entryValue, entries),
      rowLower: pick(rowLower, rows),
      rowUpper: pick(rowUpper, rows),
    },
    narrow: (values) => pick(values, columns),
    widen(values) {
      const all = settled.slice();
      columns.forEach((column, index) => {
        all[column] = Math.round(values[index]);
      });
      return all;
    },
  };
}

/** By row, its entries, or 0 if it has no bounds. */
function countBoundEntries({ entryRow, rowLower, rowUpper }: Program): Int32Array {
  const counts = new Int32Array(rowLower.length);
  for (let entry = 0; entry < entryRow.length; entry++) {
    const row = entryRow[entry];
    if (rowLower[row] > -Infinity || rowUpper[row] < Infinity) counts[row]++;
  }
  return counts;
}

function indicesAbove(values: ArrayLike<number>, limit: number): number[] {
  const indices: number[] = [];
  for (let index = 0; index < values.length; index++)
    if (values[index] > limit) indices.push(index);
  return indices;
}

function pick(values: Float64Array, indices: readonly number[]): Float64Array {
  const picked = new Float64Array(indices.length);
  for (let index = 0; index < indices.length; index++) picked[index] = values[indices[index]];
  return picked;
}
