import { listLength, schoolAt } from "../../model/market.js";
import type { Guarantee } from "../../solve/contract/lottery.js";
import type { Settings } from "../../solve/contract/options.js";
import { extraSeatsAt } from "../../solve/mechanisms/extra-seats.js";
import { completeLists } from "../../solve/objective/complete-lists.js";
import type { Runner } from "../../solve/runner/runner.js";
import type { LaterDraw } from "./numbers.js";
import type { Published } from "./published.js";
import type { Move, TwinSets } from "./twin-sets.js";
import type { Vacancies } from "./vacancies.js";

/** Amsterdam's guarantee, again: the unplaced with a complete list take the extra seats that are left. */
export class ExtraSeats {
  readonly given = new Set<number>();
  private readonly entitled: number[];
  /** Unplaced without a complete list. */
  private readonly incomplete: number;

  constructor(
    { warn }: Runner,
    private readonly published: Published,
    private readonly settings: Settings,
    draw: LaterDraw,
    private readonly vacancies: Vacancies,
    private readonly twins: TwinSets,
  ) {
    const complete = completeLists({ problem: published.problem, settings, warn });
    const numberOf = (student: number): number => draw.numberAt(student, 0);
    this.entitled = [...complete.keys()]
      .filter(
        (student) => twins.setOf(student).some((one) => complete[one]) && this.isUnplaced(student),
      )
      .sort((one, other) => numberOf(one) - numberOf(other) || draw.tieOf(one) - draw.tieOf(other));
    const unplaced = [...complete.keys()].filter((student) => this.isUnplaced(student));
    this.incomplete = unplaced.length - this.entitled.length;
  }

  give(): void {
    const { published, vacancies } = this;
    for (let before = -1; this.given.size > before; ) {
      before = this.given.size;
      for (const student of this.entitled) {
        if (published.keeps(student) || !this.isUnplaced(student)) continue;
        const moves = this.bestMoves(student);
        // They may leave a seat off their list, or a twin may leave theirs.
        const freesSeat = moves.some(([one]) => published.held.has(one) || !this.isUnplaced(one));
        for (const move of moves) {
          vacancies.seat(move);
          this.given.add(move[0]);
        }
        if (freesSeat) vacancies.passOn();
      }
    }
  }

  private bestMoves(student: number): readonly Move[] {
    const { vacancies, twins } = this;
    const { market } = this.published.problem;
    for (let position = 0; position < listLength(market, student); position++) {
      const school = schoolAt(market, student, position);
      const seats = market.capacity[school];
      const free = seats + extraSeatsAt(seats, this.settings.extraSeats) - vacancies.loads[school];
      const moves = free > 0 && twins.movesTo(student, school, vacancies.positions);
      if (moves && free >= twins.seatsNeeded(moves)) return moves;
    }
    return [];
  }

  summary(rest?: ReadonlyMap<number, number>): Guarantee {
    const { market, schools, students } = this.published.problem;
    const extraSeats = schools
      .map(({ id }, school) => ({
        school: id,
        seats: this.vacancies.loads[school] - market.capacity[school],
      }))
      .filter(({ seats }) => seats > 0);
    const unplaced = students.filter((_, student) => this.isUnplaced(student)).length;
    return {
      unplacedBefore: extraSeats.reduce((sum, { seats }) => sum + seats, unplaced),
      ...(this.incomplete > 0 && { incomplete: this.incomplete }),
      extraSeats,
      byHand: this.entitled
        .filter((student) => this.isUnplaced(student) && !rest?.has(student))
        .filter((student) => !students[student].keep || this.published.isLate(student))
        .map((student) => students[student].id),
    };
  }

  private isUnplaced(student: number): boolean {
    return this.vacancies.positions[student] === listLength(this.published.problem.market, student);
  }
}
