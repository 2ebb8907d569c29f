// A plan has, by school, the seats to add.
import type { Grant } from "../simulation/study.js";
import { CURVE_POINTS } from "./effort.js";

export function curvePoints(seats: number): number[] {
  const tenths = Array.from({ length: CURVE_POINTS }, (_, point) =>
    Math.ceil((seats * (point + 1)) / CURVE_POINTS),
  );
  return [...new Set(tenths)];
}

/** By school, its part of the first so many seats that were granted. */
export function firstOf(grants: readonly Grant[], seats: number, schools: number): number[] {
  const added = new Array<number>(schools).fill(0);
  let left = seats;
  for (const [school, granted] of grants) {
    added[school] += Math.min(granted, left);
    left -= Math.min(granted, left);
  }
  return added;
}

export function asGrants(added: readonly number[]): Grant[] {
  return added.flatMap((seats, school): Grant[] => (seats > 0 ? [[school, seats]] : []));
}
