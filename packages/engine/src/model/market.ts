/**
 * A problem without its names: what the kernels and solvers work on.
 *
 * "Unplaced" is one more school, numbered `schoolCount`. It has room for everyone and ends every
 * list, so a student's place is always a position in their own list.
 */
export interface Market {
  readonly studentCount: number;
  readonly schoolCount: number;
  /** No list has more schools, or more ranks. */
  readonly longestList: number;
  /** Seats by school, "unplaced" included. */
  readonly capacity: Int32Array;
  /** Where each student's list starts in `listSchool`, and lastly where the last one ends. */
  readonly listStart: Int32Array;
  readonly listSchool: Uint16Array;
  /**
   * For each entry of `listSchool`, its rank less 1, where ties or rules make that differ from the position.
   * It never falls along a list, and "unplaced" has a tier of its own.
   */
  readonly tier?: Uint8Array;
}

/** The tier of a school to which a student is pinned without having listed it. */
export const UNRANKED = 254;

/** Stands for no student, school, position or mate. */
export const NONE = -1;

/** An allocation: each student's position in their own list, counted from 0. */
export type Positions = Uint8Array;

/** Lists that hold something else than the schools' numbers need `numberOf`. */
export function createMarket<Entry = number>(
  capacities: readonly number[],
  lists: readonly ArrayLike<Entry>[],
  numberOf: (school: Entry) => number = Number,
): Market {
  const studentCount = lists.length;
  const schoolCount = capacities.length;
  const listStart = new Int32Array(studentCount + 1);
  let longestList = 0;
  lists.forEach((list, student) => {
    listStart[student + 1] = listStart[student] + list.length + 1;
    longestList = Math.max(longestList, list.length);
  });
  const listSchool = new Uint16Array(listStart[studentCount]).fill(schoolCount);
  lists.forEach((list, student) => {
    for (let position = 0; position < list.length; position++)
      listSchool[listStart[student] + position] = numberOf(list[position]);
  });
  const capacity = Int32Array.from([...capacities, studentCount + 1]);
  return { studentCount, schoolCount, longestList, capacity, listStart, listSchool };
}

/** The number of schools listed, which is also the position that means "unplaced". */
export function listLength(market: Market, student: number): number {
  return market.listStart[student + 1] - market.listStart[student] - 1;
}

export function schoolAt(market: Market, student: number, position: number): number {
  return market.listSchool[market.listStart[student] + position];
}

/** A student prefers one position to another if its tier is lower. */
export function tierAt(market: Market, student: number, position: number): number {
  return market.tier ? market.tier[market.listStart[student] + position] : position;
}

/** From 1. Null without a seat, and at a school that the student did not choose. */
export function rankAt(market: Market, student: number, position: number): number | null {
  const tier = tierAt(market, student, position);
  return position < listLength(market, student) && tier !== UNRANKED ? tier + 1 : null;
}

/** Also the allocation in which everyone is unplaced. */
export function listLengths(market: Market): Positions {
  const lengths = new Uint8Array(market.studentCount);
  for (let student = 0; student < lengths.length; student++)
    lengths[student] = listLength(market, student);
  return lengths;
}

/** Where a school is in a student's list, or `NONE`. */
export function positionOf(
  { listStart, listSchool }: Market,
  student: number,
  school: number,
): number {
  for (let entry = listStart[student]; entry < listStart[student + 1]; entry++) {
    if (listSchool[entry] === school) return entry - listStart[student];
  }
  return NONE;
}

export function countLoads(market: Market, positions: Positions): Int32Array {
  const load = new Int32Array(market.schoolCount + 1);
  for (let student = 0; student < market.studentCount; student++) {
    load[schoolAt(market, student, positions[student])]++;
  }
  return load;
}
