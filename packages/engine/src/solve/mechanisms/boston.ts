import type { Reason } from "../../locales/en/messages/reasons.js";
import type { Market } from "../../model/market.js";
import { listLength, positionOf, tierAt } from "../../model/market.js";
import { NO_PRIORITY, type Problem, priorityAt } from "../../model/problem.js";
import type { Standings } from "../contract/lottery.js";
import type { LotteryMethod } from "../contract/method.js";
import { singleLottery } from "./lottery.js";
import { admissionsBy, strongestFirst } from "./ranking.js";
import { lastSeatReason } from "./reasons.js";
import { Seating } from "./seating.js";

/**
 * The Boston mechanism (Abdulkadiroğlu and Sönmez 2003). In round k, students without a seat apply to
 * their k-th choice, even if it is full. Schools give out their seats for good, best applicant first.
 */
export const boston: LotteryMethod = {
  description: "Boston mechanism: all first choices first, as Amsterdam had up to 2014",
  version: 1,
  strategyProof: false,
  honours: ["priorities", "lottery", "twins"],
  options: [],
  run(run) {
    const { market } = run.problem;
    const lottery = singleLottery(run);
    const seating = new Seating(run);
    applyInRounds(run.problem, lottery.order, seating);
    const reason = (standings: Standings, student: number, school: number): Reason[] => {
      const round = roundAt(market, seating.lastAdmitted[school], school);
      const ownRound = roundAt(market, student, school);
      // Only twins are turned away from a school that fills up later.
      if (round > ownRound) return [];
      return round < ownRound
        ? [{ code: "full-in-earlier-round", params: { round, ownRound } }]
        : [{ code: "full-in-round", params: { round } }, ...lastSeatReason(standings)];
    };
    return {
      kind: "lottery",
      efficient: true,
      positions: seating.positions,
      lottery,
      admissions: admissionsBy(run.problem, lottery.numberOf, seating.lastAdmitted, reason),
    };
  },
};

function applyInRounds(problem: Problem, order: Int32Array, seating: Seating): void {
  const { market } = problem;
  const next = new Uint8Array(market.studentCount);
  const classOf = (student: number): number => priorityAt(problem, student, next[student]);
  const waiting = order.slice();
  const others = new Int32Array(order.length);
  const apply = (student: number): void => seating.seatIfFree(student, next[student]++);
  for (let round = 0, count = waiting.length; round < market.longestList; round++) {
    const holders: number[] = [];
    let [stillWaiting, otherCount] = [0, 0];
    for (let turn = 0; turn < count; turn++) {
      const student = waiting[turn];
      if (seating.isPlaced(student) || next[student] === listLength(market, student)) continue;
      waiting[stillWaiting++] = student;
      if (tierAt(market, student, next[student]) > round) continue;
      if (classOf(student) === NO_PRIORITY) others[otherCount++] = student;
      else holders.push(student);
    }
    count = stillWaiting;
    for (const student of strongestFirst(holders, classOf)) apply(student);
    for (let turn = 0; turn < otherCount; turn++) apply(others[turn]);
  }
}

/** From 1. Tied schools take a round each, and a school that refuses the student takes its round too. */
function roundAt(market: Market, student: number, school: number): number {
  let round = 0;
  for (let position = 0; position <= positionOf(market, student, school); position++)
    round = Math.max(round, tierAt(market, student, position)) + 1;
  return round;
}
