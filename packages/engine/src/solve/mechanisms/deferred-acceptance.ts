// Deferred acceptance, with one lottery or with one for each school.

import { once } from "../../base/once.js";
import { countUpTo } from "../../base/random.js";
import type { Market } from "../../model/market.js";
import { choosesTwice } from "../../model/pools.js";
import { acceptInRounds } from "./accept-in-rounds.js";
import { acceptOnce } from "./accept-once.js";
import { Admitted, drawOrder } from "./admitted.js";
import { contestOf } from "./contest.js";
import { SingleLottery, turnsIn } from "./lottery.js";
import type { Drawn, Entrants, Mechanism, Numbers, Occasion } from "./mechanism.js";
import { drawSchoolLotteries, type SchoolLotteries } from "./school-lotteries.js";
import { acceptTogether } from "./twins/accept-together.js";

const turnsOf = once(turnsIn);
const byNumber = once(({ studentCount }: Market) => countUpTo(studentCount));

export const acceptByOneLottery: Mechanism = (entrants, occasion) => {
  const lottery = new SingleLottery(entrants, occasion);
  const turnAt = (student: number): number => turnsOf(lottery.order)[student];
  return { ...accept(entrants, occasion, turnAt, lottery.inKernel), lottery };
};

export const acceptBySchoolLotteries: Mechanism = (entrants, occasion) => {
  const bySchool = drawSchoolLotteries(entrants, occasion);
  const { turnAt, numberAt } = bySchool;
  const anyOrder = (): Int32Array => byNumber(entrants.market);
  return {
    ...accept(entrants, occasion, turnAt, anyOrder, bySchool),
    lottery: undefined,
    numberAt,
  };
};

function accept(
  entrants: Entrants,
  occasion: Occasion,
  turnAt: (student: number, entry: number) => number,
  order: Numbers,
  bySchool?: SchoolLotteries,
): Omit<Drawn, "lottery"> {
  const { rules } = entrants;
  const schoolOrder = drawOrder(entrants, turnAt);
  const { admitted, ...result } = acceptTogether(entrants, (isSkipped) => {
    const result = choosesTwice(entrants, occasion.settings)
      ? acceptInRounds(entrants, occasion, schoolOrder, isSkipped)
      : acceptOnce(entrants, occasion, order, bySchool, isSkipped);
    return { ...result, admitted: new Admitted(entrants, occasion, result.positions, schoolOrder) };
  });
  if (!rules?.reserves.length && !rules?.institutions.length)
    return { ...result, efficient: false };
  return {
    ...result,
    efficient: false,
    contestOf: (student, school) => contestOf(entrants, admitted, student, school),
  };
}
