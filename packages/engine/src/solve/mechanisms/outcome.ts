import { NONE, positionOf, rankAt } from "../../model/market.js";
import { standingOf } from "../../model/order.js";
import { priorityAt } from "../../model/priority.js";
import type { Problem } from "../../model/problem.js";
import type { Admissions, Guarantee, Lottery } from "../contract/lottery.js";
import type { LotteryOutcome } from "../contract/outcome.js";
import type { GuaranteeDrawn } from "./mechanism.js";
import type { Draw } from "./under-rules.js";

/** A draw with its names and its reasons. */
export function outcomeOf(problem: Problem, drawn: Draw): LotteryOutcome {
  const { positions, capacity, lottery, efficient, guarantee } = drawn;
  return {
    kind: "lottery",
    positions,
    capacity,
    lottery,
    efficient,
    admissions: admissionsOf(problem, drawn),
    guarantee: guarantee && {
      summary: summaryOf(problem, guarantee),
      unplacedByLottery: guarantee.unplacedByLottery,
    },
  };
}

function admissionsOf({ market }: Problem, drawn: Draw): Admissions {
  const {
    told,
    numberAt = (drawn.lottery as Lottery).numberOf,
    classAt = (student, position) => priorityAt(told, student, position),
    reason = (params) => [{ code: "last-seat", params }],
  } = drawn;
  const { listStart, listSchool } = told.market;
  return {
    lastAdmitted: drawn.lastAdmitted,
    reason,
    contestOf: drawn.contestOf,
    standingAt(student, school) {
      const [own, position] = [market, told.market].map((one) => positionOf(one, student, school));
      const rank = own === NONE ? 0 : (rankAt(market, student, own) ?? 0);
      return standingOf(rank, classAt(student, position, school), numberAt(student, position));
    },
    listOf: (student) => [...listSchool.subarray(listStart[student], listStart[student + 1] - 1)],
  };
}

function summaryOf({ schools, students }: Problem, guarantee: GuaranteeDrawn): Guarantee {
  const { unplacedByLottery, isGuaranteed, byHand, added } = guarantee;
  const incomplete = unplacedByLottery.filter((student) => !isGuaranteed[student]).length;
  return {
    unplacedBefore: unplacedByLottery.length,
    ...(incomplete > 0 && { incomplete }),
    extraSeats: schools
      .map(({ id }, school) => ({ school: id, seats: added[school] }))
      .filter(({ seats }) => seats > 0),
    byHand: Array.from(byHand, (student) => students[student].id),
  };
}
