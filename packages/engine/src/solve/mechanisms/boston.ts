import { type Market, positionOf, tierAt } from "../../model/market.js";
import { SingleLottery } from "./lottery.js";
import { classesOf, type Mechanism, NO_BYTES, resultOf, startSeating } from "./mechanism.js";

/** All first choices come first, then all second ones, and so on. */
export const boston: Mechanism = (entrants, occasion) => {
  const [{ market }, { kernel }] = [entrants, occasion];
  const lottery = new SingleLottery(entrants, occasion);
  const { draw, seating } = startSeating(entrants, occasion, lottery.inKernel);
  kernel.boston(seating, kernel.keep(classesOf(entrants)), kernel.keep(market.tier ?? NO_BYTES));
  const result = resultOf(entrants, occasion, draw);
  return {
    ...result,
    lottery,
    efficient: true,
    reason(params, student, school) {
      const round = roundAt(market, result.lastAdmitted[school], school);
      const ownRound = roundAt(market, student, school);
      // Only twins are turned away from a school that fills up later.
      if (round > ownRound) return [];
      if (round < ownRound) return [{ code: "full-in-earlier-round", params: { round, ownRound } }];
      return [
        { code: "full-in-round", params: { round } },
        { code: "last-seat", params },
      ];
    },
  };
};

/** From 1. Tied schools take a round each, and a school that refuses the student takes its round too. */
function roundAt(market: Market, student: number, school: number): number {
  let round = 0;
  for (let position = 0; position <= positionOf(market, student, school); position++)
    round = Math.max(round, tierAt(market, student, position)) + 1;
  return round;
}
