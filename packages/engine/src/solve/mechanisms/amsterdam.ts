import type { Reason } from "../../locales/en/messages/reasons.js";
import { tierAt } from "../../model/market.js";
import { NO_PRIORITY, type Problem, priorityAt } from "../../model/problem.js";
import type { Lottery } from "../contract/lottery.js";
import type { LotteryMethod, Run } from "../contract/method.js";
import { givesSeats } from "../contract/options.js";
import type { LotteryOutcome } from "../contract/outcome.js";
import { completeLists, requireKnownLengths } from "../objective/complete-lists.js";
import { extraSeatsAt } from "./extra-seats.js";
import { singleLottery } from "./lottery.js";
import { strongestFirst } from "./ranking.js";
import { lastSeatReason } from "./reasons.js";
import { Seating } from "./seating.js";

/** Not strategy-proof: priority counts only at the first choice, and a padded list earns the guarantee. */
export const amsterdam: LotteryMethod = {
  description: "Amsterdam's procedure: priority, one lottery, and extra seats for complete lists",
  version: 1,
  strategyProof: false,
  honours: ["priorities", "lottery", "twins"],
  options: ["completeList", "extraSeats"],
  run: runAmsterdam,
};

/**
 * 1. Students with priority at their first choice take a seat there.
 * 2. In lottery order, everyone else takes their best school that has a seat.
 * 3. Schools add a few seats. In lottery order, the unplaced with a complete list take their best one.
 */
function runAmsterdam(run: Run): LotteryOutcome {
  const { problem } = run;
  const { market, schools, students } = problem;
  const lottery = singleLottery(run);
  const seating = new Seating(run);
  for (const student of priorityHolders(problem, lottery)) seating.seatIfFree(student, 0);
  const unplaced = seating.chooseInTurn(lottery.order);

  const lastAdmitted = seating.lastAdmitted.slice();
  const complete = run.remember(`complete ${JSON.stringify(run.settings.completeList)}`, () =>
    completeLists(run),
  );
  const isGuaranteed = (student: number): boolean =>
    run.together?.setOf.get(student)?.some((twin) => complete[twin]) ?? complete[student];
  const guaranteed = unplaced.filter(isGuaranteed);
  const incomplete = unplaced.length - guaranteed.length;
  const percent = run.settings.extraSeats;
  const allowed = schools.map((_, school) => extraSeatsAt(market.capacity[school], percent));
  if (givesSeats(run.settings)) {
    const hasExtraSeat = (id: string): boolean =>
      allowed[problem.schoolNumber.get(id) as number] > 0;
    const waiting = Array.from(unplaced, (student) => students[student]);
    requireKnownLengths(
      run,
      waiting.filter(({ choices }) => choices.some(hasExtraSeat)),
    );
  }
  for (const [school, seats] of allowed.entries()) seating.freeSeats[school] += seats;
  const byHand = seating.chooseInTurn(guaranteed);
  const added = allowed.map((seats, school) => Math.max(0, seats - seating.freeSeats[school]));

  const extraSeatsNote = (student: number): Reason[] => {
    if (!unplaced.includes(student)) return [];
    return [{ code: isGuaranteed(student) ? "no-extra-seat-left" : "list-incomplete", params: {} }];
  };
  return {
    kind: "lottery",
    efficient: false,
    positions: seating.positions,
    lottery,

    capacity: added.some((seats) => seats > 0)
      ? market.capacity.map((seats, school) => seats + (added[school] ?? 0))
      : undefined,
    admissions: {
      lastAdmitted,
      priorityAt: (student, position) =>
        position === 0 ? priorityAtFirst(problem, student) : NO_PRIORITY,
      numberAt: lottery.numberOf,
      reason: (standings, student) => [...lastSeatReason(standings), ...extraSeatsNote(student)],
    },
    guarantee: {
      summary: {
        unplacedBefore: unplaced.length,
        ...(incomplete > 0 && { incomplete }),
        extraSeats: schools
          .map(({ id }, school) => ({ school: id, seats: added[school] }))
          .filter(({ seats }) => seats > 0),
        byHand: Array.from(byHand, (student) => students[student].id),
      },
      unplacedByLottery: unplaced,
    },
  };
}

/** None if their first choice refuses them. */
function priorityAtFirst(problem: Problem, student: number): number {
  return tierAt(problem.market, student, 0) === 0 ? priorityAt(problem, student, 0) : NO_PRIORITY;
}

/** Strongest class first, and in lottery order within a class. */
function priorityHolders(problem: Problem, { order }: Lottery): number[] {
  if (!problem.priority) return [];
  const held = (student: number): number => priorityAtFirst(problem, student);
  const holders: number[] = [];
  for (let turn = 0; turn < order.length; turn++)
    if (held(order[turn]) !== NO_PRIORITY) holders.push(order[turn]);
  return strongestFirst(holders, held);
}
