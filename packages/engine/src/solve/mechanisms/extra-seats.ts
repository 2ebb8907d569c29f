import { USUAL_EXTRA_SEATS } from "../contract/defaults.js";

/** Rounding to the nearest seat is our reading of the 2025 figures, not a published rule. */
export function extraSeatsAt(capacity: number, percent: number = USUAL_EXTRA_SEATS): number {
  return Math.round((capacity * percent) / 100);
}
