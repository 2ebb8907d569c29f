// Who waits for each school, in the order in which free seats go to them.

import { Random } from "../../base/random.js";
import { compareText } from "../../base/text.js";
import { NONE, type Positions, positionOf, schoolAt, tierAt } from "../../model/market.js";
import { bestOfSet, Order, SCHOOL_ORDER, type Standing, standingOf } from "../../model/order.js";
import type { Application } from "../../model/pools.js";
import { NO_PRIORITY, priorityAt } from "../../model/priority.js";
import type { Problem } from "../../model/problem.js";
import { isLottery, type MethodName } from "../../solve/contract/names.js";
import type { Settings } from "../../solve/contract/options.js";
import { type Together, togetherOf } from "../../solve/contract/together.js";
import type { WaitingEntry } from "../../solve/contract/waiting.js";
import { tieBreakOf } from "../../solve/mechanisms/lottery.js";

/** The numbers of the first draw, and of those who came after it. */
export interface Draw {
  /** NaN where it is not known. */
  numberAt(student: number, school: number): number;
  /** 0 for those who took part in the first draw. */
  lateRound(student: number): number;
  /** Where the published waiting lists were given: the student's entry on one. */
  entryAt?(student: number, school: number): WaitingEntry | undefined;
}

/** The allocation from which students wait. */
export interface Standpoint {
  /** The ids of its students. */
  readonly cohort: readonly string[];
  /** Twins who are at two schools already are not held together. Undefined for one who has only just come. */
  schoolOf(student: number): number | undefined;
  /** Whether anything but their own list keeps a student from a position. */
  isBarred(student: number, position: number): boolean;
}

export interface Waiter extends Application {
  readonly position: number;
  readonly standing: Standing;
  /** The round in which a method that goes by rank comes to them. */
  readonly round: number;
  /** Infinity off the published list. */
  readonly place: number;
  readonly lateRound: number;
}

/** A student, and the position on their list that they move to. */
export type Move = readonly [student: number, position: number];

/** Whether priority classes count on the method's waiting lists. */
export function goesByPriority(method: MethodName): boolean {
  return isLottery(method) && method !== "rsd" && method !== "amsterdam";
}

/**
 * A line has the school's order. Boston puts the rank before that. Amsterdam's reserve lists go by rank, and then by
 * the worst number. Late students stand behind their equals. Twins who stay together wait and move together.
 */
export class Lines {
  /** On one waiting list. */
  readonly inLine: Order<Waiter>;
  /** As in the draw itself, and so also for students who are on different lists, or have their seat. */
  readonly inDraw: Order<Waiter>;
  readonly together: Together | undefined;
  /** Decides between students who share a number. */
  readonly tieOf: (student: number) => number;

  constructor(
    private readonly problem: Problem,
    private readonly settings: Settings,
    readonly draw: Draw,
    private readonly standpoint: Standpoint,
  ) {
    const twins = problem.twins.filter(
      (set) => new Set(set.flatMap((twin) => standpoint.schoolOf(twin) ?? [])).size < 2,
    );
    this.together = togetherOf({ twins }, settings);
    this.tieOf = drawTies(problem, settings, standpoint.cohort);
    const { priority, lottery } = SCHOOL_ORDER.criteria;
    const isAmsterdam = settings.method === "amsterdam";
    const byClass = {
      round: ({ round }: Waiter) => round,
      priority: ({ standing }: Waiter) => priority(standing),
    };
    const byNumber = (isWorstFirst: boolean): Order<Waiter>["criteria"] => {
      const sign = ({ lateRound }: Waiter): number => (isWorstFirst && lateRound === 0 ? -1 : 1);
      return {
        lateRound: ({ lateRound }) => lateRound,
        lottery: (waiter) => sign(waiter) * lottery(waiter.standing),
        tie: (waiter) => sign(waiter) * this.tieOf(waiter.student),
        student: (waiter) => sign(waiter) * waiter.student,
      };
    };
    this.inLine = new Order<Waiter>({
      ...byClass,
      place: ({ place }) => place,
      ...byNumber(isAmsterdam),
    });
    this.inDraw = new Order<Waiter>({ ...(!isAmsterdam && byClass), ...byNumber(false) });
  }

