// The published allocation, set beside today's input.

import type { Assignment } from "../../model/input.js";
import {
  listLength,
  NONE,
  type Positions,
  positionOf,
  rankAt,
  schoolAt,
  tierAt,
} from "../../model/market.js";
import { claimOf, rankedChoices } from "../../model/open-choices.js";
import type { Problem } from "../../model/problem.js";
import { lastOfTier } from "../../model/ties.js";
import { breachOfStudent } from "../../solve/audit/rule-breaches.js";
import type { MethodOptions } from "../../solve/contract/options.js";
import { extraSeatsAt } from "../../solve/mechanisms/extra-seats.js";

/** Why a student cannot stay at their published school, other than for a pin or guarantee. */
export type Bar = "gone" | "refused" | "other-level" | "not-listed";

/** Arrays are by today's number of the student. */
export class Published {
  /** Undefined for a late student. */
  readonly rows: (Assignment | undefined)[];
  readonly withdrawn: readonly Assignment[];
  /** The number of their school, that of "unplaced", or `NONE` for a school that is gone. */
  readonly school: Int32Array;
  /** The position at which they would not move, or `NONE` if they must. */
  readonly stays: Int16Array;
  /** The positions before this one are no worse than what they have. */
  readonly ends: Uint8Array;
  /** The school of those who hold a seat off their list. It stands in for their position "unplaced". */
  readonly held = new Map<number, number>();
  readonly barred = new Map<number, Bar>();
  /** Whether there are priorities that were not waived. */
  readonly weighsPriority: boolean;
  private readonly hasRanks: boolean;
  private readonly schoolsGone: number;

  /** With `frozen`, everyone counts as keeping their place. */
  constructor(
    readonly problem: Problem,
    readonly allocation: readonly Assignment[],
    private readonly options: MethodOptions,
    readonly frozen: boolean = false,
  ) {
    const { students, studentNumber } = problem;
    const byId = new Map(allocation.map((row) => [row.student, row]));
    this.rows = students.map(({ id }) => byId.get(id));
    this.withdrawn = allocation.filter(({ student }) => !studentNumber.has(student));
    this.weighsPriority = problem.priority !== undefined && !options.waivePriorities;
    this.hasRanks = allocation.some(({ rank }) => rank);
    this.schoolsGone = new Set(
      allocation.filter((row) => this.numberOf(row) === NONE).map(({ school }) => school),
    ).size;
    this.school = Int32Array.from(this.rows, (row) => this.numberOf(row));
    this.stays = new Int16Array(students.length).fill(NONE);
    this.ends = Uint8Array.from(students, (_, student) => this.locate(student));
  }

  numberOf(row: Assignment | undefined): number {
    const { schoolNumber, market } = this.problem;
    return row?.school ? (schoolNumber.get(row.school) ?? NONE) : market.schoolCount;
  }

  isLate(student: number): boolean {
    return this.rows[student] === undefined;
  }

  /** A late student has no place to keep. */
  keeps(student: number): boolean {
    return this.frozen || (this.problem.students[student].keep === true && !this.isLate(student));
  }

  schoolAt(student: number, position: number): number {
    const { market } = this.problem;
    const school = schoolAt(market, student, position);
    return school === market.schoolCount ? (this.held.get(student) ?? school) : school;
  }

  /** By school, and lastly the unplaced. */
  loadsOf(positions: Positions): Int32Array {
    const loads = new Int32Array(this.problem.market.schoolCount + 1);
    for (let student = 0; student < positions.length; student++)
      loads[this.schoolAt(student, positions[student])]++;
    return loads;
  }

  /** The seats off their list that students still have. */
  restIn(positions: Positions): Map<number, number> {
    return new Map(
      [...this.held].filter(([student]) => positions[student] === this.stays[student]),
    );
  }

  /** By school, its capacity with those of Amsterdam's extra seats on which someone sits. */
  seatsWithExtra(): Int32Array {
    const { capacity } = this.problem.market;
    const loads = new Int32Array(capacity.length);
    for (const school of this.school) if (school !== NONE) loads[school]++;
    return capacity.map((seats, school) =>
      Math.max(
        seats,
        Math.min(loads[school], seats + extraSeatsAt(seats, this.options.extraSeats)),
      ),
    );
  }

  /** Whether the student's school has another rank on their list than it had. */
  hasOtherRank(student: number): boolean {
    const [row, position] = [this.rows[student], this.stays[student]];
    if (!row?.school || !this.hasRanks || position === NONE) return false;
    return rankAt(this.problem.market, student, position) !== (row.rank ?? null);
  }

  /** Whether the two show that something has changed. They cannot show a change of seats. */
  showsChange(): boolean {
    return (
      this.withdrawn.length > 0 ||
      this.rows.some(
        (row, student) => !row || this.stays[student] === NONE || this.hasOtherRank(student),
      )
    );
  }

  /** Notes where a student stands, and gives their end. */
  private locate(student: number): number {
    const { problem } = this;
    const { market } = problem;
    const [record, school, length] = [
      problem.students[student],
      this.school[student],
      listLength(market, student),
    ];
    const isUnplaced = school === market.schoolCount;
    if (isUnplaced && claimOf(record)) return length;
    const position = school === NONE ? NONE : positionOf(market, student, school);
    if (position !== NONE) {
      this.stays[student] = position;
      return lastOfTier(market, student, position) + 1;
    }
    const id = this.rows[student]?.school as string;
    const bar = school === NONE ? "gone" : (breachOfStudent(problem, record, id) ?? "not-listed");
    if (record.fixedSchool || bar === "not-at-fixed-school" || bar === "below-guarantee")
      return length;
    if (bar === "not-listed" && this.options.placeRest) {
      this.held.set(student, school);
      this.stays[student] = length;
      return length + 1;
    }
    this.barred.set(student, bar);
    const worst = this.worstTier(student, bar, id);
    let end = 0;
    while (end < length && tierAt(market, student, end) <= worst) end++;
    return end;
  }

  /** A student who no longer lists their school prefers any that they do list. */
  private worstTier(student: number, bar: Bar, id: string): number {
    const listed = rankedChoices(this.problem.students[student]).find(
      ({ school }) => school === id,
    );
    if (bar !== "gone") return listed?.tier ?? Infinity;
    // It has left the lists, so only the published rank tells which choices stood above it. Any other school
    // that is gone may have been one of those, and has then let a lower choice slide up.
    return this.hasRanks ? (this.rows[student]?.rank ?? Infinity) - 1 - this.schoolsGone : -1;
  }
}
