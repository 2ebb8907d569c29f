import {
  countLoads,
  listLength,
  type Market,
  NONE,
  type Positions,
  schoolAt,
} from "../../model/market.js";
import type { Problem } from "../../model/problem.js";
import type { Rules } from "../../model/rules/compiled.js";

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

export function assertTogether({ market, twins }: Problem, positions: Positions): void {
  if (twins.some((set) => isSplit(market, positions, set)))
    throw new Error("The method parted twins. This is a fault in schoolmatch.");
}

export function isSplit(market: Market, positions: Positions, twins: readonly number[]): boolean {
  const schoolOf = (twin: number): number => schoolAt(market, twin, positions[twin]);
  return twins.some((twin) => schoolOf(twin) !== schoolOf(twins[0]));
}

export function institutionLoads(
  { institutions, institutionOf }: Rules,
  loads: Int32Array,
): Int32Array {
  const shared = new Int32Array(institutions.length);
  loads.forEach((load, school) => {
    if (institutionOf[school] !== NONE) shared[institutionOf[school]] += load;
  });
  return shared;
}

/** The schools that have seats and a minimum, but no students. Undefined where there are no minimum sizes. */
export function closedSchoolsOf(
  { schools, rules }: Problem,
  loads: Int32Array,
): string[] | undefined {
  if (!rules?.names.includes("minimum")) return undefined;
  return schools
    .filter(
      ({ capacity }, school) => capacity > 0 && rules.minimum[school] > 0 && loads[school] === 0,
    )
    .map(({ id }) => id);
}
