import type { Reason } from "../../locales/en/messages/reasons.js";
import { NONE, type Positions, schoolAt } from "../../model/market.js";
import type { PriorityHolders } from "../../model/problem.js";
import { NO_PRIORITY } from "../../model/problem.js";
import type { Lottery, Standings } from "../contract/lottery.js";
import type { LotteryMethod, Run } from "../contract/method.js";
import { singleLottery, turnsIn } from "./lottery.js";
import { Seating } from "./seating.js";

export const ttc: LotteryMethod = {
  description: "Top trading cycles: students may trade the seats that their priority gives them",
  version: 2,
  strategyProof: true,
  honours: ["priorities", "lottery", "twins"],
  options: [],
  run(run) {
    const { problem } = run;
    const lottery = singleLottery(run);
    const holders = problem.priorityHolders();
    const { positions, lastClaimant } = topTradingCycles(run, bestStudent(holders, lottery));
    return {
      kind: "lottery",
      positions,
      lottery,
      efficient: true,
      admissions: {
        lastAdmitted: lastClaimant,
        priorityAt: (student, _, school) => holders[school].get(student) ?? NO_PRIORITY,
        numberAt: lottery.numberOf,
        reason,
      },
    };
  },
};

/** Gives the student whom a school points to, among those who are not `gone`. */
type Pointer = (school: number, gone: Uint8Array) => number;

/** By priority class and then by lottery. Were it among applicants only, listing an unwanted school could pay. */
function bestStudent(holders: PriorityHolders, { order }: Lottery): Pointer {
  const turnOf = turnsIn(order);
  const weakestFirst = holders.map((classes) =>
    [...classes]
      .sort(([one, oneClass], [other, otherClass]) =>
        oneClass === otherClass ? turnOf[other] - turnOf[one] : otherClass - oneClass,
      )
      .map(([student]) => student),
  );
  let turn = 0;
  return (school, gone) => {
    const own = weakestFirst[school];
    while (own.length > 0 && gone[own[own.length - 1]]) own.pop();
    while (gone[order[turn]]) turn++;
    return own.length > 0 ? own[own.length - 1] : order[turn];
  };
}

/**
 * Top trading cycles (Abdulkadiroğlu and Sönmez 2003).
 *
 * 1. Each student points to their best school with a seat, each school to its best remaining student.
 * 2. The students in a cycle get the school they point to, and leave. So does one with no school left.
 *
 * One path of pointers is kept on a stack, and pointers only move on, so the work is linear.
 */
function topTradingCycles(
  run: Run,
  pointer: Pointer,
): { positions: Positions; lastClaimant: Int32Array } {
  const { problem } = run;
  const { market } = problem;
  const { studentCount, schoolCount } = market;
  const seating = new Seating(run);
  const wanted = new Uint8Array(studentCount);
  const gone = new Uint8Array(studentCount);
  for (const student of problem.rules?.pinned ?? []) gone[student] = 1;
  const claimantAt = new Int32Array(schoolCount);
  const lastClaimant = new Int32Array(schoolCount).fill(NONE);
  const path = new Int32Array(studentCount);
  const onPath = new Uint8Array(studentCount);
  let length = 0;

  for (let first = 0; first < studentCount; first++) {
    if (!gone[first]) path[length++] = first;
    while (length > 0) {
      const student = path[length - 1];
      onPath[student] = 1;
      wanted[student] = seating.bestFree(student, wanted[student]);
      const school = schoolAt(market, student, wanted[student]);
      if (school === schoolCount) {
        gone[path[--length]] = 1;
        continue;
      }
      const claimant = pointer(school, gone);
      claimantAt[school] = claimant;
      if (!onPath[claimant]) {
        path[length++] = claimant;
        continue;
      }
      while (!gone[claimant]) {
        const trader = path[--length];
        const obtained = schoolAt(market, trader, wanted[trader]);
        seating.seat(trader, wanted[trader]);
        lastClaimant[obtained] = claimantAt[obtained];
        gone[trader] = 1;
      }
    }
  }
  return { positions: seating.positions, lastClaimant };
}

function reason({ own, last }: Standings): Reason[] {
  return [{ code: "last-claim", params: { own, last } }];
}
