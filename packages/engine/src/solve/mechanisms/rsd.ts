import { NONE } from "../../model/market.js";
import { NO_PRIORITY } from "../../model/priority.js";
import { acceptByOneLottery } from "./deferred-acceptance.js";
import { SingleLottery } from "./lottery.js";
import { type Mechanism, resultOf, startSeating, watchedTurnIn } from "./mechanism.js";

/** Random serial dictatorship: in lottery order, each student takes their best school that still has a seat. */
export const serialDictatorship: Mechanism = (entrants, occasion) => {
  // Where all schools rank students alike, deferred acceptance is the same, and it can share seats.
  if (entrants.rules?.institutions.length) return acceptByOneLottery(entrants, occasion);
  const lottery = new SingleLottery(entrants, occasion);
  const { draw, seating } = startSeating(entrants, occasion, lottery.inKernel);
  const watchedTurn = watchedTurnIn(occasion, draw);
  occasion.kernel.chooseInTurn(seating, watchedTurn ?? NONE);
  const { positions, lastAdmitted } = resultOf(entrants, occasion, draw);
  return {
    positions,
    lastAdmitted,
    lottery,
    watchedTurn,
    efficient: true,
    classAt: () => NO_PRIORITY,
  };
};
