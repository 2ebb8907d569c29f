// Deferred acceptance knows single students. This makes it keep sets of twins at one school.

import type { Positions } from "../../../model/market.js";
import type { Admitted } from "../admitted.js";
import type { Entrants } from "../mechanism.js";

/** Sets can drive each other round in a circle, so a set gets only so many new tries at one school. */
const MOST_RETRIES = 3;

/**
 * 1. A set skips the school that parted it, and all apply anew, so that the seat goes to the next student.
 * 2. Once no set is parted, one that would now fit at a school that it skips tries there again.
 *
 * The result passes no single student over. With sets there may be no allocation that passes nobody over,
 * and then it is a set that misses a school.
 */
export function acceptTogether<Result extends { positions: Positions; admitted: Admitted }>(
  { market: { listStart }, together }: Entrants,
  accept: (isSkipped?: Uint8Array) => Result,
): Result {
  // Above a school's capacity, the kernel keeps a set together by itself.
  if (!together || together.mayOverfill) return accept();
  const { sets } = together;
  const isSkipped = new Uint8Array(listStart[listStart.length - 1]);
  const retries = new Uint8Array(isSkipped.length);
  const mark = (set: readonly number[], position: number, skipped: number): void => {
    for (const twin of set) isSkipped[listStart[twin] + position] = skipped;
  };
  let best: { accepted: Result; passedOver: number } | undefined;
  for (;;) {
    const accepted = accept(isSkipped);
    const { positions } = accepted;
    const parted = sets.filter((set) => set.some((twin) => positions[twin] !== positions[set[0]]));
    for (const set of parted) mark(set, Math.min(...set.map((twin) => positions[twin])), 1);
    if (parted.length > 0) continue;

    const fitting = sets.flatMap((set) =>
      Array.from({ length: positions[set[0]] }, (_, position) => position)
        .filter((position) => isSkipped[listStart[set[0]] + position])
        .filter((position) => accepted.admitted.wouldTake(set, position))
        .map((position) => ({ set, position, entry: listStart[set[0]] + position })),
    );
    if (!best || fitting.length < best.passedOver) best = { accepted, passedOver: fitting.length };
    const returning = fitting.filter(({ entry }) => retries[entry] < MOST_RETRIES);
    if (returning.length === 0) return best.accepted;
    for (const { set, position, entry } of returning) {
      retries[entry]++;
      mark(set, position, 0);
    }
  }
}
