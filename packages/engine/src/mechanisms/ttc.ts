import type { Reason } from "../base/english/reasons.js";
import type { Standings } from "../contract/lottery.js";
import type { LotteryMethod } from "../contract/method.js";
import { type Market, NONE, type Positions, schoolAt } from "../problem/market.js";
import { singleLottery } from "./lottery.js";
import { admissionsBy, type Ranking, rankByOneLottery } from "./ranking.js";
import { Seating } from "./seating.js";

export const ttc: LotteryMethod = {
  description: "Top trading cycles: students may trade the seats that their priority gives them",
  version: 1,
  strategyProof: true,
  honours: ["priorities", "lottery", "twins"],
  options: [],
  run(run) {
    const lottery = singleLottery(run);
    const ranking = rankByOneLottery(run.problem, lottery);
    const { positions, lastClaimant } = topTradingCycles(run.problem.market, ranking);
    return {
      kind: "lottery",
      positions,
      lottery,
      admissions: admissionsBy(run.problem, ranking, lastClaimant, reason),
    };
  },
};

/**
 * Top trading cycles (Abdulkadiroğlu and Sönmez 2003).
 *
 * 1. Each student points to their best school with a seat, each school to its best remaining applicant.
 * 2. The students in a cycle get the school they point to, and leave. So does one with no school left.
 *
 * One path of pointers is kept on a stack, and pointers only move on, so the work is linear.
 */
function topTradingCycles(
  market: Market,
  ranking: Ranking,
): { positions: Positions; lastClaimant: Int32Array } {
  const { studentCount, schoolCount } = market;
  const seating = new Seating(market);
  const wanted = new Uint8Array(studentCount);
  const gone = new Uint8Array(studentCount);
  const bestRemaining = ranking.start.slice();
  const lastClaimant = new Int32Array(schoolCount).fill(NONE);
  const path: number[] = [];
  const onPath = new Uint8Array(studentCount);

  for (let first = 0; first < studentCount; first++) {
    if (!gone[first]) path.push(first);
    while (path.length > 0) {
      const student = path[path.length - 1];
      onPath[student] = 1;
      wanted[student] = seating.bestFree(student, wanted[student]);
      const school = schoolAt(market, student, wanted[student]);
      if (school === schoolCount) {
        gone[path.pop() as number] = 1;
        continue;
      }
      while (gone[ranking.applicant[bestRemaining[school]]]) bestRemaining[school]++;
      const claimant = ranking.applicant[bestRemaining[school]];
      if (!onPath[claimant]) {
        path.push(claimant);
        continue;
      }
      for (const trader of path.splice(path.lastIndexOf(claimant))) {
        const obtained = schoolAt(market, trader, wanted[trader]);
        seating.seat(trader, wanted[trader]);
        lastClaimant[obtained] = ranking.applicant[bestRemaining[obtained]];
        gone[trader] = 1;
      }
    }
  }
  return { positions: seating.positions, lastClaimant };
}

function reason({ own, last }: Standings): Reason[] {
  return [{ code: "last-claim", params: { own, last } }];
}
