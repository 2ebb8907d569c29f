import { countUpTo } from "../../base/random.js";
import { listLengths, type Market, type Positions } from "../../model/market.js";
import type { Objective, Wishes } from "./objective.js";
import { rankCosts } from "./rank-costs.js";

/** The rank sum, without wishes and limits on seats. */
export function plainObjective(market: Market, floor: Positions = listLengths(market)): Objective {
  const alone = countUpTo(market.studentCount);
  const wishes: Wishes = {
    nextTwin: alone,
    nextFriend: alone,
    hasTwins: false,
    friendsWeight: 0,
    balanceWeight: 0,
    group: new Uint8Array(market.studentCount),
    lowShare: new Float64Array(),
    highShare: new Float64Array(),
    shareScale: 0,
  };
  const costs = rankCosts(market, wishes, "rank");
  return { market, nowhere: market.schoolCount, floor, wishes, costs };
}
