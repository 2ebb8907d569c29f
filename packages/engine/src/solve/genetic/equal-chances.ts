import type { Random } from "../../base/random.js";
import type { Positions } from "../../model/market.js";
import { NONE, positionOf, schoolAt } from "../../model/market.js";
import type { Objective } from "../objective/objective.js";
import { placeCost, ring } from "../objective/objective.js";
import type { Party } from "./party-draw.js";
import { drawAmongEquals, drawAmongUnequals } from "./party-draw.js";
import type { Best } from "./task.js";
import { moveUnlessWorse } from "./trial-moves.js";

/** Each round mixes every two schools once. A few leave no trace of where evolution happened to end. */
const ROUNDS = 6;

/** Two schools, where someone at the second would rather be at the first. */
interface Contest {
  readonly first: number;
  readonly second: number;
  /** The most that the first would save one of those. */
  mostSaved: number;
}

/**
 * Evolution moves single students more easily than twins, so where it makes no difference to the cost who
 * gets the last seats of a school, twins tend to lose. This draws those seats again, for each two schools in
 * turn. Every school keeps its number of students, and the cost does not rise.
 */
export function evenChances(best: Best, random: Random): void {
  const redraw = new Redraw(best, random);
  for (let round = 0; round < ROUNDS; round++) {
    for (const contest of redraw.contests()) redraw.decide(contest);
  }
  best.positions = best.kernel.positionsOf(best.individual);
}

class Redraw {
  private readonly objective: Objective;
  private readonly positions: Positions;
  /** By school: the single students, and the first twin of each set. */
  private readonly singlesAt: Set<number>[];
  private readonly setsAt: Set<number>[];

  constructor(
    private readonly best: Best,
    private readonly random: Random,
  ) {
    const { market, wishes } = best.objective;
    this.objective = best.objective;
    this.positions = best.kernel.positionsOf(best.individual);
    this.singlesAt = Array.from(market.capacity, () => new Set());
    this.setsAt = Array.from(market.capacity, () => new Set());
    for (let student = 0; student < market.studentCount; student++) {
      const members = ring(wishes.nextTwin, student);
      if (student === Math.min(...members))
        this.rosterOf(members)[this.schoolOf(student)].add(student);
    }
  }

  contests(): Contest[] {
    const { market } = this.objective;
    const contests = new Map<number, Contest>();
    this.positions.forEach((own, student) => {
      for (let position = 0; position < own; position++) {
        const [first, second] = [schoolAt(market, student, position), this.schoolOf(student)];
        const key = first * (market.schoolCount + 1) + second;
        const contest = contests.get(key) ?? { first, second, mostSaved: 0 };
        contest.mostSaved = Math.max(contest.mostSaved, this.saved(student, position, own));
        contests.set(key, contest);
      }
    });
    // An order that followed the students would follow where they happen to be.
    return [...contests].sort(([one], [other]) => one - other).map(([, contest]) => contest);
  }

  decide(contest: Contest): void {
    const sets = this.parties(this.setsAt, contest);
    if (!sets.some(({ saving }) => saving <= contest.mostSaved)) return;
    const singles = this.parties(this.singlesAt, contest);
    const { group, balanceWeight } = this.objective.wishes;
    const groupOf = (student: number): number => (balanceWeight > 0 ? group[student] : 0);
    for (const saving of new Set(sets.map((set) => set.saving))) {
      const alike = (parties: Party[]): Party[] =>
        parties.filter((party) => party.saving === saving);
      this.tryToSwap(drawAmongEquals(alike(sets), alike(singles), groupOf, this.random), contest);
    }
    for (const set of sets) this.tryToSwap(drawAmongUnequals(set, singles, this.random), contest);
  }

  /** The kernel has the last word, since only it counts what the moves do to friends and balance. */
  private tryToSwap(parties: readonly Party[], { first, second }: Contest): void {
    const { best, positions } = this;
    const moves = parties.flatMap(({ members, atFirst }) =>
      members.map((student) => ({
        student,
        position: positionOf(this.objective.market, student, atFirst ? second : first),
      })),
    );
    if (!moveUnlessWorse(best, moves, positions)) return;
    for (const { student, position } of moves) positions[student] = position;
    for (const party of parties) {
      const roster = this.rosterOf(party.members);
      roster[party.atFirst ? first : second].delete(party.members[0]);
      roster[party.atFirst ? second : first].add(party.members[0]);
      party.atFirst = !party.atFirst;
    }
  }

  private parties(roster: readonly Set<number>[], contest: Contest): Party[] {
    const parties: Party[] = [];
    for (const school of [contest.first, contest.second]) {
      for (const student of roster[school]) {
        if (this.savingOf(student, contest) === undefined) continue;
        const members = ring(this.objective.wishes.nextTwin, student);
        const total = members.reduce(
          (sum, member) => sum + (this.savingOf(member, contest) ?? Number.NaN),
          0,
        );
        if (Number.isNaN(total) || this.hasFriendAt(members, contest)) continue;
        parties.push({
          members,
          saving: total / members.length,
          atFirst: school === contest.first,
        });
      }
    }
    return parties;
  }

  /** Undefined unless the student prefers the first school, and their floor allows the second. */
  private savingOf(student: number, { first, second }: Contest): number | undefined {
    const { market, floor } = this.objective;
    const high = positionOf(market, student, first);
    const low = high === NONE ? NONE : positionOf(market, student, second);
    return low > high && low <= floor[student] ? this.saved(student, high, low) : undefined;
  }

  private saved(student: number, high: number, low: number): number {
    return placeCost(this.objective, student, low) - placeCost(this.objective, student, high);
  }

  /** For such a party, the ranks are not all that a move changes. */
  private hasFriendAt(members: readonly number[], { first, second }: Contest): boolean {
    const isThere = (friend: number): boolean =>
      !members.includes(friend) && [first, second].includes(this.schoolOf(friend));
    return members.some((member) => ring(this.objective.wishes.nextFriend, member).some(isThere));
  }

  private schoolOf(student: number): number {
    return schoolAt(this.objective.market, student, this.positions[student]);
  }

  private rosterOf(members: readonly number[]): Set<number>[] {
    return members.length > 1 ? this.setsAt : this.singlesAt;
  }
}
