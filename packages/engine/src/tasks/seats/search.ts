import type { Grant } from "../simulation/study.js";

/** What a plan gives, as a mean over the search's draws. */
export interface Score {
  readonly missed: number;
  readonly rankSum: number;
  readonly unplaced: number;
}

/** Runs the method for the search, always on the same draws. Each gives undefined once the work is cancelled. */
export interface Judge {
  /** With `glance`, on a part of the draws. */
  score(
    granted: readonly Grant[],
    plans: readonly (readonly Grant[])[],
    glance?: boolean,
  ): Promise<Score[] | undefined>;
  /** By school, the most students above its present seats in any draw. */
  mostUsed(granted: readonly Grant[]): Promise<number[] | undefined>;
}

export const ROUNDS = 25;
/** A round tries at least so many schools, and grants seats to about two. */
export const TRIED_PER_ROUND = 8;
/** Seats at one school change what those at another are worth, so all schools are looked at again this often. */
export const ROUNDS_PER_SURVEY = 9;
/** Small enough that the ranks only decide between schools that do equally well for the goal. */
const WEIGHT_OF_RANKS = 1e-7;
const MOST_REFILLS = 3;

/**
 * A lazy greedy search (Minoux 1978), in blocks of seats.
 *
 * 1. A survey tries a block at every school, on a part of the draws.
 * 2. A round tries the most promising schools on all the draws, and grants the blocks that gain most per seat.
 * 3. Seats that no student took in any draw are taken back, and granted anew.
 *
 * It gives the grants in the order in which it chose them. They are good, and not proven to be the best.
 */
export async function searchSeats(
  extra: number,
  room: readonly number[],
  judge: Judge,
): Promise<Grant[]> {
  const search = new Search(extra, room, judge);
  for (let refill = 0; refill <= MOST_REFILLS; refill++) {
    await search.fill();
    if (!(await search.takeBackUnused())) break;
  }
  return search.grants;
}

class Search {
  grants: Grant[] = [];
  private readonly perRound: number;
  /** By school, the gain per seat when it was last tried. */
  private readonly promise: number[];
  private room: number[];
  private left: number;
  private round = 0;

  constructor(
    extra: number,
    room: readonly number[],
    private readonly judge: Judge,
  ) {
    this.room = [...room];
    this.promise = room.map(() => 0);
    this.left = Math.min(extra, sum(room));
    this.perRound = Math.ceil(this.left / ROUNDS);
  }

  /** Until the seats are gone, or none helps anyone. */
  async fill(): Promise<void> {
    const block = Math.ceil(this.perRound / 2);
    while (this.left > 0) {
      if (this.round++ % ROUNDS_PER_SURVEY === 0) await this.try(this.blocks(block), true);
      const helped =
        this.grant(await this.try(this.mostPromising(block))) ||
        this.grant(await this.try(this.blocks(block))) ||
        // Twins, or a school below its minimum, need several seats at once.
        this.grant(await this.try(this.blocks(Infinity).filter(([, seats]) => seats > block)));
      if (!helped) return;
    }
  }

  /** Says whether there were any. The latest grants go first. */
  async takeBackUnused(): Promise<boolean> {
    const used = this.grants.length > 0 ? await this.judge.mostUsed(this.grants) : undefined;
    if (!used) return false;
    const before = this.left;
    this.grants = this.grants.flatMap(([school, seats]): Grant[] => {
      const kept = Math.max(0, Math.min(seats, used[school]));
      used[school] -= kept;
      this.left += seats - kept;
      if (kept < seats) this.room[school] = 0;
      return kept > 0 ? [[school, kept]] : [];
    });
    return this.left > before;
  }

  private blocks(size: number): Grant[] {
    return this.room.flatMap((room, school): Grant[] =>
      room > 0 ? [[school, Math.min(size, room, this.left)]] : [],
    );
  }

  /** Where schools have little room, it takes more of them to fill a round. */
  private mostPromising(size: number): Grant[] {
    let seats = 0;
    return this.bestFirst(this.blocks(size)).filter(([, own], index) => {
      seats += own;
      return index < TRIED_PER_ROUND || seats <= 2 * this.perRound;
    });
  }

  /** Gives those that help, best first. */
  private async try(blocks: readonly Grant[], glance: boolean = false): Promise<Grant[]> {
    const plans = [[], ...blocks.map((block) => [block])];
    const scores = blocks.length > 0 && (await this.judge.score(this.grants, plans, glance));
    if (!scores) return [];
    const [before, ...after] = scores;
    blocks.forEach(([school, seats], index) => {
      const ranks = before.rankSum - after[index].rankSum;
      // With the same ranks in all, an optimising method only picked another optimum.
      const gain =
        ranks === 0 && before.unplaced === after[index].unplaced
          ? 0
          : before.missed - after[index].missed + WEIGHT_OF_RANKS * ranks;
      this.promise[school] = gain / seats;
    });
    return this.bestFirst(blocks).filter(([school]) => this.promise[school] > 0);
  }

  private grant(blocks: readonly Grant[]): boolean {
    let granted = 0;
    for (const [school, seats] of blocks) {
      if (granted >= this.perRound || seats > this.left) break;
      this.grants.push([school, seats]);
      this.room[school] -= seats;
      this.left -= seats;
      granted += seats;
    }
    return granted > 0;
  }

  private bestFirst(blocks: readonly Grant[]): Grant[] {
    return blocks.toSorted(([one], [other]) => this.promise[other] - this.promise[one]);
  }
}

export function sum(numbers: readonly number[]): number {
  return numbers.reduce((total, number) => total + number, 0);
}
