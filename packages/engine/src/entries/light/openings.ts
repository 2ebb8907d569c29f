// One more child changes nothing before their own turn, and nothing at all while they find no seat. So a draw of
// Amsterdam's procedure without them tells exactly what any list would get them, at every lottery number.

/** The steps of the procedure, in the order in which `Openings` has them. */
export const STEP = { priority: 0, lottery: 1, guarantee: 2 } as const;
export const STEPS = 3;

/**
 * What one draw leaves open. At `step * schools + school` it has the worst lottery number, counting from 1, with
 * which one more child still finds a seat there in that step, or 0.
 */
export type Openings = Uint32Array;

/** The other children of one draw, by their turn in the lottery. Schools are numbers. */
export interface Applicants {
  /** Negative for an empty list. */
  readonly firstChoice: Int32Array;
  /** The turns of those with priority at their first choice, in order. */
  readonly withPriority: readonly number[];
  /** Asked at most once for each child, and only if their first choice is full. */
  listOf(turn: number): readonly number[];
  isComplete(turn: number, list: readonly number[]): boolean;
}

/** Runs the three steps of `mechanisms/amsterdam.ts`, and notes when each school fills up. */
export function openingsOf(
  seats: readonly number[],
  extraSeats: readonly number[],
  { firstChoice, withPriority, listOf, isComplete }: Applicants,
): Openings {
  const openings = new Uint32Array(STEPS * seats.length);
  const freeSeats = Float64Array.from(seats);
  let stepStart = 0;
  const begin = (step: number): void => {
    stepStart = step * seats.length;
    freeSeats.forEach((free, school) => {
      if (free > 0) openings[stepStart + school] = firstChoice.length + 1;
    });
  };
  const takesSeat = (turn: number, school: number): boolean => {
    if (school < 0 || freeSeats[school] === 0) return false;
    if (--freeSeats[school] === 0) openings[stepStart + school] = turn + 1;
    return true;
  };

  begin(STEP.priority);
  const isSeated = new Uint8Array(firstChoice.length);
  for (const turn of withPriority) isSeated[turn] = Number(takesSeat(turn, firstChoice[turn]));

  begin(STEP.lottery);
  const guaranteed: { turn: number; list: readonly number[] }[] = [];
  for (let turn = 0; turn < firstChoice.length; turn++) {
    if (isSeated[turn] || takesSeat(turn, firstChoice[turn])) continue;
    const list = listOf(turn);
    if (!list.some((school) => takesSeat(turn, school)) && isComplete(turn, list))
      guaranteed.push({ turn, list });
  }

  extraSeats.forEach((extra, school) => {
    freeSeats[school] += extra;
  });
  begin(STEP.guarantee);
  for (const { turn, list } of guaranteed) list.some((school) => takesSeat(turn, school));
  return openings;
}
