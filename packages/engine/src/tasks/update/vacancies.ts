import { Random } from "../../base/random.js";
import type { Settings } from "../../contract/options.js";
import { refuse } from "../../problem/input-error.js";
import { listLength, NONE, type Positions, tierAt } from "../../problem/market.js";
import { updateProblem } from "../../problem/problems.js";
import type { Reserve } from "../../problem/rules.js";
import { compareClasses, type LineOrder, type Lines, type Waiter } from "./lines.js";
import type { Published } from "./published.js";

/** A free seat, and whose turn it is. */
export interface Offer {
  readonly waiter: Waiter;
  /** Where it is a reserved one. */
  readonly reserve?: Reserve;
}

/**
 * Vacancy chains (Blum, Roth and Rothblum 1997).
 *
 * 1. A free seat goes to the first on the school's waiting list who still prefers it to what they have.
 * 2. The seat that they leave is free in turn.
 *
 * Students only move up, so the work is linear, and without a free seat nobody moves.
 */
export class Vacancies {
  readonly loads: Int32Array;
  /** By student, the last offer that they took. */
  readonly taken = new Map<number, Offer>();
  /** By school, those who are there by their list. */
  readonly members: Set<number>[];
  /** By school, the departments that share seats with it, itself included. */
  private readonly departments: number[][];
  private readonly reserves: Reserve[][];
  private readonly first: Int32Array;

  constructor(
    private readonly published: Published,
    private readonly settings: Settings,
    private readonly order: LineOrder,
    private readonly lines: Lines,
    readonly positions: Positions,
  ) {
    const { market, schools, rules } = published.problem;
    this.loads = published.loadsOf(positions);
    this.first = new Int32Array(schools.length);
    this.members = schools.map(() => new Set());
    positions.forEach((position, student) => {
      if (position < listLength(market, student)) this.members[this.schoolOf(student)].add(student);
    });
    const shared = (rules?.institutions ?? []).map((): number[] => []);
    this.departments = schools.map((_, school) => {
      const departments = shared[rules?.institutionOf[school] ?? NONE] ?? [];
      departments.push(school);
      return departments;
    });
    this.reserves = schools.map(() => []);
    for (const reserve of rules?.reserves ?? []) this.reserves[reserve.school].push(reserve);
  }

  /** Which school starts matters only to students who tie two. */
  passOn(): void {
    const schools = Random.fromSeed(this.settings.seed, "vacancies").permutation(this.lines.length);
    const pending = new Set([...schools].map((school) => this.departments[school]));
    for (const departments of pending) {
      pending.delete(departments);
      for (let offer = this.next(departments); offer; offer = this.next(departments)) {
        const { student, position } = offer.waiter;
        const left = this.departments[this.schoolOf(student)];
        if (left) pending.add(left);
        this.seat(student, position);
        this.taken.set(student, offer);
      }
    }
  }

  seat(student: number, position: number): void {
    this.loads[this.schoolOf(student)]--;
    this.members[this.schoolOf(student)]?.delete(student);
    this.positions[student] = position;
    this.loads[this.schoolOf(student)]++;
    if (position < listLength(this.published.problem.market, student))
      this.members[this.schoolOf(student)].add(student);
  }

  /** The seats that the school's institution has left. */
  sharedRoom(school: number): number {
    const { rules } = this.published.problem;
    const seats = rules?.institutions[rules.institutionOf[school]]?.seats ?? Infinity;
    return this.departments[school].reduce((room, other) => room - this.loads[other], seats);
  }

  /** A school's students in the order in which it took them: first those whom a rule put there. */
  inOrder(school: number): Waiter[] {
    const { order, positions } = this;
    const claim = this.published.problem.rules?.claim;
    const isUnclaimed = ({ student }: Waiter): number => Number(claim?.[student] !== school);
    return [...this.members[school]]
      .map((student) => order.waiter(student, positions[student]))
      .sort(
        (one, other) => isUnclaimed(one) - isUnclaimed(other) || order.compareInDraw(one, other),
      );
  }

  private schoolOf(student: number): number {
    return this.published.schoolAt(student, this.positions[student]);
  }

