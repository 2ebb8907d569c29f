import type { Guarantee } from "../../contract/lottery.js";
import type { Settings } from "../../contract/options.js";
import { extraSeatsAt } from "../../mechanisms/extra-seats.js";
import { completeLists } from "../../objective/complete-lists.js";
import { listLength, schoolAt } from "../../problem/market.js";
import type { Runner } from "../../runner/runner.js";
import type { LaterDraw } from "./numbers.js";
import type { Published } from "./published.js";
import type { Vacancies } from "./vacancies.js";

/** Amsterdam's guarantee, again: the unplaced with a complete list take the extra seats that are left. */
export class ExtraSeats {
  readonly given = new Set<number>();
  private readonly entitled: number[];

  constructor(
    { warn }: Runner,
    private readonly published: Published,
    private readonly settings: Settings,
    draw: LaterDraw,
    private readonly vacancies: Vacancies,
  ) {
    const complete = completeLists({ problem: published.problem, settings, warn });
    const numberOf = (student: number): number => draw.numberAt(student, 0);
    this.entitled = [...complete.keys()]
      .filter((student) => complete[student] && this.isUnplaced(student))
      .sort((one, other) => numberOf(one) - numberOf(other) || draw.tieOf(one) - draw.tieOf(other));
  }

  give(): void {
    const { published, vacancies } = this;
    const { market } = published.problem;
    const hasSeat = (school: number): boolean => {
      const seats = market.capacity[school];
      return vacancies.loads[school] < seats + extraSeatsAt(seats, this.settings.extraSeats);
    };
    for (let before = -1; this.given.size > before; ) {
      before = this.given.size;
      for (const student of this.entitled) {
        if (published.keeps(student) || !this.isUnplaced(student)) continue;
        let position = 0;
        while (!hasSeat(schoolAt(market, student, position))) position++;
        if (position === listLength(market, student)) continue;
        vacancies.seat(student, position);
        this.given.add(student);
        // They may leave a seat off their list.
        if (published.held.has(student)) vacancies.passOn();
      }
    }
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
