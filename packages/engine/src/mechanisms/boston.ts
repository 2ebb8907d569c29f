import type { Reason } from "../base/english/reasons.js";
import { countUpTo } from "../base/random.js";
import type { Standings } from "../contract/lottery.js";
import type { LotteryMethod } from "../contract/method.js";
import { listLength } from "../problem/market.js";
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
    const seating = new Seating(market);
    let waiting = countUpTo(market.studentCount);
    for (let round = 0; round < market.longestList; round++) {
      waiting = waiting.filter(
        (student) => !seating.isPlaced(student) && round < listLength(market, student),
      );
      const applications = waiting.map(
        (student) => ranking.applicationOf[market.listStart[student] + round],
      );
      for (const application of applications.sort()) {
        const student = ranking.applicant[application];
        if (seating.hasSeat(student, round)) seating.seat(student, round);
      }
    }
    return {
      kind: "lottery",
      efficient: true,
      positions: seating.positions,
      lottery,
      admissions: admissionsBy(run.problem, ranking, seating.lastAdmitted, reason),
    };
  },
};

function reason(standings: Standings): Reason[] {
  const { own, last } = standings;
  return last.rank < own.rank
    ? [{ code: "full-in-earlier-round", params: { round: last.rank, ownRound: own.rank } }]
    : [{ code: "full-in-round", params: { round: own.rank } }, ...lastSeatReason(standings)];
}
