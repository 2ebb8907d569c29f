import type { School } from "../../model/input.js";
import { admitsLevel } from "../../model/levels.js";
import { listLength, schoolAt } from "../../model/market.js";
import type { Problem } from "../../model/problem.js";
import type { Tactic } from "./tactic-names.js";

/** What a student hands in, in place of the truth. */
export type Ploy = { readonly list: readonly number[] } | { readonly stranger: number };

/** A school with fewer first choices per seat than this tends to have seats left in later rounds. */
const SAFE_DEMAND = 0.7;

/** What students do with their lists when they know last year's demand, taken to be this year's. */
export class Tactician {
  /** By school, seats per first choice, at most 1. */
  private readonly odds: number[];
  private readonly safe: boolean[];
  private readonly hardestFirst: number[];
  /** By first choice, length and level. */
  private readonly padded = new Map<string, number[]>();

  constructor(private readonly problem: Problem) {
    const { market } = problem;
    const demand = new Array<number>(market.schoolCount + 1).fill(0);
    for (let student = 0; student < market.studentCount; student++)
      demand[schoolAt(market, student, 0)]++;
    const seatsPerChoice = demand.map((count, school) => market.capacity[school] / (count || 0.5));
    this.odds = seatsPerChoice.map((seats) => Math.min(1, seats));
    this.safe = seatsPerChoice.map((seats) => seats * SAFE_DEMAND >= 1);
    this.hardestFirst = problem.schools
      .map((_, school) => school)
      .sort((first, second) => seatsPerChoice[first] - seatsPerChoice[second]);
  }

  /** By student, what the tactic gives. Only those with an oversubscribed first choice use one. */
  ploys(tactic: Tactic): Map<number, Ploy> {
    return tactic === "befriend" ? this.strangers() : this.lists(tactic);
  }

  /** Pairs up those without a twin or friend, so that nobody is named twice. */
  private strangers(): Map<number, Ploy> {
    const { market, students } = this.problem;
    const ploys = new Map<number, Ploy>();
    const waiting = new Map<number, number>();
    students.forEach(({ twins, friends, choices }, student) => {
      const school = schoolAt(market, student, 0);
      if (twins || friends || choices.length === 0 || this.odds[school] === 1) return;
      const stranger = waiting.get(school);
      if (stranger === undefined) waiting.set(school, student);
      else {
        ploys.set(student, { stranger });
        waiting.delete(school);
      }
    });
    return ploys;
  }

  private lists(tactic: Exclude<Tactic, "befriend">): Map<number, Ploy> {
    const { market, students } = this.problem;
    const lists = new Map<number, Ploy>();
    for (let student = 0; student < market.studentCount; student++) {
      const length = listLength(market, student);
      // A twin's list must keep a choice in common with the other's.
      if (length < 2 || this.odds[schoolAt(market, student, 0)] === 1 || students[student].twins)
        continue;
      const honest: number[] = [];
      for (let position = 0; position < length; position++)
        honest.push(schoolAt(market, student, position));
      const list =
        tactic === "shorten"
          ? [honest[0]]
          : tactic === "pad"
            ? this.pad(student, honest)
            : this.skip(honest);
      if (list.length !== length || list.some((school, position) => school !== honest[position]))
        lists.set(student, { list });
    }
    return lists;
  }

  /** As many different schools as the true list has, so that a complete list stays complete. */
  private pad(student: number, honest: readonly number[]): number[] {
    const { schools, students } = this.problem;
    const institutionOf = (school: number): School["institution"] | number =>
      schools[school].institution || school;
    const wanted = new Set(honest.map(institutionOf)).size;
    const { level } = students[student];
    const key = JSON.stringify([honest[0], wanted, level]);
    const known = this.padded.get(key);
    if (known) return known;
    const list = [honest[0]];
    this.padded.set(key, list);
    const listed = new Set([institutionOf(honest[0])]);
    for (const school of this.hardestFirst) {
      if (listed.size === wanted) break;
      if (listed.has(institutionOf(school)) || !admitsLevel(schools[school], level)) continue;
      list.push(school);
      listed.add(institutionOf(school));
    }
    return list;
  }

  /** Starts at the school where odds times gain over the first safe school is highest. */
  private skip(honest: readonly number[]): number[] {
    const safeAt = honest.findIndex((school) => this.safe[school]);
    const fallback = safeAt < 0 ? honest.length : safeAt;
    const worth = (position: number): number => this.odds[honest[position]] * (fallback - position);
    let best = 0;
    for (let position = 1; position < fallback; position++)
      if (worth(position) > worth(best)) best = position;
    return honest.slice(best);
  }
}
