// Who waits for each school, in the order in which free seats go to them.

import { Random } from "../../base/random.js";
import { compareText } from "../../base/text.js";
import { NONE, type Positions, positionOf, schoolAt, tierAt } from "../../model/market.js";
import { NO_PRIORITY, type Problem, priorityAt } from "../../model/problem.js";
import { firstOfTier } from "../../model/ties.js";
import type { Standing } from "../../solve/contract/lottery.js";
import { isLottery, type MethodName } from "../../solve/contract/names.js";
import type { Settings } from "../../solve/contract/options.js";
import type { WaitingEntry } from "../../solve/contract/waiting.js";
import { heldPriority, shownPriority } from "../../solve/contract/waiting.js";
import { tieBreakOf } from "../../solve/mechanisms/lottery.js";
import type { TwinSets } from "./twin-sets.js";

/** The numbers of the first draw, and of those who came after it. */
export interface Draw {
  /** NaN where it is not known. */
  numberAt(student: number, position: number): number;
  /** 0 for those who took part in the first draw. */
  lateRound(student: number): number;
  /** Decides between students who share a number. */
  tieOf(student: number): number;
  /** Where the published waiting lists were given: the student's entry on one. */
  entryAt?(student: number, position: number): WaitingEntry | undefined;
}

/** A student's claim on one school. */
export interface Waiter {
  readonly student: number;
  readonly position: number;
  /** The rank that they gave it, where that counts, and else 0. */
  readonly round: number;
  readonly held: number;
  /** Infinity off the published list. */
  readonly place: number;
  readonly lateRound: number;
  readonly standing: Standing;
}

/** By school, first in line first. */
export type Lines = readonly (readonly Waiter[])[];

const BY_RANK: readonly MethodName[] = ["boston", "amsterdam"];

/** Whether priority classes count on the method's waiting lists. */
export function goesByPriority(method: MethodName): boolean {
  return isLottery(method) && method !== "rsd" && method !== "amsterdam";
}

/**
 * A school's order is that of the method: by priority class and then by number. Boston puts the rank before those.
 * Amsterdam's reserve lists go by rank, and then by the worst number. Late students stand behind their equals.
 */
export class LineOrder {
  constructor(
    private readonly problem: Problem,
    private readonly method: MethodName,
    readonly draw: Draw,
    readonly twins: TwinSets,
  ) {}

  /** As in the draw, twins count with the strongest class and the best rank among them. */
  waiter(student: number, position: number): Waiter {
    const own = this.alone(student, position);
    if (!this.twins.has(student)) return own;
    const { market } = this.problem;
    const school = schoolAt(market, student, position);
    const set = this.twins.setOf(student).flatMap((twin) => {
      const there = positionOf(market, twin, school);
      return there === NONE ? [] : this.alone(twin, there);
    });
    const held = Math.min(...set.map((twin) => twin.held));
    const round = Math.min(...set.map((twin) => twin.round));
    return { ...own, held, round, standing: { ...own.standing, priority: shownPriority(held) } };
  }

  private alone(student: number, position: number): Waiter {
    const { problem, method, draw } = this;
    const entry = draw.entryAt?.(student, position);
    const rank = entry?.rank ?? tierAt(problem.market, student, position) + 1;
    const today = goesByPriority(method) ? priorityAt(problem, student, position) : NO_PRIORITY;
    const held = entry ? heldPriority(entry.priority) : today;
    const [lottery, lateRound] = [draw.numberAt(student, position), draw.lateRound(student)];
    return {
      student,
      position,
      round: BY_RANK.includes(method) ? rank : 0,
      held,
      place: entry?.place ?? Infinity,
      lateRound,
      standing: { rank, priority: shownPriority(held), lottery },
    };
  }

  /** On one waiting list. */
  readonly compare = (one: Waiter, other: Waiter): number =>
    compareClasses(one, other) ||
    lower(one.place, other.place) ||
    this.compareNumbers(one, other, this.method === "amsterdam" && one.lateRound === 0);

  /** As in the draw itself, and so also for students who are on different lists, or have their seat. */
  compareInDraw(one: Waiter, other: Waiter): number {
    const byClass = this.method === "amsterdam" ? 0 : compareClasses(one, other);
    return byClass || this.compareNumbers(one, other, false);
  }

  /** Each student waits for the positions before the one that `ends` gives them. */
  lineUp(ends: Positions): Lines {
    const { market, schools } = this.problem;
    const lines = schools.map((): Waiter[] => []);
    ends.forEach((end, student) => {
      for (let position = 0; position < end; position++)
        lines[schoolAt(market, student, position)].push(this.waiter(student, position));
    });
    return lines.map((line) => line.sort(this.compare));
  }

  /** The waiting lists of an allocation. Students wait for what they prefer to their own school, unless they keep it. */
  linesOf(positions: Positions): Lines {
    const { market, students } = this.problem;
    const ends = positions.map((position, student) =>
      students[student].keep ? 0 : firstOfTier(market, student, position),
    );
    return this.lineUp(ends).map((line, school) =>
      line.filter(({ student }) => this.twins.mayWait(student, school, positions)),
    );
  }

  /** Whether a line shows that its school has no room. Twins may wait beside a free seat. */
  showsFull(line: readonly Waiter[]): boolean {
    return line.some(({ student }) => !this.twins.has(student));
  }

  private compareNumbers(one: Waiter, other: Waiter, worstFirst: boolean): number {
    const { tieOf } = this.draw;
    if (one.lateRound !== other.lateRound) return one.lateRound - other.lateRound;
    const order =
      lower(one.standing.lottery, other.standing.lottery) ||
      tieOf(one.student) - tieOf(other.student) ||
      one.student - other.student;
    return worstFirst ? -order : order;
  }
}

/** By what goes before the numbers. */
export function compareClasses(one: Waiter, other: Waiter): number {
  return one.round - other.round || lower(one.held, other.held);
}

/** Unlike a difference, this is 0 for two infinities and beside NaN. */
function lower(one: number, other: number): number {
  return Number(one > other) - Number(one < other);
}

export function entriesOf({ schools, students }: Problem, lines: Lines): WaitingEntry[] {
  return lines.flatMap((line, school) =>
    line.map(({ student, standing }, index) => ({
      school: schools[school].id,
      place: index + 1,
      student: students[student].id,
      ...standing,
    })),
  );
}

/**
 * The seed and the id alone decide between twins, so that their order outlasts any change of the cohort. Amsterdam's
 * reserve lists have the order of the draw itself, which follows from the ids of its `cohort`.
 */
export function drawTies(
  { students }: Problem,
  { method, seed }: Settings,
  cohort: readonly string[],
): Draw["tieOf"] {
  if (method !== "amsterdam")
    return (student) => Random.fromSeed(seed, `tie ${students[student].id}`).word();
  const tieBreak = tieBreakOf(seed, cohort.length);
  const ties = new Map(cohort.toSorted(compareText).map((id, number) => [id, tieBreak[number]]));
  return (student) => ties.get(students[student].id) ?? 0;
}
