// Priority and reserved seats in the integer program. It follows the audit's definitions, so its optimum is the true one.
import { NONE, positionOf, tierAt } from "../../../model/market.js";
import type { Reserve } from "../../../model/rules/compiled.js";
import type { Objective, Priority } from "../../objective/objective.js";
import type { Kind, Placing } from "./kinds.js";
import type { ProgramBuilder, Term } from "./program.js";
import type { Follower } from "./school-rows.js";
import { Switches, scaled, sumOf } from "./switches.js";

/** A kind that lists a school. */
interface Applicant {
  readonly kind: Kind;
  readonly own: number;
  /** Count its parties there. */
  readonly here: readonly Term[];
  /** Its placings that it likes less, each with the members who would gain. */
  readonly below: readonly { readonly column: number; readonly gaining: readonly number[] }[];
}

/** Adds the rows, and gives their columns. `openColumn` is by school that may close. */
export function priorityRows(
  objective: Objective,
  builder: ProgramBuilder,
  placings: readonly Placing[],
  openColumn: ReadonlyMap<number, number>,
): Follower[] {
  const { market, limits } = objective;
  const switches = new Switches(builder);
  const inInstitution = Array.from(limits?.institutionSeats ?? [], (): Term[][] => []);
  applicantsBySchool(objective, placings).forEach((applicants, school) => {
    const rows = new SchoolPriority(objective, switches, school, applicants);
    rows.keepClasses();
    const taken = [...rows.admitted(() => true), ...rows.owedSeats(openColumn.get(school))];
    if (rows.reserves.length > 0) builder.addRow(-Infinity, market.capacity[school], taken);
    inInstitution[limits?.institutionOf[school] ?? NONE]?.push(taken);
  });
  if (objective.priority?.reserves.length) {
    limits?.institutionSeats.forEach((seats, institution) => {
      builder.addRow(-Infinity, seats, inInstitution[institution].flat());
    });
  }
  return switches.followers;
}

function applicantsBySchool(objective: Objective, placings: readonly Placing[]): Applicant[][] {
  const { market, nowhere } = objective;
  const { classOf } = objective.priority as Priority;
  const ofKind = new Map<Kind, Placing[]>();
  for (const placing of placings)
    for (const kind of placing.kinds) ofKind.set(kind, [...(ofKind.get(kind) ?? []), placing]);
  const bySchool = Array.from({ length: nowhere }, (): Applicant[] => []);
  for (const [kind, own] of ofKind) {
    const [party] = kind.parties;
    const tiersAt = (school: number): number[] =>
      party.map((member) => tierAt(market, member, positionOf(market, member, school)));
    const tiers = own.map(({ school }) => tiersAt(school));
    for (const school of kind.schools) {
      const there = tiersAt(school);
      const below = own.flatMap(({ column }, placing) => {
        const gains = there.map((tier, member) => tiers[placing][member] - tier);
        const gaining = party.filter((_, member) => gains[member] > 0);
        return gains.reduce((sum, gain) => sum + gain) > 0 ? [{ column, gaining }] : [];
      });
      bySchool[school]?.push({
        kind,
        own: classOf[market.listStart[party[0]] + positionOf(market, party[0], school)],
        here: own.filter((one) => one.school === school).map(({ column }) => [column, 1]),
        below,
      });
    }
  }
  return bySchool;
}

/** Chooses students by their class and their reserve there. */
type Who = (own: number, reserve: Reserve | undefined) => boolean;

class SchoolPriority {
  readonly reserves: readonly Reserve[];
  private readonly priority: Priority;
  private readonly capacity: number;
  private readonly blocked = new Map<string, number>();

  constructor(
    { market, priority }: Objective,
    private readonly switches: Switches,
    school: number,
    private readonly applicants: readonly Applicant[],
  ) {
    this.priority = priority as Priority;
    this.reserves = this.priority.reserves.filter((reserve) => reserve.school === school);
    this.capacity = market.capacity[school];
  }

  /** Whoever is turned away finds no weaker class on a seat that is open to them. */
  keepClasses(): void {
    const reached = this.classesReached();
    for (const applicant of this.applicants) {
      const { kind, own, below } = applicant;
      const [party] = kind.parties;
      for (const reserve of new Set([undefined, ...party.map((one) => this.reserveOf(one))])) {
        const tookWeaker = reached.get(reserve)?.[own + 1];
        const wanting = below.filter(({ gaining }) =>
          gaining.some((one) => !reserve || this.reserveOf(one) === reserve),
        );
        if (tookWeaker === undefined || wanting.length === 0) continue;
        const count = kind.parties.length;
        const excuse: Term[] = party.length > 1 ? [[this.hasNoRoomFor(applicant), -count]] : [];
        const terms = wanting.map(({ column }): Term => [column, 1]);
        this.switches.builder.addRow(-Infinity, count, [...terms, [tookWeaker, count], ...excuse]);
      }
    }
  }

