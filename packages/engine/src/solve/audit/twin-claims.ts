// Twins who stay together count with their strongest member, and are passed over only where all of them would fit.

import { NONE, type Positions, positionOf, schoolAt, tierAt } from "../../model/market.js";
import { priorityAt } from "../../model/priority.js";
import type { Problem } from "../../model/problem.js";
import { setsByMember } from "../../model/wish-sets.js";
import { isSplit } from "./possible.js";

export class TwinClaims {
  private readonly setOf: ReadonlyMap<number, readonly number[]>;
  private rosters: number[][] | undefined;

  constructor(
    private readonly problem: Problem,
    private readonly positions: Positions,
    private readonly rule: string | undefined,
  ) {
    const sets = rule === "may-part" ? [] : problem.twins;
    this.setOf = setsByMember(sets.filter((set) => !isSplit(problem.market, positions, set)));
  }

  classAt(student: number, position: number): number {
    const { problem } = this;
    const set = this.setOf.get(student);
    if (!set) return priorityAt(problem, student, position);
    const school = schoolAt(problem.market, student, position);
    const classes = set.map((twin) => {
      const own = positionOf(problem.market, twin, school);
      return own === NONE ? Infinity : priorityAt(problem, twin, own);
    });
    return Math.min(...classes);
  }

  /** Whether a student sits at their fixed or guaranteed school, or came along to that of their twin. */
  isClaimant(student: number): boolean {
    const { market, rules } = this.problem;
    if (!rules) return false;
    const school = schoolAt(market, student, this.positions[student]);
    return (this.setOf.get(student) ?? [student]).some((one) => rules.claim[one] === school);
  }

  /** True for a single student. A set must prefer the school by the sum of its ranks, and have room there. */
  mayClaim(student: number, position: number): boolean {
    const { market } = this.problem;
    const set = this.setOf.get(student);
    if (!set) return true;
    const school = schoolAt(market, student, position);
    const there = set.map((twin) => positionOf(market, twin, school));
    if (there.includes(NONE)) return false;
    const gain = set.reduce(
      (sum, twin, member) =>
        sum + tierAt(market, twin, this.positions[twin]) - tierAt(market, twin, there[member]),
      0,
    );
    const needed = this.rule === "over-capacity" ? 1 : set.length;
    return gain > 0 && this.roomFor(set, school, this.classAt(student, position)) >= needed;
  }

  /** The free seats and those of weaker students, but for pins, guarantees and the reserved seats of other groups. */
  private roomFor(set: readonly number[], school: number, held: number): number {
    const { market, rules } = this.problem;
    const roster = this.rosterAt(school);
    const weaker = roster.filter(
      (one) => this.classAt(one, this.positions[one]) > held && !this.isClaimant(one),
    );
    let room = market.capacity[school] - roster.length + weaker.length;
    for (const { school: own, group, seats } of rules?.reserves ?? []) {
      const isInGroup = (one: number): boolean => rules?.groupOf[one] === group;
      if (own !== school || set.every(isInGroup)) continue;
      const admitted = roster.filter(isInGroup).length;
      const stronger = admitted - weaker.filter(isInGroup).length;
      room -= Math.max(0, Math.min(seats, admitted) - stronger);
    }
    return room;
  }

  private rosterAt(school: number): number[] {
    const { market } = this.problem;
    if (this.rosters) return this.rosters[school];
    const rosters = Array.from(market.capacity, (): number[] => []);
    this.positions.forEach((position, student) => {
      rosters[schoolAt(market, student, position)].push(student);
    });
    this.rosters = rosters;
    return rosters[school];
  }
}
