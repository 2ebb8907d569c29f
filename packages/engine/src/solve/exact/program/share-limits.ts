/** `run` × students of a group ≤ `rise` × all students + `constant`. */
export interface Side {
  readonly run: number;
  readonly rise: number;
  readonly constant: number;
}

/**
 * Lines that together allow exactly the whole numbers up to `limit(load)`, for loads up to `most`: the upper sides of
 * their convex hull. That is exact because the limit is a straight line, rounded. The line itself would need a
 * margin below a solver's tolerance, and gives a weaker bound.
 */
export function sidesBelow(limit: (load: number) => number, most: number): Side[] {
  const corners: number[] = [];
  for (let load = 0; load <= most; load++) {
    for (; corners.length > 1; corners.pop()) {
      const [before, last] = corners.slice(-2);
      const bulge =
        (limit(last) - limit(before)) * (load - before) -
        (limit(load) - limit(before)) * (last - before);
      if (bulge > 0) break;
    }
    corners.push(load);
  }
  return corners.slice(1).map((load, index) => {
    const before = corners[index];
    const [run, rise] = [load - before, limit(load) - limit(before)];
    return { run, rise, constant: run * limit(before) - rise * before };
  });
}
