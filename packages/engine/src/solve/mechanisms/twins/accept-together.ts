// Deferred acceptance knows single students. This makes it keep sets of twins at one school.

import type { Positions } from "../../../model/market.js";
import type { Run } from "../../contract/method.js";
import type { Together } from "../../contract/together.js";

/** Sets can drive each other round in a circle, so a set gets only so many new tries at one school. */
const MOST_RETRIES = 3;

/** What one run of deferred acceptance does otherwise for twins. */
export interface TwinMoves {
  /** By entry of the lists, 1 where the student does not apply. */
  readonly isSkipped?: Uint8Array;
  /** Those who go on to their next school when a student is rejected. Default: that student. */
  moversAfter?(student: number): readonly number[];
}

export interface Accepted {
  readonly positions: Positions;
  /** Whether the school at this position of their list would take the whole set, beside those whom it holds. */
  wouldTake(set: readonly number[], position: number): boolean;
}

export function acceptTogether<Result extends Accepted>(
  run: Run,
  accept: (moves: TwinMoves) => Result,
): Result {
  const { together } = run;
  if (!together) return accept({});
  if (together.mayOverfill) return accept({ moversAfter: whenAllAreRejected(together) });
  return skipWhereParted(run, together, accept);
}

/** A rejected twin stays, above the school's capacity, as long as it holds another of the set. */
function whenAllAreRejected({ setOf }: Together): Required<TwinMoves>["moversAfter"] {
  const rejected = new Map<readonly number[], number>();
  return (student) => {
    const set = setOf.get(student);
    if (!set) return [student];
    const count = ((rejected.get(set) ?? 0) + 1) % set.length;
    rejected.set(set, count);
    return count === 0 ? set : [];
  };
}

/**
 * 1. A set skips the school that parted it, and all apply anew, so that the seat goes to the next student.
 * 2. Once no set is parted, one that would now fit at a school that it skips tries there again.
 *
 * The result passes no single student over. With sets there may be no allocation that passes nobody over,
 * and then it is a set that misses a school.
 */
function skipWhereParted<Result extends Accepted>(
  { problem }: Run,
  { sets }: Together,
  accept: (moves: TwinMoves) => Result,
): Result {
  const { listStart } = problem.market;
  const isSkipped = new Uint8Array(listStart[listStart.length - 1]);
  const retries = new Uint8Array(isSkipped.length);
  const mark = (set: readonly number[], position: number, skipped: number): void => {
    for (const twin of set) isSkipped[listStart[twin] + position] = skipped;
  };
  let best: { accepted: Result; passedOver: number } | undefined;
  for (;;) {
    const accepted = accept({ isSkipped });
    const { positions } = accepted;
    const parted = sets.filter((set) => set.some((twin) => positions[twin] !== positions[set[0]]));
    for (const set of parted) mark(set, Math.min(...set.map((twin) => positions[twin])), 1);
    if (parted.length > 0) continue;

    const fitting = sets.flatMap((set) =>
      Array.from({ length: positions[set[0]] }, (_, position) => position)
        .filter((position) => isSkipped[listStart[set[0]] + position])
        .filter((position) => accepted.wouldTake(set, position))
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
