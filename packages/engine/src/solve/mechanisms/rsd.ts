import { NO_PRIORITY } from "../../model/priority.js";
import { acceptByOneLottery } from "./deferred-acceptance.js";
import { SingleLottery } from "./lottery.js";
import { type Mechanism, resultOf, startSeating, turnsToTake } from "./mechanism.js";

/** Random serial dictatorship: in lottery order, each student takes their best school that still has a seat. */
export const serialDictatorship: Mechanism = (entrants, occasion) => {
  // Where all schools rank students alike, deferred acceptance is the same, and it can share seats.
  if (entrants.rules?.institutions.length) return acceptByOneLottery(entrants, occasion);
  const lottery = new SingleLottery(entrants, occasion);
  const turns = turnsToTake(entrants, occasion, lottery);
  const { draw, seating } = startSeating(entrants, occasion, lottery.inKernel);
  occasion.kernel.chooseInTurn(seating, turns);
  const classAt = (): number => NO_PRIORITY;
  return { ...resultOf(entrants, occasion, draw), lottery, efficient: true, classAt };
};
