import { listLength, schoolAt } from "../../model/market.js";
import type { Guarantee } from "../../solve/contract/lottery.js";
import type { Settings } from "../../solve/contract/options.js";
import { extraSeatsAt } from "../../solve/mechanisms/extra-seats.js";
import type { Lines, Move } from "./lines.js";
import type { Published } from "./published.js";
import type { Vacancies } from "./vacancies.js";

export interface ExtraSeats {
  /** The students who got one. */
  readonly given: ReadonlySet<number>;
  /** `rest` has the seats off their list that students have in the end. */
  summary(rest?: ReadonlyMap<number, number>): Guarantee;
}

/** Amsterdam's guarantee, again: the unplaced with a `complete` list take the extra seats that are left. */
export function giveExtraSeats(
  published: Published,
  settings: Settings,
  complete: readonly boolean[],
  lines: Lines,
  vacancies: Vacancies,
): ExtraSeats {
  const { market, schools, students } = published.problem;
  const { positions, loads } = vacancies;
  const isUnplaced = (student: number): boolean =>
    positions[student] === listLength(market, student);
  const numberOf = (student: number): number => lines.draw.numberAt(student, 0);
  const unplaced = [...students.keys()].filter(isUnplaced);
  const entitled = unplaced
    .filter((student) => lines.setOf(student).some((one) => complete[one]))
    .sort((one, other) => numberOf(one) - numberOf(other) || lines.tieOf(one) - lines.tieOf(other));
  const bestMoves = (student: number): readonly Move[] => {
    for (let position = 0; position < listLength(market, student); position++) {
      const school = schoolAt(market, student, position);
      const seats = market.capacity[school];
      const free = seats + extraSeatsAt(seats, settings.extraSeats) - loads[school];
      const moves = free > 0 && lines.movesTo(student, school, positions);
      if (moves && free >= lines.seatsNeeded(moves)) return moves;
    }
    return [];
  };

  const given = new Set<number>();
  for (let before = -1; given.size > before; ) {
    before = given.size;
    for (const student of entitled) {
      if (published.keeps(student) || !isUnplaced(student)) continue;
      const moves = bestMoves(student);
      // They may leave a seat off their list, or a twin may leave theirs.
      const freesSeat = moves.some(([one]) => published.held.has(one) || !isUnplaced(one));
      for (const move of moves) {
        vacancies.seat(move);
        given.add(move[0]);
      }
      if (freesSeat) vacancies.passOn();
    }
  }

  const incomplete = unplaced.length - entitled.length;
  const extraSeats = schools
    .map(({ id }, school) => ({ school: id, seats: loads[school] - market.capacity[school] }))
    .filter(({ seats }) => seats > 0);
  const summary: ExtraSeats["summary"] = (rest) => ({
    unplacedBefore: extraSeats.reduce(
      (sum, { seats }) => sum + seats,
      unplaced.filter(isUnplaced).length,
    ),
    ...(incomplete > 0 && { incomplete }),
    extraSeats,
    byHand: entitled
      .filter((student) => isUnplaced(student) && !rest?.has(student))
      .filter((student) => !students[student].keep || published.isLate(student))
      .map((student) => students[student].id),
  });
  return { given, summary };
}
