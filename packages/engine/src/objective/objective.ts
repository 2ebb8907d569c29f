import type { Market, Positions } from "../problem/market.js";
import { listLength } from "../problem/market.js";

/** What an optimising method minimises, and the rules that it must keep, all by number. */
export interface Objective {
  readonly market: Market;
  /**
   * Schools from this number on are no school: "unplaced", and before it perhaps one more that
   * unprotected students list last, at the cost of an ordinary rank.
   */
  readonly nowhere: number;
  readonly costs: RankCosts;
  /** By student, the last position that they may get. */
  readonly floor: Positions;
  readonly wishes: Wishes;
}

/** What one student's place costs. All costs are whole numbers, so sums of them are exact. */
export interface RankCosts {
  /** By position in the list; never falls. */
  readonly byPosition: Int32Array;
  /** More than placing one more student can ever cost the others. */
  readonly unplaced: number;
  /** The positions from `topCount` on cost `beyondTop` extra, which is included in `byPosition`. */
  readonly topCount: number;
  readonly beyondTop: number;
  /** The smallest difference between two positions' costs. */
  readonly step: number;
}

export const NO_GROUP = 255;

/** Twins, friends and balance: what makes one student's cost depend on where others are. */
export interface Wishes {
  /** Each set is a ring of students; a student without a twin or friend points to themselves. */
  readonly nextTwin: Int32Array;
  readonly nextFriend: Int32Array;
  readonly hasTwins: boolean;
  /** 0 where there are no friends. */
  readonly friendsWeight: number;
  /** 0 where there are no groups. */
  readonly balanceWeight: number;
  /** By student, or `NO_GROUP`. */
  readonly group: Uint8Array;
  /** A school may hold between these shares of each group, as numerators over `shareScale`. */
  readonly lowShare: Float64Array;
  readonly highShare: Float64Array;
  readonly shareScale: number;
}

export function isTwin({ nextTwin }: Wishes, student: number): boolean {
  return nextTwin[student] !== student;
}

/** The student, and then the others in their ring of twins or friends. */
export function ring(next: Int32Array, student: number): number[] {
  const members = [student];
  for (let other = next[student]; other !== student; other = next[other]) members.push(other);
  return members;
}

/** Whether the cost is more than a sum over students. */
export function hasWishes({ hasTwins, friendsWeight, balanceWeight }: Wishes): boolean {
  return hasTwins || friendsWeight > 0 || balanceWeight > 0;
}

/** Optimising methods want the fewest unplaced first, and the least cost second. */
export interface Score {
  readonly unplaced: number;
  readonly cost: number;
}

/** What a student's place weighs, where having no seat outweighs all ranks. */
export function placeCost({ market, costs }: Objective, student: number, position: number): number {
  return position === listLength(market, student) ? costs.unplaced : costs.byPosition[position];
}
