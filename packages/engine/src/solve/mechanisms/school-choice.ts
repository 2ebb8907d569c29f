// Whom a school, or all departments of an institution, would take from some applicants.

import { NONE } from "../../model/market.js";
import { priorityAt } from "../../model/problem.js";
import { type Rules, reserveByEntry } from "../../model/rules.js";
import type { Run } from "../contract/method.js";
import type { Ranking } from "./ranking.js";

/** The ground on which a school takes an application. A lower one goes first. */
export const Ground = { claim: 0, openFirst: 1, reserved: 2, open: 3 } as const;

/** Applications are those of a ranking, so at one school the lower is the better. */
export class SchoolChoice {
  /** By application, as its school last found it. */
  readonly ground: Uint8Array;
  /** By application, the reserve that it may use, or `NONE`. */
  readonly reserveOf: Int32Array;
  /** By school, the open seats that are filled before the reserved ones. */
  private readonly openFirst: Int32Array;
  private readonly rules: Rules;

  constructor(
    private readonly run: Run,
    private readonly ranking: Ranking,
    /** Breaks ties in priority between the departments of an institution. */
    private readonly turnOf: (application: number) => number,
  ) {
    const { market } = run.problem;
    const rules = run.problem.rules as Rules;
    this.rules = rules;
    this.ground = new Uint8Array(ranking.applicant.length);
    this.reserveOf = new Int32Array(ranking.applicant.length);
    reserveByEntry(market, rules.reserves, rules.groupOf).forEach((reserve, entry) => {
      this.reserveOf[ranking.applicationOf[entry]] = reserve;
    });
    this.openFirst = new Int32Array(market.capacity.length);
    if (run.settings.reserves !== "on-top") return;

    // By what the schools say, since a number that depended on the lists could be steered by one.
    run.problem.schools.forEach(({ capacity, reserved = {} }, school) => {
      const open = Object.values(reserved).reduce((left, seats) => left - seats, capacity);
      this.openFirst[school] = Math.min(open, market.capacity[school]);
    });
    // Where pins and guarantees may need more than the open seats, some use their group's reserved ones.
    const claims = new Int32Array(market.capacity.length);
    for (const school of rules.claim) if (school !== NONE) claims[school]++;
    this.openFirst = this.openFirst.map((seats, school) => (claims[school] > seats ? 0 : seats));
  }

  /**
   * 1. Pinned and guaranteed students, and under `on-top` the best for the open seats.
   * 2. The best of each group for its reserved seats.
   * 3. The best of the others, for all seats that are left.
   */
  atSchool(school: number, applications: number[]): number[] {
    const { ground } = this;
    const takesReserve = this.reserveCounter();
    applications.sort((one, other) => one - other);
    applications.forEach((application, place) => {
      const isOpenFirst = place < this.openFirst[school];
      const isReserved = !isOpenFirst && takesReserve(application);
      if (this.rules.claim[this.ranking.applicant[application]] === school)
        ground[application] = Ground.claim;
      else if (isOpenFirst) ground[application] = Ground.openFirst;
      else ground[application] = isReserved ? Ground.reserved : Ground.open;
    });
    const seats = this.run.problem.market.capacity[school];
    if (applications.length <= seats) return applications;
    return applications
      .toSorted((one, other) => ground[one] - ground[other])
      .slice(0, seats)
      .sort((one, other) => one - other);
  }

  /**
   * What the departments chose, in the order in which their institution keeps it: claims, as many of each group
   * as have seats reserved, and then the others. `unreserved` counts those last.
   */
  inInstitution(chosen: readonly number[]): { order: number[]; unreserved: number } {
    const { problem } = this.run;
    const { applicant, position } = this.ranking;
    const takesReserve = this.reserveCounter();
    const entries = chosen.map((application) => {
      const ground = takesReserve(application) ? Ground.reserved : Ground.open;
      return {
        application,
        ground: this.ground[application] === Ground.claim ? Ground.claim : ground,
        held: priorityAt(problem, applicant[application], position[application]),
        turn: this.turnOf(application),
      };
    });
    entries.sort(
      (one, other) =>
        one.ground - other.ground ||
        (one.held === other.held ? one.turn - other.turn : one.held - other.held),
    );
    return {
      order: entries.map(({ application }) => application),
      unreserved: entries.filter(({ ground }) => ground === Ground.open).length,
    };
  }

  /** Says of each application in turn whether a seat of its reserve is left, and gives it that. */
  private reserveCounter(): (application: number) => boolean {
    const taken = new Map<number, number>();
    return (application) => {
      const reserve = this.reserveOf[application];
      if (reserve === NONE) return false;
      const before = taken.get(reserve) ?? 0;
      taken.set(reserve, before + 1);
      return before < this.rules.reserves[reserve].seats;
    };
  }
}
