// Deferred acceptance, with one lottery or with one for each school.

import { once } from "../../base/once.js";
import { countUpTo } from "../../base/random.js";
import { acceptOnce, type Turns } from "./accept-once.js";
import { Admitted } from "./admitted.js";
import { contestOf } from "./contest.js";
import { singleLottery, turnsIn } from "./lottery.js";
import type { Drawn, Entrants, Mechanism, Occasion } from "./mechanism.js";
import { drawSchoolLotteries } from "./school-lotteries.js";
import { acceptTogether } from "./twins/accept-together.js";

const turnsOf = once(turnsIn);

export const acceptByOneLottery: Mechanism = (entrants, occasion) => {
  const lottery = singleLottery(entrants, occasion);
  const turnAt = (student: number): number => turnsOf(lottery.order)[student];
  return { ...accept(entrants, occasion, { order: lottery.order }, turnAt), lottery };
};

export const acceptBySchoolLotteries: Mechanism = (entrants, occasion) => {
  const { numberAt, turns, applicationOf } = drawSchoolLotteries(entrants, occasion);
  const order = countUpTo(entrants.market.studentCount);
  const turnAt = (_: number, entry: number): number => turns[applicationOf[entry]];
  const accepted = accept(entrants, occasion, { order, turns, applicationOf }, turnAt);
  return { ...accepted, lottery: undefined, numberAt };
};

function accept(
  entrants: Entrants,
  occasion: Occasion,
  turns: Turns,
  turnAt: (student: number, entry: number) => number,
): Omit<Drawn, "lottery"> {
  const { rules } = entrants;
  const { admitted, ...result } = acceptTogether(entrants, (isSkipped) => {
    const result = acceptOnce(entrants, occasion, turns, isSkipped);
    return { ...result, admitted: new Admitted(entrants, occasion, result.positions, turnAt) };
  });
  if (!rules?.reserves.length && !rules?.institutions.length)
    return { ...result, efficient: false };
  return {
    ...result,
    efficient: false,
    contestOf: (student, school) => contestOf(entrants, admitted, student, school),
    inReservedSeat: () => admitted.inReservedSeat(),
  };
}
