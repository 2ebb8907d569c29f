import { NO_PRIORITY } from "../../model/problem.js";
import type { LotteryMethod, Run } from "../contract/method.js";
import type { LotteryOutcome } from "../contract/outcome.js";
import { singleLottery } from "./lottery.js";
import { rankByOneLottery } from "./ranking.js";
import { lastSeatReason } from "./reasons.js";
import { Seating } from "./seating.js";
import { acceptWithinLimits } from "./within-limits.js";

/**
 * Random serial dictatorship (Abdulkadiroğlu and Sönmez 1998): in lottery order, each student takes
 * their best school that still has a seat.
 */
export const rsd: LotteryMethod = {
  description: "Random serial dictatorship: students choose in lottery order",
  version: 1,
  strategyProof: true,
  honours: ["lottery", "twins"],
  options: ["waivePriorities"],
  run: serialDictatorship,
};

export function serialDictatorship(run: Run): LotteryOutcome {
  const lottery = singleLottery(run);
  if (run.problem.rules?.institutions.length) {
    // Where all schools rank students alike, deferred acceptance is the same, and it can share seats.
    return acceptWithinLimits(run, rankByOneLottery(run.problem, lottery), lottery);
  }
  const seating = new Seating(run);
  seating.chooseInTurn(lottery.order);
  return {
    kind: "lottery",
    efficient: true,
    positions: seating.positions,
    lottery,
    admissions: {
      lastAdmitted: seating.lastAdmitted,
      priorityAt: () => NO_PRIORITY,
      numberAt: lottery.numberOf,
      reason: lastSeatReason,
    },
  };
}
