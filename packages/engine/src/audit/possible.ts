import { listLength, type Market, type Positions, schoolAt } from "../problem/market.js";

export function countLoads(market: Market, positions: Positions): Int32Array {
  const load = new Int32Array(market.schoolCount + 1);
  for (let student = 0; student < market.studentCount; student++) {
    load[schoolAt(market, student, positions[student])]++;
  }
  return load;
}

/** A last look at our own result, so that a fault in a method cannot reach a child. */
export function assertPossible(
  market: Market,
  positions: Positions,
  capacity: Int32Array = market.capacity,
): void {
  const listed = positions.every((position, student) => position <= listLength(market, student));
  if (!listed || countLoads(market, positions).some((load, school) => load > capacity[school])) {
    throw new Error("The method gave an impossible allocation. This is a fault in schoolmatch.");
  }
}

export function isSplit(market: Market, positions: Positions, twins: readonly number[]): boolean {
  const schoolOf = (twin: number): number => schoolAt(market, twin, positions[twin]);
  return twins.some((twin) => schoolOf(twin) !== schoolOf(twins[0]));
}
