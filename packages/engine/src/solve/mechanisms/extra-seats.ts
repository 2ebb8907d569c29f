import { METHOD_OPTIONS } from "../contract/options.js";

/** Rounding to the nearest seat is our reading of the 2025 figures, not a published rule. */
export function extraSeatsAt(
  capacity: number,
  percent: number = METHOD_OPTIONS.extraSeats.default,
): number {
  return Math.round((capacity * percent) / 100);
}
