import { once } from "../../base/once.js";
import { NONE } from "../../model/market.js";
import { NO_PRIORITY } from "../../model/priority.js";
import { SingleLottery } from "./lottery.js";
import { type Entrants, type Mechanism, packHolders, resultOf, startSeating } from "./mechanism.js";

const holdersOf = once((entrants: Entrants) => packHolders(entrants.priorityHolders()));

/** Students may trade the seats that their priority gives them, also at schools that they do not list. */
export const topTradingCycles: Mechanism = (entrants, occasion) => {
  const { kernel } = occasion;
  const lottery = new SingleLottery(entrants, occasion);
  const { draw, seating } = startSeating(entrants, occasion, lottery.inKernel);
  const [start, holders, classes] = holdersOf(entrants);
  // Without priority there is nothing to trade.
  if (holders.length === 0) kernel.chooseInTurn(seating, NONE);
  else kernel.topTradingCycles(seating, kernel.newHolders(start, holders, classes));
  return {
    ...resultOf(entrants, occasion, draw),
    lottery,
    efficient: true,
    classAt: (student, _, school) => entrants.priorityHolders()[school].get(student) ?? NO_PRIORITY,
    reason: (params) => [{ code: "last-claim", params }],
  };
};
