import type { Market, Positions } from "../../model/market.js";
import { listLength, rankAt, tierAt } from "../../model/market.js";
import type { Problem } from "../../model/problem.js";
import type { Reserve } from "../../model/rules/compiled.js";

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
  /** By student, 1 if they may not stay unplaced, as with a pin or guarantee. Even for twins that never gives way. */
  readonly assured?: Uint8Array;
  /** Whether it was decided beforehand, without friends, who gets a seat. Those students are `assured`. */
  readonly keepsSeats?: boolean;
  readonly limits?: SeatLimits;
  /** Whether nobody is passed over: by `priority`, or where that is absent by the floors. */
  readonly keepsPriority?: boolean;
  /** Where priority or reserved seats leave cut-offs to decide. Only a search over cut-offs and the integer program read it. */
  readonly priority?: Priority;
  /** Whether seating one more student may take a move by everyone, even without wishes. */
  readonly longExchanges?: boolean;
  /** Of an update, by the problem's own numbers. The solvers see it only in `costs`. */
  readonly published?: Problem["published"];
}

/** Who may not be passed over, and for whom. */
export interface Priority {
  /** By entry of the lists. Each school counts from 0, the strongest, which is also the class of a claim. */
  readonly classOf: Int32Array;
  readonly reserves: readonly Reserve[];
  /** By student. */
  readonly groupOf: Int32Array;
  readonly onTop: boolean;
}

/** The rules that count students otherwise than up to one school's capacity. Arrays are by school. */
export interface SeatLimits {
  /** An index into `institutionSeats`, or `NONE`. */
  readonly institutionOf: Int32Array;
  readonly institutionSeats: Int32Array;
  /** A school has no students, or at least this many. */
  readonly minimum: Int32Array;
  /** 1 where a school has no minimum, or may not close. One that must close has no capacity. */
  readonly open: Uint8Array;
  /** A school that has students has at least this many of a group. */
  readonly quotas: readonly Reserve[];
  /** By student. */
  readonly groupOf: Int32Array;
}

/** What one student's place costs. All costs are whole numbers, so sums of them are exact. */
export interface RankCosts {
  /** By rank less 1; never falls. */
  readonly byTier: Int32Array;
  /** More than placing one more student can ever cost the others. */
  readonly unplaced: number;
  /** The ranks beyond `topCount` cost `beyondTop` extra, which is included in `byTier`. */
  readonly topCount: number;
  readonly beyondTop: number;
  /** The smallest difference between two ranks' costs. */
  readonly step: number;
  /** By entry of the lists, in place of `byTier`, where more than the rank counts. It may fall along a list. The market then has `tier`. */
  readonly byEntry?: Int32Array;
  /** Where moves count: the factor by which all other costs have grown, and whether that lets each outweigh them. */
  readonly scale?: { readonly factor: number; readonly isEnough: boolean };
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

/** Each ring of two or more students, from its lowest number. */
export function ringsOf(next: Int32Array): number[][] {
  const rings: number[][] = [];
  for (let student = 0; student < next.length; student++) {
    const members = next[student] > student && ring(next, student);
    if (members && student === Math.min(...members)) rings.push(members);
  }
  return rings;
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
  if (position === listLength(market, student)) return costs.unplaced;
  if (costs.byEntry) return costs.byEntry[market.listStart[student] + position];
  // A school that was not chosen has no rank, and costs nothing.
  return costs.byTier[tierAt(market, student, position)] ?? 0;
}

export function isBeyondTop(
  { market, costs }: Objective,
  student: number,
  position: number,
): boolean {
  return (rankAt(market, student, position) ?? 0) > costs.topCount;
}

/** The ranks alone. */
export function scoreRanks({ market, costs }: Objective, positions: Positions): Score {
  const { byTier, byEntry } = costs;
  const { studentCount, listStart, tier } = market;
  let unplaced = 0;
  let cost = 0;
  for (let student = 0; student < studentCount; student++) {
    const entry = listStart[student] + positions[student];
    if (entry === listStart[student + 1] - 1) unplaced++;
    else cost += byEntry ? byEntry[entry] : (byTier[tier ? tier[entry] : positions[student]] ?? 0);
  }
  return { unplaced, cost };
}

/** Below 0 if the first is better. */
export function compareScores(first: Score, second: Score): number {
  return first.unplaced - second.unplaced || first.cost - second.cost;
}

/** Whether a position is closed to a student. The floors of twins may give way, and do not count. */
export function isBarred(objective: Objective, student: number, position: number): boolean {
  const { market, floor, wishes, assured } = objective;
  if (position <= floor[student]) return false;
  return (
    !isTwin(wishes, student) ||
    (assured?.[student] === 1 && position === listLength(market, student))
  );
}