  /** A seat that departments share goes to a reserve first, and then by number. */
  private next(departments: readonly number[]): Offer | undefined {
    return departments
      .flatMap((school) => this.nextAt(school) ?? [])
      .sort(
        (one, other) =>
          Number(!one.reserve) - Number(!other.reserve) ||
          this.order.compareInDraw(one.waiter, other.waiter),
      )[0];
  }

  private nextAt(school: number): Offer | undefined {
    const { market, rules } = this.published.problem;
    if (this.loads[school] >= market.capacity[school]) return undefined;
    const line = this.lines[school];
    const wants = ({ student, position }: Waiter): boolean =>
      tierAt(market, student, position) < tierAt(market, student, this.positions[student]);
    while (this.first[school] < line.length && !wants(line[this.first[school]]))
      this.first[school]++;
    const hasRoom = this.sharedRoom(school) > 0;
    const firstWho = (fits: (waiter: Waiter) => boolean): Waiter | undefined => {
      for (let place = this.first[school]; place < line.length; place++) {
        const waiter = line[place];
        if (wants(waiter) && fits(waiter) && (hasRoom || this.bringsSeat(waiter.student, school)))
          return waiter;
      }
      return undefined;
    };

    const head = firstWho(() => true);
    if (!head) return undefined;
    const unfilled = this.unfilledReserves(school, head);
    const reserveOf = ({ student }: Waiter): Reserve | undefined =>
      unfilled.find(({ group }) => group === rules?.groupOf[student]);
    const entitled =
      unfilled.length > 0 ? firstWho((one) => reserveOf(one) !== undefined) : undefined;
    const waiter = entitled ?? head;
    const isRival = (other: Waiter): boolean =>
      other !== waiter &&
      (!entitled || reserveOf(other) !== undefined) &&
      compareClasses(waiter, other) === 0 &&
      other.lateRound === waiter.lateRound;
    if (Number.isNaN(waiter.standing.lottery) && firstWho(isRival)) {
      const params = { school: this.published.problem.schools[school].id };
      refuse(updateProblem({ option: "waitingLists", code: "draw-unknown", params }));
    }
    return { waiter, reserve: entitled && reserveOf(entitled) };
  }

  /** In a full institution a student may change department, unless their seat is a reserved or guaranteed one. */
  private bringsSeat(student: number, school: number): boolean {
    const { rules } = this.published.problem;
    const own = this.schoolOf(student);
    if (this.departments[own] !== this.departments[school] || rules?.claim[student] === own)
      return false;
    const reserve = this.reserves[own].find(({ group }) => group === rules?.groupOf[student]);
    return !reserve || this.countOf(reserve, this.members[own]) > reserve.seats;
  }

  /** Under `on-top`, those who won an open seat use no reserved one. */
  private unfilledReserves(school: number, head: Waiter): Reserve[] {
    const unfilledBy = (students: Iterable<number>): Reserve[] =>
      this.reserves[school].filter((reserve) => this.countOf(reserve, students) < reserve.seats);
    const { reserves, method } = this.settings;
    if (this.reserves[school].length === 0 || reserves !== "on-top" || method === "da-mtb")
      return unfilledBy(this.members[school]);
    const { schools, rules } = this.published.problem;
    const { capacity, reserved = {} } = schools[school];
    const open = Object.values(reserved).reduce((left, seats) => left - seats, capacity);
    const claims = rules?.claim.filter((claim) => claim === school).length ?? 0;
    if (open === 0 || claims > open) return unfilledBy(this.members[school]);
    const holders = this.inOrder(school);
    // `head` may win the last open seat from a student who has a reserved one to fall back on.
    const last = holders.at(open - 1);
    const givesWay = ({ student }: Waiter): boolean =>
      rules?.claim[student] !== school &&
      this.reserves[school].some(({ group }) => group === rules?.groupOf[student]);
    if (!last || (givesWay(last) && this.order.compareInDraw(head, last) < 0))
      return unfilledBy(this.members[school]);
    return unfilledBy(holders.slice(open).map(({ student }) => student));
  }

  private countOf({ group }: Reserve, students: Iterable<number>): number {
    const groupOf = this.published.problem.rules?.groupOf;
    return [...students].filter((student) => groupOf?.[student] === group).length;
  }
}
