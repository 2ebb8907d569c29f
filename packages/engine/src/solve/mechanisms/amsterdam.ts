import { once } from "../../base/once.js";
import { NONE, schoolAt, tierAt } from "../../model/market.js";
import { NO_PRIORITY, priorityAt } from "../../model/priority.js";
import { extraSeatsAt } from "./extra-seats.js";
import { SingleLottery } from "./lottery.js";
import {
  type Entrants,
  type Mechanism,
  packHolders,
  startSeating,
  watchedTurnIn,
} from "./mechanism.js";

/**
 * 1. Students with priority at their first choice take a seat there.
 * 2. In lottery order, everyone else takes their best school that has a seat.
 * 3. Schools add a few seats. In lottery order, the unplaced with a complete list take their best one.
 */
export const amsterdam: Mechanism = (entrants, occasion) => {
  const { kernel, capacity, settings } = occasion;
  const { studentCount, schoolCount } = entrants.market;
  const lottery = new SingleLottery(entrants, occasion);
  const { draw, seating } = startSeating(entrants, occasion, lottery.inKernel);
  const unplaced = (count: number): Int32Array =>
    kernel.read(Int32Array, kernel.orderOf(draw), count);

  const watchedTurn = watchedTurnIn(occasion, draw);
  kernel.seatHolders(seating, kernel.newHolders(...holdersAtFirst(entrants)));
  const unplacedByLottery = unplaced(kernel.chooseInTurn(seating, watchedTurn ?? NONE));
  const lastAdmitted = kernel.read(Int32Array, kernel.lastAdmittedOf(draw), schoolCount);

  const isGuaranteed = guaranteesOf(entrants);
  const added = new Int32Array(schoolCount);
  for (let school = 0; school < schoolCount; school++)
    added[school] = extraSeatsAt(capacity[school], settings.extraSeats);
  const byHand = unplaced(
    kernel.chooseExtraSeats(seating, unplacedByLottery.length, kernel.keep(isGuaranteed), added),
  );
  const left = kernel.read(Int32Array, kernel.freeSeatsOf(seating), schoolCount);
  const grown = capacity.slice();
  let isGrown = false;
  for (let school = 0; school < schoolCount; school++) {
    added[school] = Math.max(0, added[school] - left[school]);
    grown[school] += added[school];
    isGrown ||= added[school] > 0;
  }

  return {
    positions: kernel.read(Uint8Array, kernel.positionsOf(draw), studentCount),
    lastAdmitted,
    lottery,
    watchedTurn,
    efficient: false,
    capacity: isGrown ? grown : undefined,
    guarantee: { unplacedByLottery, isGuaranteed, byHand, added },
    classAt: (student, position) =>
      position === 0 ? classAtFirst(entrants, student) : NO_PRIORITY,
    reason(params, student) {
      const lost = { code: "last-seat", params } as const;
      if (!unplacedByLottery.includes(student)) return [lost];
      const code = isGuaranteed[student] ? "no-extra-seat-left" : "list-incomplete";
      return [lost, { code, params: {} }];
    },
  };
};

/** None if their first choice refuses them. */
function classAtFirst(entrants: Entrants, student: number): number {
  return tierAt(entrants.market, student, 0) === 0 ? priorityAt(entrants, student, 0) : NO_PRIORITY;
}

const holdersAtFirst = once((entrants: Entrants) => {
  const { market, priority } = entrants;
  const holders = Array.from({ length: market.schoolCount }, () => new Map<number, number>());
  for (let student = 0; priority && student < market.studentCount; student++) {
    const held = classAtFirst(entrants, student);
    if (held !== NO_PRIORITY) holders[schoolAt(market, student, 0)].set(student, held);
  }
  return packHolders(holders);
});

/** By student, 1 where their list or that of a twin is complete. */
const guaranteesOf = once((entrants: Entrants): Uint8Array => {
  const complete = new Uint8Array(entrants.hasCompleteList());
  for (const set of entrants.together?.sets ?? [])
    if (set.some((twin) => complete[twin])) for (const twin of set) complete[twin] = 1;
  return complete;
});