  /** The reserved seats that must stay empty, since a single student of the group is turned away. */
  owedSeats(open: number | undefined): Term[] {
    return this.reserves.map((reserve) => {
      const { seats } = reserve;
      const turnsAway = this.switches.onAbove(
        this.applicants
          .filter(
            ({ kind: { parties } }) =>
              parties[0].length === 1 && this.reserveOf(parties[0][0]) === reserve,
          )
          .map(({ kind, below }) => ({
            terms: below.map(({ column }) => [column, 1]),
            most: kind.parties.length,
          })),
      );
      const isOwed = open === undefined ? turnsAway : this.switches.onWithBoth(turnsAway, open);
      const filled = this.admitted((_, own) => own === reserve);
      return [this.switches.atLeast([[isOwed, seats], ...scaled(filled, -1)], seats), 1];
    });
  }

  admitted(who: Who, among: readonly Applicant[] = this.applicants): Term[] {
    return among.flatMap(({ kind, own, here }) => {
      const { length } = kind.parties[0].filter((member) => who(own, this.reserveOf(member)));
      return length > 0 ? scaled(here, length) : [];
    });
  }

  /** By reserve, or none for the open seats, and then by class: a switch that is on if that class or a weaker one is there. */
  private classesReached(): Map<Reserve | undefined, number[]> {
    const { switches, reserves, capacity, priority } = this;
    const byClass: Applicant[][] = [];
    for (const applicant of this.applicants) {
      byClass[applicant.own] ??= [];
      byClass[applicant.own].push(applicant);
    }
    const reached = new Map([...reserves, undefined].map((reserve) => [reserve, [] as number[]]));
    const beyond = ({ seats }: Reserve, who: Who): number =>
      switches.onAbove([{ terms: this.admitted(who), least: seats, most: capacity }]);
    const overflows = priority.onTop
      ? []
      : reserves.map((one) => beyond(one, (_, own) => own === one));
    for (let weakest = byClass.length - 1; weakest > 0; weakest--) {
      for (const [reserve, byWeakest] of reached) {
        // Filled first, the reserved seats hold a group's strongest, and otherwise its weakest.
        const inOpenSeats = (reserve ? [] : reserves).map((one, index) =>
          priority.onTop
            ? beyond(one, (own, ofMember) => ofMember === one && own >= weakest)
            : switches.onWithBoth(overflows[index], reached.get(one)?.[weakest] as number),
        );
        const implying = [...inOpenSeats, ...byWeakest.slice(weakest + 1, weakest + 2)];
        const ofClass = (byClass[weakest] ?? []).filter(({ kind }) =>
          kind.parties[0].some((member) => this.reserveOf(member) === reserve),
        );
        byWeakest[weakest] = switches.onAbove([
          ...implying.map((column) => ({ terms: [[column, 1] as const], most: 1 })),
          ...ofClass.map(({ kind, here }) => ({ terms: here, most: kind.parties.length })),
        ]);
      }
    }
    return reached;
  }

  /** A switch that can be on only if the free seats and those of weaker students are too few for a set of twins. */
  private hasNoRoomFor({ kind, own: held }: Applicant): number {
    const [party] = kind.parties;
    const ofOthers = this.reserves.filter((one) =>
      party.some((twin) => this.reserveOf(twin) !== one),
    );
    const key = `${held} ${party.length} ${ofOthers.map(({ group }) => group)}`;
    const known = this.blocked.get(key);
    if (known !== undefined) return known;
    const { switches, capacity } = this;
    const staying = this.admitted((own) => own <= held);
    for (const reserve of ofOthers) {
      const [stronger, weaker] = [true, false].map((isStronger) =>
        this.admitted((own, ofMember) => ofMember === reserve && own <= held === isStronger),
      );
      const { seats } = reserve;
      const isFilled = switches.onAbove([{ terms: stronger, least: seats, most: capacity }]);
      const kept = switches.follow(seats, (values) =>
        Math.max(0, Math.min(sumOf(weaker, values), seats - sumOf(stronger, values))),
      );
      switches.builder.addRow(-Infinity, 0, [[kept, 1], ...scaled(weaker, -1)]);
      switches.builder.addRow(-Infinity, seats, [
        [kept, 1],
        [isFilled, seats],
      ]);
      switches.builder.addRow(-Infinity, seats, [[kept, 1], ...stronger, [isFilled, -capacity]]);
      staying.push([kept, 1]);
    }
    const needed = capacity - party.length + 1;
    const column = switches.follow(1, (values) => Number(sumOf(staying, values) >= needed));
    switches.builder.addRow(0, Infinity, [...staying, [column, -needed]]);
    this.blocked.set(key, column);
    return column;
  }

  private reserveOf(student: number): Reserve | undefined {
    return this.reserves.find(({ group }) => group === this.priority.groupOf[student]);
  }
}
