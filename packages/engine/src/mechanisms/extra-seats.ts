export const GUARANTEE_PERCENT = 4;

/** Rounding to the nearest seat is our reading of the 2025 figures, not a published rule. */
export function extraSeatsAt(capacity: number, percent: number): number {
  return Math.round((capacity * percent) / 100);
}
