import { countUpTo } from "../../base/random.js";
import { listLengths, type Market } from "../../model/market.js";
import type { Objective, Priority, Wishes } from "./objective.js";
import { rankCosts } from "./rank-costs.js";

/** The rank sum, without wishes and limits on seats. */
export function plainObjective(market: Market, priority?: Priority): Objective {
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
  const longExchanges = priority !== undefined;
  const floor = listLengths(market);
  const costs = rankCosts(market, wishes, "rank", longExchanges);
  return { market, nowhere: market.schoolCount, floor, wishes, costs, priority, longExchanges };
}
