import type { Reason } from "../../locales/en/messages/reasons.js";
import { type Market, type Positions, schoolAt } from "../../model/market.js";
import type { Standings } from "../contract/lottery.js";
import type { LotteryMethod } from "../contract/method.js";
import { acceptByOneLottery } from "./deferred-acceptance.js";
import { singleLottery } from "./lottery.js";
import { admissionsBy, type Ranking, rankByOneLottery } from "./ranking.js";
import { lastSeatReason } from "./reasons.js";

export const eadam: LotteryMethod = {
  description: "Deferred acceptance, then the exchanges in which everyone gains (all consent)",
  version: 1,
  strategyProof: false,
  honours: ["priorities", "lottery", "twins"],
  options: [],
  run(run) {
    const lottery = singleLottery(run);
    const ranking = rankByOneLottery(run.problem, lottery);
    const { positions, lastAdmitted } = acceptByOneLottery(run, lottery);
    rotateAndRemove(run.problem.market, ranking, positions);
    return {
      kind: "lottery",
      efficient: true,
      positions,
      lottery,
      admissions: admissionsBy(run.problem, lottery.numberOf, lastAdmitted, reason),
    };
  },
};

/**
 * Turns the result of deferred acceptance into that of Kesten's (2010) efficiency-adjusted mechanism
 * with full consent, in linear time, by the rotate-remove algorithm of Faenza and Zhang (2022).
 *
 * 1. Each school points to its best applicant who would rather be there, and so to their school.
 * 2. In a cycle, each of these students moves up.
 * 3. A student whose own school points to nobody can never move, and waives their claim.
 */
function rotateAndRemove(market: Market, ranking: Ranking, positions: Positions): void {
  const { start, applicant, position } = ranking;
  const claim = start.slice();
  claim[market.schoolCount] = start[market.schoolCount + 1];
  const path: number[] = [];
  const onPath = new Uint8Array(market.schoolCount + 1);
  const hasClaim = (school: number): boolean => claim[school] < start[school + 1];

  for (let first = 0; first < market.schoolCount; first++) {
    while (hasClaim(first) || path.length > 0) {
      if (path.length === 0) path.push(first);
      const school = path[path.length - 1];
      onPath[school] = 1;
      if (!hasClaim(school)) {
        onPath[path.pop() as number] = 0;
        continue;
      }
      const student = applicant[claim[school]];
      const ownSchool = schoolAt(market, student, positions[student]);
      if (position[claim[school]] >= positions[student] || !hasClaim(ownSchool)) claim[school]++;
      else if (!onPath[ownSchool]) path.push(ownSchool);
      else {
        for (const member of path.splice(path.lastIndexOf(ownSchool))) {
          positions[applicant[claim[member]]] = position[claim[member]];
          onPath[member] = 0;
        }
      }
    }
  }
}

function reason(standings: Standings): Reason[] {
  return [...lastSeatReason(standings), { code: "no-exchange-for-student", params: {} }];
}
