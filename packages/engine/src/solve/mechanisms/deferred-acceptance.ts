import { countUpTo } from "../../base/random.js";
import { NONE } from "../../model/market.js";
import { NO_PRIORITY, type Problem } from "../../model/problem.js";
import type { Lottery } from "../contract/lottery.js";
import type { LotteryMethod, Run } from "../contract/method.js";
import type { LotteryOutcome } from "../contract/outcome.js";
import { HeldStudents } from "./held-students.js";
import { singleLottery } from "./lottery.js";
import { admissionsBy, type Ranking, rankByOneLottery, rankBySchoolLotteries } from "./ranking.js";
import { lastSeatReason } from "./reasons.js";
import { serialDictatorship } from "./rsd.js";
import { drawSchoolLotteries } from "./school-lotteries.js";
import { type Accepted, acceptTogether, type TwinMoves } from "./twins/accept-together.js";
import { acceptWithinLimits } from "./within-limits.js";

interface Held extends Accepted {
  /** By school, the weakest student whom it holds, or `NONE`. */
  readonly lastAdmitted: Int32Array;
}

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
    const { problem } = run;
    const lottery = singleLottery(run);
    return hasLimits(problem)
      ? acceptWithinLimits(run, rankByOneLottery(problem, lottery), lottery)
      : outcomeOf(problem, acceptByOneLottery(run, lottery), lottery.numberOf, lottery);
  },
};

export const daMtb: LotteryMethod = {
  description: "Deferred acceptance with a lottery per school, as Amsterdam had in 2015",
  version: 1,
  strategyProof: true,
  honours: ["priorities", "twins"],
  options: [],
  run(run) {
    const { problem } = run;
    const { applications, applicationOf, turns, numberAt } = drawSchoolLotteries(run);
    if (hasLimits(problem)) {
      const ranking = rankBySchoolLotteries(problem, applications, turns);
      return acceptWithinLimits(run, { ...ranking, numberAt });
    }
    const order = countUpTo(problem.market.studentCount);
    const held = acceptTogether(run, (moves) =>
      deferredAcceptance(problem, moves, order, turns, applicationOf),
    );
    return outcomeOf(problem, held, numberAt);
  },
};

function hasLimits({ rules }: Problem): boolean {
  return rules !== undefined && rules.reserves.length + rules.institutions.length > 0;
}

function outcomeOf(
  problem: Problem,
  { positions, lastAdmitted }: Held,
  numberAt: Ranking["numberAt"],
  lottery?: Lottery,
): LotteryOutcome {
  return {
    kind: "lottery",
    efficient: false,
    positions,
    lottery,
    admissions: admissionsBy(problem, numberAt, lastAdmitted, lastSeatReason),
  };
}

export function acceptByOneLottery(run: Run, { order }: Lottery): Held {
  const turns = new Int32Array(order.length);
  for (let turn = 0; turn < order.length; turn++) turns[order[turn]] = turn;
  // In the lottery's order, only those with priority ever take another's seat.
  return acceptTogether(run, (moves) => deferredAcceptance(run.problem, moves, order, turns));
}

/**
 * Student-proposing deferred acceptance (Gale and Shapley 1962).
 *
 * 1. A student without a seat applies to the next school on their list.
 * 2. The school holds its best applicants so far, and rejects the weakest if it has too many.
 *
 * The `order` in which students start does not change the result. Within a priority class, schools go by `turns`:
 * these are by student, or by application where `applicationOf` has one for each entry of the lists.
 */
function deferredAcceptance(
  { market, priority }: Problem,
  { isSkipped, moversAfter }: TwinMoves,
  order: Int32Array,
  turns: Int32Array,
  applicationOf?: Int32Array,
): Held {
  const { studentCount, schoolCount, capacity, listStart, listSchool } = market;
  const positions = new Uint8Array(studentCount);
  const held = new HeldStudents(schoolCount + 1, studentCount);
  const turnAt = (student: number, entry: number): number =>
    turns[applicationOf ? applicationOf[entry] : student];
  const classAt = (entry: number): number => (priority ? priority[entry] : NO_PRIORITY);
  const moving: number[] = [];
  for (let newcomer = 0; newcomer < studentCount; newcomer++) {
    for (let student = order[newcomer]; ; positions[student]++) {
      const entry = listStart[student] + positions[student];
      if (isSkipped?.[entry]) continue;
      const school = listSchool[entry];
      student = held.apply(
        school,
        capacity[school],
        student,
        classAt(entry),
        turnAt(student, entry),
      );
      if (moversAfter) {
        if (student !== NONE) moving.push(...moversAfter(student));
        student = moving.pop() ?? NONE;
      }
      if (student === NONE) break;
    }
  }
  return {
    positions,
    lastAdmitted: capacity.map((_, school) => held.weakestAt(school)),
    wouldTake: (set, position) =>
      set.every((twin) => {
        const entry = listStart[twin] + position;
        const before = held.countBefore(listSchool[entry], classAt(entry), turnAt(twin, entry));
        return before + set.length <= capacity[listSchool[entry]];
      }),
  };
}
