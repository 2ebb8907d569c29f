import { FULL_ENGINE } from "../base/build.js";
import type { Lottery } from "../contract/lottery.js";
import type { LotteryMethod, Run } from "../contract/method.js";
import type { LotteryOutcome } from "../contract/outcome.js";
import { type Market, NONE, type Positions } from "../problem/market.js";
import { singleLottery } from "./lottery.js";
import { admissionsBy, type Ranking, rankByLotteryPerSchool, rankByOneLottery } from "./ranking.js";
import { lastSeatReason } from "./reasons.js";
import { serialDictatorship } from "./rsd.js";
import { acceptWithinLimits } from "./within-limits.js";

export const daStb: LotteryMethod = {
  description: "Deferred acceptance with one lottery for all schools",
  version: 1,
  strategyProof: true,
  honours: ["priorities", "lottery", "twins"],
  options: [],
  run(run) {
    // Where all schools rank students alike, the two give the same allocation, and that one is quicker.
    if (!run.problem.priority && !run.problem.rules?.reserves.length)
      return serialDictatorship(run);
    const lottery = singleLottery(run);
    const ranking = rankByOneLottery(run.problem, lottery);
    return outcomeOf(run, ranking, lottery);
  },
};

export const daMtb: LotteryMethod = {
  description: "Deferred acceptance with a lottery per school, as Amsterdam had in 2015",
  version: 1,
  strategyProof: true,
  honours: ["priorities", "twins"],
  options: [],
  run: (run) => outcomeOf(run, rankByLotteryPerSchool(run)),
};

function outcomeOf(run: Run, ranking: Ranking, lottery?: Lottery): LotteryOutcome {
  const { problem } = run;
  if (FULL_ENGINE && (problem.rules?.reserves.length || problem.rules?.institutions.length))
    return acceptWithinLimits(run, ranking, lottery);
  const { positions, lastAdmitted } = deferredAcceptance(problem.market, ranking);
  return {
    kind: "lottery",
    efficient: false,
    positions,
    lottery,
    admissions: admissionsBy(problem, ranking, lastAdmitted, lastSeatReason),
  };
}

/**
 * Student-proposing deferred acceptance (Gale and Shapley 1962).
 *
 * 1. A student without a seat applies to the next school on their list.
 * 2. The school holds its best applicants so far, and rejects the weakest if it has too many.
 *
 * A school's weakest held application only ever moves up its ranking, so the work is linear.
 */
export function deferredAcceptance(
  market: Market,
  ranking: Ranking,
): { positions: Positions; lastAdmitted: Int32Array } {
  const { studentCount, listStart, listSchool } = market;
  const { applicant, applicationOf } = ranking;
  const positions = new Uint8Array(studentCount);
  const freeSeats = market.capacity.slice();
  const held = new Uint8Array(applicant.length);
  const weakest = new Int32Array(freeSeats.length).fill(NONE);

  for (let newcomer = 0; newcomer < studentCount; newcomer++) {
    let student = newcomer;
    for (;;) {
      const entry = listStart[student] + positions[student];
      const school = listSchool[entry];
      const application = applicationOf[entry];
      if (freeSeats[school] > 0) {
        freeSeats[school]--;
        held[application] = 1;
        weakest[school] = Math.max(weakest[school], application);
        break;
      }
      if (application < weakest[school]) {
        held[application] = 1;
        held[weakest[school]] = 0;
        student = applicant[weakest[school]];
        while (held[weakest[school]] === 0) weakest[school]--;
      }
      positions[student]++;
    }
  }
  const lastAdmitted = weakest.map((application) =>
    application === NONE ? NONE : applicant[application],
  );
  return { positions, lastAdmitted };
}
