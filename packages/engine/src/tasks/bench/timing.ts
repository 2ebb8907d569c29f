/** Milliseconds over several rounds: the median, and the quartiles around it. */
export interface Timing {
  readonly median: number;
  readonly low: number;
  readonly high: number;
}

export function summariseTimes(times: readonly number[]): Timing {
  const sorted = times.toSorted((first, second) => first - second);
  const quantile = (share: number): number => {
    const place = share * (sorted.length - 1);
    return (
      sorted[Math.floor(place)] +
      (place % 1) * (sorted[Math.ceil(place)] - sorted[Math.floor(place)])
    );
  };
  return { median: quantile(0.5), low: quantile(0.25), high: quantile(0.75) };
}

/** Three digits, in the unit that suits. */
export function formatTime(ms: number): string {
  const [value, unit] =
    ms < 0.9995 ? [ms * 1000, "µs"] : ms < 999.5 ? [ms, "ms"] : [ms / 1000, "s"];
  return `${value < 1000 ? value.toPrecision(3) : Math.round(value)} ${unit}`;
}

export function formatTiming({ median, low, high }: Timing): string {
  return `${formatTime(median)} ±${Math.round((50 * (high - low)) / (median || 1))}%`;
}
