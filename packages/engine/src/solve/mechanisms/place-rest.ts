import { Random } from "../../base/random.js";
import { admitsLevel } from "../../model/levels.js";
import { MAX_LIST_LENGTH } from "../../model/limits.js";
import {
  countLoads,
  createMarket,
  listLength,
  listLengths,
  NONE,
  positionOf,
  schoolAt,
} from "../../model/market.js";
import type { Seats } from "../../model/placements.js";
import type { Problem } from "../../model/problem.js";
import { Room } from "../../model/room.js";
import { reserveUses, seatsOwed } from "../../model/rules/reserve-use.js";
import { setsByMember } from "../../model/wish-sets.js";
import { minCostFlow } from "../exact/min-cost-flow.js";
import { rankCosts } from "../objective/rank-costs.js";
import { buildWishes } from "../objective/wishes.js";

/** Where very many are left, each is offered fewer schools in a round, to keep the memory within bounds. */
const MOST_OFFERS = 4_000_000;
const FEWEST_OFFERS_EACH = 8;

interface Seated extends Seats {
  readonly capacity?: Int32Array;
  /** Whether a student without a school of their list is to get no other seat. */
  stays?(student: number): boolean;
}

/**
 * Gives the unplaced free seats at schools that they did not choose, by student. No school opens for it.
 * Twins go together where two seats allow it, and with `keepTwins` only so.
 *
 * 1. A draw puts them in order. Twins who come before the free seats run out take seats together.
 * 2. The others are offered the schools that would take them in random order, and a flow seats as many as it can.
 * 3. Twins who came later take what is left.
 */
export function placeRest(
  problem: Problem,
  outcome: Seated,
  seed: string,
  keepTwins: boolean,
): Map<number, number> {
  const { market } = problem;
  const random = Random.fromSeed(seed, "rest");
  const seats = new FreeSeats(problem, outcome, random, keepTwins);
  const isUnplaced = (student: number): boolean =>
    outcome.positions[student] === listLength(market, student) && !outcome.stays?.(student);
  const setOf = setsByMember(problem.twins.filter((set) => set.every(isUnplaced)));
  const waiting = [...random.permutation(market.studentCount)]
    .filter((student) => isUnplaced(student) && student === (setOf.get(student)?.[0] ?? student))
    .map((student) => setOf.get(student) ?? [student]);

  const seatTogether = (set: readonly number[]): boolean => {
    const [school] = set.length > 1 ? seats.offersTo(set, 1) : [];
    for (const twin of school === undefined ? [] : set) seats.give(twin, school);
    return school !== undefined;
  };
  const seatSingly = (students: number[]): void => {
    for (let left = students; left.length > 0 && seats.total() > 0; ) left = seats.giveToMost(left);
  };
  let free = seats.total();
  const late: (readonly number[])[] = [];
  const singles = waiting.flatMap((set) => {
    free -= set.length;
    if (set.length === 1) return set;
    if (free + set.length <= 0) late.push(set);
    else if (!seatTogether(set) && !keepTwins) return set;
    return [];
  });
  seatSingly(singles);
  seatSingly(late.filter((set) => !seatTogether(set) && !keepTwins).flat());
  return seats.given;
}

class FreeSeats {
  readonly given = new Map<number, number>();
  private readonly room: Room;
  private schools: Int32Array;

  constructor(
    private readonly problem: Problem,
    { positions, rest, capacity = problem.market.capacity }: Seated,
    private readonly random: Random,
    keepTwins: boolean,
  ) {
    const { market, rules } = problem;
    const room = new Room(problem, countLoads(market, positions), capacity);
    for (const school of rest?.values() ?? []) room.take(school);
    for (const use of reserveUses(problem, positions, keepTwins))
      room.take(use.school, seatsOwed(use));
    // After an update, others may still sit on seats that are owed.
    for (const left of [room.bySchool, room.byInstitution])
      left.set(left.map((seats) => Math.max(0, seats)));
    this.room = room;
    this.schools = random
      .permutation(market.schoolCount)
      .filter((school) => !rules?.minimum[school] || room.bySchool[school] < capacity[school]);
  }

  /** An institution's seats count at each of its departments, so this may be too many. */
  total(): number {
    this.schools = this.schools.filter((school) => this.room.at(school) > 0);
    return this.schools.reduce((sum, school) => sum + this.room.at(school), 0);
  }

  /** Up to `most` schools, in random order, that have room for all these students and would take them. */
  offersTo(students: readonly number[], most: number): number[] {
    const { problem, schools, random } = this;
    const takes = (school: number, number: number): boolean => {
      const [record, student] = [problem.schools[school], problem.students[number]];
      return (
        admitsLevel(record, student.level) &&
        !problem.rules?.refusals(student, record.id) &&
        positionOf(problem.market, number, school) === NONE
      );
    };
    const offers: number[] = [];
    for (let drawn = 0; drawn < schools.length && offers.length < most; drawn++) {
      const other = drawn + random.below(schools.length - drawn);
      const school = schools[other];
      [schools[drawn], schools[other]] = [school, schools[drawn]];
      if (this.room.at(school) >= students.length && students.every((one) => takes(school, one)))
        offers.push(school);
    }
    return offers;
  }

  give(student: number, school: number): void {
    this.given.set(student, school);
    this.room.take(school);
  }

  /** Gives those who found no seat, though they were not offered every school. */
  giveToMost(students: readonly number[]): number[] {
    const affordable = Math.floor(MOST_OFFERS / (students.length + 1));
    const most = Math.min(MAX_LIST_LENGTH, Math.max(FEWEST_OFFERS_EACH, affordable));
    const market = createMarket(
      [...this.room.bySchool],
      students.map((student) => this.offersTo([student], most)),
    );
    const records = students.map((student) => this.problem.students[student]);
    const wishes = buildWishes({ ...this.problem, students: records, friends: [] }, {}, false);
    const { positions } = minCostFlow({
      market,
      nowhere: market.schoolCount,
      floor: listLengths(market),
      wishes,
      costs: rankCosts(market, wishes, "weights:0"),
      limits: {
        institutionOf: this.room.institutionOf,
        institutionSeats: this.room.byInstitution,
        minimum: new Int32Array(market.capacity.length),
        open: new Uint8Array(market.capacity.length).fill(1),
        quotas: [],
        groupOf: new Int32Array(0),
      },
    });
    return students.filter((student, number) => {
      if (positions[number] === listLength(market, number)) return positions[number] === most;
      this.give(student, schoolAt(market, number, positions[number]));
      return false;
    });
  }
}
