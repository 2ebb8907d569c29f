import type { Input, Placement } from "../../model/input.js";
import { firstChoicesOf } from "../../model/ties.js";

export interface SchoolFill {
  readonly school: string;
  readonly capacity: number;
  readonly firstChoices: number;
  readonly placed: number;
  /** Of those placed, the students for whom it was the first choice. */
  readonly placedFirst: number;
}

/** Demand and fill by school, in the order of the input. */
export function schoolFill(input: Input, allocation: readonly Placement[]): SchoolFill[] {
  const fills = new Map(
    input.schools.map(({ id, capacity }) => [
      id,
      { school: id, capacity, firstChoices: 0, placed: 0, placedFirst: 0 },
    ]),
  );
  for (const school of input.students.flatMap(firstChoicesOf)) {
    const fill = fills.get(school);
    if (fill) fill.firstChoices++;
  }
  for (const { school, rank } of allocation) {
    const fill = school === null ? undefined : fills.get(school);
    if (!fill) continue;
    fill.placed++;
    if (rank === 1) fill.placedFirst++;
  }
  return [...fills.values()];
}
