import type { Tally } from "./spread.js";

/** A mean with its 95% confidence interval. With fewer than two values there is no interval. */
export interface Estimate {
  readonly mean: number;
  readonly low: number | null;
  readonly high: number | null;
}

const NORMAL = 1.959964;
const STUDENT = [12.706, 4.303, 3.182, 2.776, 2.571, 2.447, 2.365, 2.306, 2.262, 2.228];

/** By Student's t. */
export function estimate(tally: Tally): Estimate {
  const { mean, sd } = tally.spread();
  if (tally.count < 2) return { mean, low: null, high: null };
  const margin = (tQuantile(tally.count - 1) * sd) / Math.sqrt(tally.count);
  return { mean, low: mean - margin, high: mean + margin };
}

/** Wilson's interval for a share, which stays sound near 0 and 1. */
export function estimateShare(hits: number, trials: number): Estimate {
  if (trials === 0) return { mean: 0, low: 0, high: 1 };
  const square = NORMAL * NORMAL;
  const centre = (hits + square / 2) / (trials + square);
  const margin =
    (NORMAL * Math.sqrt((hits * (trials - hits)) / trials + square / 4)) / (trials + square);
  return {
    mean: hits / trials,
    low: hits === 0 ? 0 : centre - margin,
    high: hits === trials ? 1 : centre + margin,
  };
}

/** For a 95% interval. Beyond the table, the Cornish-Fisher series is right to three decimals. */
export function tQuantile(freedom: number): number {
  return (
    STUDENT[freedom - 1] ?? NORMAL + (2.372272 + (2.8225 + 2.55585 / freedom) / freedom) / freedom
  );
}
