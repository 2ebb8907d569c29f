import { I32Array, newI32Array, U8Array } from "../platform/memory";

/** Counts each student in a cell: that of their position, among the `cells` from their `firstCell` on. */
export function tally(
  positions: U8Array,
  firstCell: I32Array,
  cells: I32Array,
  size: i32,
): I32Array {
  // Most have their first choice, and so one cell. With four sets of counts they do not wait for each other.
  const counts = newI32Array(4 * size);
  for (let student = 0; student < positions.length; student++)
    counts[(student & 3) * size + cells[firstCell[student] + (positions[student] as i32)]]++;
  for (let cell = size; cell < counts.length; cell++) counts[cell % size] += counts[cell];
  return counts;
}
