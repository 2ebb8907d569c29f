import { Random } from "../../base/random.js";
import { refuse } from "../../model/input-error.js";
import { listLength, type Positions, tierAt } from "../../model/market.js";
import { type Choose, chooserOf, departmentsWith } from "../../model/pools.js";
import { updateProblem } from "../../model/problems.js";
import type { Reserve } from "../../model/rules/compiled.js";
import type { Settings } from "../../solve/contract/options.js";
import type { Lines, Move, Waiter } from "./lines.js";
import type { Published } from "./published.js";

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
  private readonly departments: (readonly number[])[];
  private readonly reserves: Reserve[][];
  private readonly waiting: readonly Waiter[][];
  /** By school, how many at the head of its line no longer wait. */
  private readonly first: Int32Array;
  private readonly choose: Record<"first" | "on-top", Choose> | undefined;

  constructor(
    private readonly published: Published,
    private readonly settings: Settings,
    private readonly lines: Lines,
    readonly positions: Positions,
  ) {
    const { problem } = published;
    const { market, schools, rules } = problem;
    this.waiting = lines.lineUp(positions);
    this.loads = published.loadsOf(positions);
    this.first = new Int32Array(schools.length);
    this.members = schools.map(() => new Set());
    positions.forEach((position, student) => {
      if (position < listLength(market, student)) this.members[this.schoolOf(student)].add(student);
    });
    this.departments = schools.map((_, school) => departmentsWith(problem, school));
    this.reserves = schools.map(() => []);
    for (const reserve of rules?.reserves ?? []) this.reserves[reserve.school].push(reserve);
    const chooser = (reserves: "first" | "on-top"): Choose =>
      chooserOf(problem, { reserves, unshared: true });
    if (rules?.reserves.length)
      this.choose = { first: chooser("first"), "on-top": chooser("on-top") };
  }

  /** Which school starts matters only to students who tie two. */
  passOn(): void {
    const schools = Random.fromSeed(this.settings.seed, "vacancies").permutation(
      this.waiting.length,
    );
    const pending = new Set([...schools].map((school) => this.departments[school]));
    const passing = new Set<readonly number[]>();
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
    const { lines, positions } = this;
    const claim = this.published.problem.rules?.claim;
    const isUnclaimed = ({ student }: Waiter): number => Number(claim?.[student] !== school);
    return [...this.members[school]]
      .map((student) => lines.waiter(student, positions[student]))
      .sort(
        (one, other) => isUnclaimed(one) - isUnclaimed(other) || lines.inDraw.compare(one, other),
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
          this.lines.inDraw.compare(one.waiter, other.waiter),
      )[0];
  }

  private nextAt(school: number): Offer | undefined {
    const { market, rules } = this.published.problem;
    if (this.loads[school] >= market.capacity[school]) return undefined;
    const line = this.waiting[school];
    const wants = ({ student, position }: Waiter): boolean =>
      tierAt(market, student, position) < tierAt(market, student, this.positions[student]);
    while (this.first[school] < line.length && !wants(line[this.first[school]]))
      this.first[school]++;
    const { lines } = this;
    const free = market.capacity[school] - this.loads[school];
    const shared = this.sharedRoom(school);
    const firstWho = (fits: (offer: Offer) => boolean): Offer | undefined => {
      let passesTwins = false;
      for (let place = this.first[school]; place < line.length; place++) {
        const waiter = line[place];
        const moves = wants(waiter) && lines.movesTo(waiter.student, school, this.positions);
        if (!moves) continue;
        const offer: Offer = { waiter, moves, passesTwins };
        if (!fits(offer)) continue;
        const brought = shared < moves.length ? this.seatsBrought(moves, school) : 0;
        const room = Math.min(free, Math.max(0, shared) + brought);
        if (room >= lines.seatsNeeded(moves)) return offer;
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
            lines.seatsNeeded(moves) && left >= lines.seatsNeeded(moves),
      )?.reserve;
    const entitled =
      unfilled.length > 0 ? firstWho((one) => reserveOf(one) !== undefined) : undefined;
    const offer = entitled ?? head;
    const { waiter } = offer;
    // Where the numbers are not known, nothing tells equals apart.
    const isRival = (other: Offer): boolean =>
      !lines.setOf(waiter.student).includes(other.waiter.student) &&
      (!entitled || reserveOf(other) !== undefined) &&
      ["tie", "student"].includes(lines.inDraw.decidedBy(waiter, other.waiter) ?? "");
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
      const isOfGroup = (other: number): boolean => rules?.groupOf[other] === reserve?.group;
      return !reserve || [...this.members[own]].filter(isOfGroup).length - before > reserve.seats;
    }).length;
  }

  /** The reserved seats that the school would leave free if it chose among its own students. */
  private unfilledReserves(school: number, head: Waiter): Unfilled[] {
    if (!this.choose || this.reserves[school].length === 0) return [];
    const holders = this.onTop(school, head);
    const chosen = holders
      ? this.choose["on-top"](holders)
      : this.choose.first([...this.members[school]].map((student) => ({ student, school })));
    return this.reserves[school]
      .map((reserve) => ({
        reserve,
        left: reserve.seats - chosen.filter(({ group }) => group === reserve.group).length,
      }))
      .filter(({ left }) => left > 0);
  }

  /**
   * The school's students in order, if those who won an open seat use no reserved one. That waits until the open
   * seats are settled: `head` may get a free one, or win the last from a student with a reserved seat to fall back on.
   */
  private onTop(school: number, head: Waiter): Waiter[] | undefined {
    const { rules } = this.published.problem;
    const { reserves, method } = this.settings;
    if (!rules || reserves !== "on-top" || method === "da-mtb") return undefined;
    const holders = this.inOrder(school);
    const last = holders.at(rules.unreserved[school] - 1);
    const givesWay = (holder: Waiter): boolean =>
      rules.claim[holder.student] !== school &&
      this.reserves[school].some(({ group }) => group === rules.groupOf[holder.student]) &&
      this.lines.inDraw.compare(head, holder) < 0;
    return last && !givesWay(last) ? holders : undefined;
  }
}
