import type { Reason } from "../base/english/reasons.js";
import { countUpTo } from "../base/random.js";
import type { Standings } from "../contract/lottery.js";
import type { LotteryMethod } from "../contract/method.js";
import type { Market } from "../problem/market.js";
import { listLength, positionOf, tierAt } from "../problem/market.js";
import { singleLottery } from "./lottery.js";
import { admissionsBy, rankByOneLottery } from "./ranking.js";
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
    const ranking = rankByOneLottery(run.problem, lottery);
    const seating = new Seating(run.problem);
    const next = new Uint8Array(market.studentCount);
    let waiting = countUpTo(market.studentCount);
    for (let round = 0; round < market.longestList; round++) {
      waiting = waiting.filter(
        (student) => !seating.isPlaced(student) && next[student] < listLength(market, student),
      );
      const applying = market.tier
        ? waiting.filter((student) => tierAt(market, student, next[student]) <= round)
        : waiting;
      const applications = applying.map(
        (student) => ranking.applicationOf[market.listStart[student] + next[student]++],
      );
      for (const application of applications.sort()) {
        const [student, position] = [ranking.applicant[application], ranking.position[application]];
        if (seating.hasSeat(student, position)) seating.seat(student, position);
      }
    }
    const reason = (standings: Standings, student: number, school: number): Reason[] => {
      const round = roundAt(market, seating.lastAdmitted[school], school);
      const ownRound = roundAt(market, student, school);
      return round < ownRound
        ? [{ code: "full-in-earlier-round", params: { round, ownRound } }]
        : [{ code: "full-in-round", params: { round } }, ...lastSeatReason(standings)];
    };
    return {
      kind: "lottery",
      efficient: true,
      positions: seating.positions,
      lottery,
      admissions: admissionsBy(run.problem, ranking, seating.lastAdmitted, reason),
    };
  },
};

/** From 1. Tied schools take a round each, and a school that refuses the student takes its round too. */
function roundAt(market: Market, student: number, school: number): number {
  let round = 0;
  for (let position = 0; position <= positionOf(market, student, school); position++)
    round = Math.max(round, tierAt(market, student, position)) + 1;
  return round;
}
