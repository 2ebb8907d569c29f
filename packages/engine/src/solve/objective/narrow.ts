// What priority decides by itself. Both steps are deferred acceptance, taken only as far as it goes without a lottery.
import { Random } from "../../base/random.js";
import { applicationStarts } from "../../model/applications.js";
import {
  countLoads,
  listLength,
  NONE,
  type Positions,
  positionOf,
  tierAt,
} from "../../model/market.js";
import { lastOfTier } from "../../model/ties.js";
import { hasWishes, isTwin, type Objective, type Priority, ringsOf } from "./objective.js";
import { entriesBySchool, renumberClasses } from "./priority.js";
import { type Shortened, shorten, studentsOfEntries } from "./shorten.js";
import { shuffleObjective } from "./shuffle.js";

export interface Narrowed extends Shortened {
  /** Whether some best allocation gives no student a school below one with a free seat. */
  readonly fillsUp: boolean;
  /** The schools that bar a student from the last place within their floor. If there are any, no allocation exists. */
  readonly blocking: readonly number[];
}

/**
 * The objective without the places that its best allocation does not need, and numbered at random. With strict classes
 * and lists, each student has one place left.
 */
export function narrow(objective: Objective, seed: string): Narrowed {
  const { costs, wishes, limits } = objective;
  const priority = objective.priority as Priority;
  const narrowing = new Narrowing(objective, priority);
  const fillsUp = !hasWishes(wishes) && !limits && !costs.byEntry && !priority.reserves.length;
  narrowing.barWeakest();
  narrowing.joinTwins();
  const blocking = narrowing.blockingSchools();
  if (fillsUp && !narrowing.giveAllTheirBest()) narrowing.serveStrongest();
  const shortened = shorten(objective, narrowing.barred, narrowing.floor);
  const shorter = shortened.objective;
  const { classOf } = shorter.priority as Priority;
  const renumbered = renumberClasses(shorter.market, classOf, narrowing.firstWanting);
  const shuffled = shuffleObjective(
    { ...shorter, priority: { ...priority, classOf: renumbered } },
    Random.fromSeed(seed, "cut-off numbering"),
  );
  return {
    objective: shuffled.objective,
    apply: (positions) => shuffled.apply(shortened.apply(positions)),
    restore: (positions) => shortened.restore(shuffled.restore(positions)),
    fillsUp,
    blocking,
  };
}

class Narrowing {
  readonly barred: Uint8Array;
  readonly floor: Positions;
  /** By school, the strongest class that may be turned away. */
  readonly firstWanting: Int32Array;
  private readonly start: Int32Array;
  private readonly bySchool: Int32Array;
  private readonly studentOf: Int32Array;

  constructor(
    private readonly objective: Objective,
    private readonly priority: Priority,
  ) {
    const { market } = objective;
    this.barred = new Uint8Array(market.listSchool.length);
    this.floor = objective.floor.slice();
    this.firstWanting = new Int32Array(market.capacity.length);
    this.start = applicationStarts(market);
    this.bySchool = entriesBySchool(market, priority.classOf);
    this.studentOf = studentsOfEntries(market);
  }

  /** A school cannot admit its weakest class if the stronger students who can get nothing as good would fill it. */
  barWeakest(): void {
    const { objective, barred, start, bySchool, studentOf } = this;
    const { capacity, listSchool, studentCount } = objective.market;
    const { classOf, reserves } = this.priority;
    const hasReserve = new Set(reserves.map(({ school }) => school));
    // By school: where its applications end that are not barred, and those who insist but are not of its weakest class.
    const end = start.slice(1);
    const stronger = new Int32Array(capacity.length);
    const insists = new Uint8Array(barred.length);
    const weakestAt = (school: number): number => classOf[bySchool[end[school] - 1]];
    for (let entry = 0; entry < barred.length; entry++)
      barred[entry] = Number(
        capacity[listSchool[entry]] === 0 && listSchool[entry] < objective.nowhere,
      );
    const waiting = Array.from({ length: studentCount }, (_, student) => student);
    while (waiting.length > 0) {
      const entry = this.onlyBest(waiting.pop() as number);
      if (entry === NONE || insists[entry]) continue;
      const school = listSchool[entry];
      insists[entry] = 1;
      if (classOf[entry] < weakestAt(school)) stronger[school]++;
      while (stronger[school] >= capacity[school] && !hasReserve.has(school)) {
        for (const weakest = weakestAt(school); weakestAt(school) === weakest; ) {
          const last = bySchool[--end[school]];
          barred[last] = 1;
          waiting.push(studentOf[last]);
        }
        for (let at = end[school] - 1; at >= start[school]; at--) {
          if (classOf[bySchool[at]] < weakestAt(school)) break;
          stronger[school] -= insists[bySchool[at]];
        }
      }
    }
  }

