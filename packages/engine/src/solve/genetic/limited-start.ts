import { listLength, listLengths, NONE, type Positions, schoolAt } from "../../model/market.js";
import { reserveByEntry } from "../../model/rules/compiled.js";
import { bestRanks, findPossible } from "../exact/branch-and-bound.js";
import { UNDECIDED } from "../kernel/kernel.js";
import type { Objective, SeatLimits } from "../objective/objective.js";
import { isBarred, ring } from "../objective/objective.js";
import type { Task, Templates } from "./task.js";

export const WITHIN_LIMITS: Task["withinLimits"] = {
  templates: (objective, keptBy) => new LimitedStart(objective, keptBy),
  bestRanks,
};

/** The first population where there are limits on seats, which students who choose in turn would not keep. */
class LimitedStart implements Templates {
  /** An allocation that keeps every rule, and as a rule is near the best. */
  private readonly possible: Positions;
  private readonly limits: SeatLimits;
  private readonly quotaOf: Int32Array;

  constructor(
    private readonly objective: Objective,
    keptBy: Positions | undefined,
  ) {
    const { market } = objective;
    this.limits = objective.limits as SeatLimits;
    this.quotaOf = reserveByEntry(market, this.limits.quotas, this.limits.groupOf);
    this.possible = findPossible(objective).positions ?? keptBy ?? listLengths(market);
  }

  optimal(): Positions {
    return this.possible;
  }

  /**
   * `wanted` itself if it keeps every rule. Otherwise those whom a floor, minimum or quota needs sit as in
   * `possible`, the others as they want where that fits, and the rest are undecided.
   */
  templateFor(wanted?: Positions): Positions {
    const { market, floor, wishes } = this.objective;
    if (wanted) {
      const whole = this.draft();
      const isAllowed = (twin: number): boolean => !isBarred(this.objective, twin, wanted[twin]);
      whole.seatWhere(wanted, (student) => ring(wishes.nextTwin, student).every(isAllowed));
      if (whole.isPossible()) return wanted;
    }
    const draft = this.draft();
    const { possible } = this;
    draft.seatWhere(possible, (student) => floor[student] < listLength(market, student));
    draft.seatWhere(possible, (student) => draft.isNeeded(student, possible));
    if (wanted) draft.seatWhere(wanted, (student) => !draft.isClosed(student, wanted));
    return draft.positions;
  }

  private draft(): Draft {
    return new Draft(this.objective, this.limits, this.quotaOf);
  }
}

/** The methods that take a student and an allocation speak of that student's school there. */
class Draft {
  readonly positions: Positions;
  private readonly load: Int32Array;
  private readonly sharedSeats: Int32Array;
  private readonly quotaLoad: Int32Array;
  /** By school, the students that its quotas still lack. */
  private readonly lacking: Int32Array;

  constructor(
    private readonly objective: Objective,
    private readonly limits: SeatLimits,
    private readonly quotaOf: Int32Array,
  ) {
    this.positions = new Uint8Array(objective.market.studentCount).fill(UNDECIDED);
    this.load = new Int32Array(objective.market.capacity.length);
    this.sharedSeats = limits.institutionSeats.slice();
    this.quotaLoad = new Int32Array(limits.quotas.length);
    this.lacking = new Int32Array(this.load.length);
    for (const { school, seats } of limits.quotas) this.lacking[school] += seats;
  }

  /** Seats the chosen students as in `source`, with their twins, where those are together and fit. */
  seatWhere(source: Positions, chosen: (student: number) => boolean): void {
    const { market, wishes } = this.objective;
    for (let student = 0; student < market.studentCount; student++) {
      if (this.positions[student] !== UNDECIDED || !chosen(student)) continue;
      const set = ring(wishes.nextTwin, student);
      const school = this.schoolIn(student, source);
      const institution = this.limits.institutionOf[school];
      const room = Math.min(
        market.capacity[school] - this.load[school],
        this.sharedSeats[institution] ?? Infinity,
      );
      if (room < set.length || set.some((twin) => this.schoolIn(twin, source) !== school)) continue;
      this.load[school] += set.length;
      if (institution !== NONE) this.sharedSeats[institution] -= set.length;
      for (const twin of set) {
        if (this.fillsQuota(twin, source)) {
          this.lacking[school]--;
          this.quotaLoad[this.quotaOf[market.listStart[twin] + source[twin]]]++;
        }
        this.positions[twin] = source[twin];
      }
    }
  }

  isNeeded(student: number, source: Positions): boolean {
    const school = this.schoolIn(student, source);
    return this.load[school] < this.limits.minimum[school] || this.fillsQuota(student, source);
  }

  isPossible(): boolean {
    const { minimum, open } = this.limits;
    const isShort = (load: number, school: number): boolean =>
      (load > 0 || open[school] === 1) && (load < minimum[school] || this.lacking[school] > 0);
    return !this.positions.includes(UNDECIDED) && !this.load.some(isShort);
  }

  isClosed(student: number, source: Positions): boolean {
    const school = this.schoolIn(student, source);
    return this.load[school] === 0 && this.limits.minimum[school] > 0;
  }

  private fillsQuota(student: number, source: Positions): boolean {
    const quota = this.quotaOf[this.objective.market.listStart[student] + source[student]];
    return quota !== NONE && this.quotaLoad[quota] < this.limits.quotas[quota].seats;
  }

  private schoolIn(student: number, source: Positions): number {
    return schoolAt(this.objective.market, student, source[student]);
  }
}
