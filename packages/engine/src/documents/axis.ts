/** Round numbers from at most `low` to at least `high`, for an axis. */
export function ticks(low: number, high: number, wanted: number = 4): number[] {
  const rough = (high - low || 1) / wanted;
  const power = 10 ** Math.floor(Math.log10(rough));
  const step = power * ([1, 2, 5].find((factor) => power * factor >= rough) ?? 10);
  const first = Math.floor(low / step);
  const count = Math.max(1, Math.ceil(high / step) - first);
  return Array.from({ length: count + 1 }, (_, index) =>
    Number(((first + index) * step).toPrecision(12)),
  );
}

/** Where a value lies on an axis, from 0 to 100. */
export function along(axis: readonly number[], value: number): number {
  return Number(((100 * (value - axis[0])) / (axis[axis.length - 1] - axis[0])).toFixed(2));
}