  /** A single student's entry that they prefer to every other that is left, or `NONE`. */
  private onlyBest(student: number): number {
    const { market, wishes } = this.objective;
    const first = market.listStart[student];
    let best = 0;
    while (this.barred[first + best]) best++;
    let next = best + 1;
    if (next > listLength(market, student) || isTwin(wishes, student)) return NONE;
    while (this.barred[first + next]) next++;
    return tierAt(market, student, next) > tierAt(market, student, best) ? first + best : NONE;
  }

  /** Leaves a set the schools that all of them list, and a floor if one has. */
  joinTwins(): void {
    const { objective, barred, floor } = this;
    const { market, wishes } = objective;
    const { listStart, listSchool } = market;
    for (const set of ringsOf(wishes.nextTwin)) {
      const needsSeat = set.some((twin) => floor[twin] < listLength(market, twin));
      for (const twin of set) {
        for (let entry = listStart[twin]; entry < listStart[twin + 1] - 1; entry++) {
          if (set.some((one) => positionOf(market, one, listSchool[entry]) === NONE))
            barred[entry] = 1;
        }
        if (needsSeat)
          floor[twin] = Math.min(floor[twin], Math.max(0, listLength(market, twin) - 1));
      }
    }
  }

  blockingSchools(): number[] {
    const { listStart, listSchool } = this.objective.market;
    const schools = new Set<number>();
    this.floor.forEach((last, student) => {
      let entry = listStart[student];
      while (this.barred[entry]) entry++;
      if (entry > listStart[student] + last) schools.add(listSchool[listStart[student] + last]);
    });
    return [...schools];
  }

  /** Where the best places that are left all fit, they are the optimum. Strict classes and lists always end so. */
  giveAllTheirBest(): boolean {
    const { market } = this.objective;
    const best = this.floor.map((_, student) => {
      const entry = this.onlyBest(student);
      return entry === NONE ? listLength(market, student) : entry - market.listStart[student];
    });
    const isBest = (position: number, student: number): boolean =>
      this.barred
        .subarray(market.listStart[student], market.listStart[student] + position)
        .every(Boolean);
    const fits = countLoads(market, best).every((load, school) => load <= market.capacity[school]);
    if (!fits || !best.every(isBest)) return false;
    this.floor.set(best);
    return true;
  }

  /** A school that has room for all who can come, down to some class, turns none of them away. */
  serveStrongest(): void {
    const { objective, barred, floor, start, bySchool, studentOf, firstWanting } = this;
    const { market, nowhere } = objective;
    const { capacity, listStart, listSchool } = market;
    const { classOf } = this.priority;
    const canCome = (entry: number): boolean =>
      !barred[entry] && entry - listStart[studentOf[entry]] <= floor[studentOf[entry]];
    // By school: its applications that are served, and those that are counted, with how many of them can come.
    const [served, counted] = [start.slice(), start.slice()];
    const coming = new Int32Array(capacity.length);
    const waiting = Array.from({ length: nowhere }, (_, school) => school);
    const serve = (entry: number): void => {
      const student = studentOf[entry];
      const last = lastOfTier(market, student, entry - listStart[student]);
      for (; floor[student] > last; floor[student]--) {
        const lost = listStart[student] + floor[student];
        const school = listSchool[lost];
        if (school >= nowhere || barred[lost]) continue;
        const isCounted =
          counted[school] > start[school] &&
          classOf[lost] <= classOf[bySchool[counted[school] - 1]];
        if (isCounted && --coming[school] === capacity[school]) waiting.push(school);
      }
    };
    while (waiting.length > 0) {
      const school = waiting.pop() as number;
      while (coming[school] <= capacity[school] && served[school] < start[school + 1]) {
        for (; served[school] < counted[school]; served[school]++) {
          const entry = bySchool[served[school]];
          if (canCome(entry)) serve(entry);
          firstWanting[school] = classOf[entry] + 1;
        }
        for (; counted[school] < start[school + 1]; counted[school]++) {
          const entry = bySchool[counted[school]];
          if (classOf[entry] > firstWanting[school]) break;
          coming[school] += Number(canCome(entry));
        }
      }
    }
  }
}