  /** As in the draw, twins count with the strongest class and the best rank among them. */
  waiter(student: number, position: number): Waiter {
    const own = this.alone(student, position);
    const set = this.together?.setOf.get(student)?.flatMap((twin) => {
      const there = positionOf(this.problem.market, twin, own.school);
      return there === NONE ? [] : this.alone(twin, there);
    });
    if (!set) return own;
    const { round, priority } = this.inLine.criteria;
    const standing = standingOf(own.standing.rank, bestOfSet(set, priority), own.standing.lottery);
    return { ...own, standing, round: bestOfSet(set, round) };
  }

  private alone(student: number, position: number): Waiter {
    const { problem, draw } = this;
    const { method } = this.settings;
    const school = schoolAt(problem.market, student, position);
    const entry = draw.entryAt?.(student, school);
    const rank = entry?.rank ?? tierAt(problem.market, student, position) + 1;
    const today = goesByPriority(method) ? priorityAt(problem, student, position) : NO_PRIORITY;
    const held = entry ? SCHOOL_ORDER.criteria.priority(entry) : today;
    return {
      student,
      school,
      position,
      standing: standingOf(rank, held, draw.numberAt(student, school)),
      round: method === "boston" || method === "amsterdam" ? rank : 0,
      place: entry?.place ?? Infinity,
      lateRound: draw.lateRound(student),
    };
  }

  /** By school, first in line first. Students wait for what they prefer to their own school, where nothing bars them. */
  lineUp(positions: Positions): Waiter[][] {
    const { market, schools } = this.problem;
    const lines = schools.map((): Waiter[] => []);
    positions.forEach((own, student) => {
      for (
        let position = 0;
        tierAt(market, student, position) < tierAt(market, student, own);
        position++
      ) {
        if (this.standpoint.isBarred(student, position)) break;
        lines[schoolAt(market, student, position)].push(this.waiter(student, position));
      }
    });
    return lines.map((line) => line.sort(this.inLine.compare));
  }

  /** The student with their twins, or alone. */
  setOf(student: number): readonly number[] {
    return this.together?.setOf.get(student) ?? [student];
  }

  /** What brings the student's whole set to a school. Undefined if one of them cannot go there, or would move down. */
  movesTo(student: number, school: number, positions: Positions): Move[] | undefined {
    const { market } = this.problem;
    const moves = this.setOf(student)
      .map((twin): Move => [twin, positionOf(market, twin, school)])
      .filter(([twin, position]) => position !== positions[twin]);
    const isOpen = ([twin, position]: Move): boolean =>
      position !== NONE &&
      !this.standpoint.isBarred(twin, position) &&
      tierAt(market, twin, position) <= tierAt(market, twin, positions[twin]);
    return moves.every(isOpen) ? moves : undefined;
  }

  /** A twin waits only for a school to which the whole set can move. */
  mayWait(student: number, school: number, positions: Positions): boolean {
    return (
      !this.together?.setOf.has(student) || this.movesTo(student, school, positions) !== undefined
    );
  }

  seatsNeeded(moves: readonly Move[]): number {
    return this.together?.mayOverfill ? 1 : moves.length;
  }
}

/**
 * The seed and the id alone decide between twins, so that their order outlasts any change of the cohort. Amsterdam's
 * reserve lists have the order of the draw itself, which follows from the ids of its `cohort`.
 */
function drawTies(
  { students }: Problem,
  { method, seed }: Settings,
  cohort: readonly string[],
): Lines["tieOf"] {
  if (method !== "amsterdam")
    return (student) => Random.fromSeed(seed, `tie ${students[student].id}`).word();
  const tieBreak = tieBreakOf(seed, cohort.length);
  const ties = new Map(cohort.toSorted(compareText).map((id, number) => [id, tieBreak[number]]));
  return (student) => ties.get(students[student].id) ?? 0;
}
