import { Random } from "../../base/random.js";
import { refuse } from "../../model/input-error.js";
import { listLength, NONE, type Positions, tierAt } from "../../model/market.js";
import { updateProblem } from "../../model/problems.js";
import type { Reserve } from "../../model/rules.js";
import type { Settings } from "../../solve/contract/options.js";
import { compareClasses, type LineOrder, type Lines, type Waiter } from "./lines.js";
import type { Published } from "./published.js";
import type { Move } from "./twin-sets.js";

/** A free seat, and whose turn it is. */
export interface Offer {
  readonly waiter: Waiter;
  /** Of the waiter, and of their twins. */
  readonly moves: readonly Move[];
  /** Whether twins stand before them in line, for whom there are too few seats. */
  readonly passesTwins: boolean;
  /** Where it is a reserved one. */
  readonly reserve?: Reserve;
}

interface Unfilled {
  readonly reserve: Reserve;
  readonly left: number;
}

/**
 * Vacancy chains (Blum, Roth and Rothblum 1997).
 *
 * 1. A free seat goes to the first on the school's waiting list who still prefers it to what they have.
 * 2. The seat that they leave is free in turn.
 * 3. Twins need seats for all. They are passed, and keep their turn, only once no other seat can come free.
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
    const passing = new Set<number[]>();
    while (pending.size + passing.size > 0) {
      let mayPass = pending.size === 0;
      const [departments] = mayPass ? passing : pending;
      pending.delete(departments);
      passing.delete(departments);
      let offer = this.next(departments);
      for (; offer && (mayPass || !offer.passesTwins); offer = this.next(departments)) {
        mayPass = false;
        for (const move of offer.moves) {
          const left = this.departments[this.schoolOf(move[0])];
          if (left) pending.add(left);
          this.seat(move);
          this.taken.set(move[0], offer);
        }
      }
      if (offer) passing.add(departments);
    }
  }

  seat([student, position]: Move): void {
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

  schoolOf(student: number): number {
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
    const { twins } = this.order;
    const free = market.capacity[school] - this.loads[school];
    const shared = this.sharedRoom(school);
    const firstWho = (fits: (offer: Offer) => boolean): Offer | undefined => {
      let passesTwins = false;
      for (let place = this.first[school]; place < line.length; place++) {
        const waiter = line[place];
        const moves = wants(waiter) && twins.movesTo(waiter.student, school, this.positions);
        if (!moves) continue;
        const offer: Offer = { waiter, moves, passesTwins };
        if (!fits(offer)) continue;
        const brought = shared < moves.length ? this.seatsBrought(moves, school) : 0;
        const room = Math.min(free, Math.max(0, shared) + brought);
        if (room >= twins.seatsNeeded(moves)) return offer;
        passesTwins ||= room > 0;
      }
      return undefined;
    };

    const head = firstWho(() => true);
    if (!head) return undefined;
    const unfilled = this.unfilledReserves(school, head.waiter);
    const reserveOf = ({ moves }: Offer): Reserve | undefined =>
      unfilled.find(
        ({ reserve, left }) =>
          moves.filter(([student]) => rules?.groupOf[student] === reserve.group).length >=
            twins.seatsNeeded(moves) && left >= twins.seatsNeeded(moves),
      )?.reserve;
    const entitled =
      unfilled.length > 0 ? firstWho((one) => reserveOf(one) !== undefined) : undefined;
    const offer = entitled ?? head;
    const { waiter } = offer;
    const isRival = (other: Offer): boolean =>
      !twins.setOf(waiter.student).includes(other.waiter.student) &&
      (!entitled || reserveOf(other) !== undefined) &&
      compareClasses(waiter, other.waiter) === 0 &&
      other.waiter.lateRound === waiter.lateRound;
    if (Number.isNaN(waiter.standing.lottery) && firstWho(isRival)) {
      const params = { school: this.published.problem.schools[school].id };
      refuse(updateProblem({ option: "waitingLists", code: "draw-unknown", params }));
    }
    return { ...offer, reserve: entitled && reserveOf(entitled) };
  }

  /** In a full institution a student may change department, unless their seat is a reserved or guaranteed one. */
  private seatsBrought(moves: readonly Move[], school: number): number {
    const { rules } = this.published.problem;
    return moves.filter(([student], before) => {
      const own = this.schoolOf(student);
      if (this.departments[own] !== this.departments[school] || rules?.claim[student] === own)
        return false;
      const reserve = this.reserves[own].find(({ group }) => group === rules?.groupOf[student]);
      return !reserve || this.countOf(reserve, this.members[own]) - before > reserve.seats;
    }).length;
  }

  /** Under `on-top`, those who won an open seat use no reserved one. */
  private unfilledReserves(school: number, head: Waiter): Unfilled[] {
    const unfilledBy = (students: Iterable<number>): Unfilled[] =>
      this.reserves[school]
        .map((reserve) => ({ reserve, left: reserve.seats - this.countOf(reserve, students) }))
        .filter(({ left }) => left > 0);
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
