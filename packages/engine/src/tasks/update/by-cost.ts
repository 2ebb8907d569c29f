// An update under an optimising method: nobody moves down, and within that the most are placed, at the least cost,
// with the fewest moves.
import { type Positions, tierAt } from "../../model/market.js";
import { type Seats, toPlacements } from "../../model/placements.js";
import { CostAudit } from "../../solve/audit/costs.js";
import type { Settings } from "../../solve/contract/options.js";
import { buildObjective } from "../../solve/exact/build.js";
import { minCostFlow } from "../../solve/exact/min-cost-flow.js";
import { completeLists } from "../../solve/objective/complete-lists.js";
import { compareScores, type Score, scoreRanks } from "../../solve/objective/objective.js";
import type { Runner } from "../../solve/runner/runner.js";
import { refuseReserve, refuseUpdate } from "./no-way.js";
import { type Found, keptTwins, mayStand, optimise } from "./optimise.js";
import { Published } from "./published.js";
import { onWholeLists, remainingOf, type Terms } from "./remaining.js";
import {
  type Intrusion,
  intrusionsIn,
  withoutReserves,
  withReservesInReach,
} from "./reserved-seats.js";
import { restAfter, type SettledByCost } from "./settled.js";

interface Round extends Seats {
  readonly from: Published;
  /** The best update if no seats were reserved. */
  readonly ideal: Found;
}

export async function settleByCost(
  runner: Runner,
  published: Published,
  settings: Settings,
): Promise<SettledByCost> {
  const { problem, warn } = runner;
  const keepTwins = keptTwins(problem, settings).length > 0;
  const capacity = settings.noWorseThan === "amsterdam" ? published.seatsWithExtra() : undefined;
  const terms = {
    capacity: capacity ?? problem.market.capacity,
    isProtected:
      settings.protect === "complete" ? completeLists({ problem, settings, warn }) : undefined,
  };
  const roundFrom = async (from: Published): Promise<Round> => {
    const { positions, ideal } = await findBest(runner, from, settings, terms);
    return {
      from,
      positions,
      ideal,
      rest: restAfter(from, settings, { positions, capacity }, keepTwins),
    };
  };
  let last = await roundFrom(published);
  const { ideal } = last;
  // A search that proved nothing may find more from its own result. The next update must not.
  const isFinal = ideal.proven && last.positions === ideal.positions && !settings.placeRest;
  while (!isFinal && !standsStill(last))
    last = await roundFrom(new Published(problem, toPlacements(problem, last), settings));
  const { positions, rest } = last;

  // The lowest worst rank of the whole lists may be out of an update's reach.
  const objective = settings.objective === "worst" ? "rank" : settings.objective;
  const floor = published.ends.map((end) => Math.max(0, end - 1));
  const goal = runner.goal(
    { ...settings, objective },
    { capacity, floor, keepTwins, roomForTwins: true },
  );
  const scoreOf = (own: Positions): Score =>
    settings.method === "genetic"
      ? new CostAudit(problem, goal.objective, own).measure().score
      : scoreRanks(goal.objective, own);
  const { friendsWeight, balanceWeight } = goal.objective.wishes;
  const score = scoreOf(positions);
  const countsOf = (own: Positions): string => {
    const moved = [...own.keys()].filter((student) => own[student] !== published.stays[student]);
    return `${moved.length} ${moved.filter((student) => published.held.has(student)).length}`;
  };
  const isIdeal = (): boolean =>
    compareScores(score, scoreOf(ideal.positions)) === 0 &&
    countsOf(positions) === countsOf(ideal.positions);
  // The search counts the friends and the group of a student who sits off their list otherwise than the summary.
  const isSameCost =
    published.held.size === 0 ||
    settings.method !== "genetic" ||
    friendsWeight + balanceWeight === 0;
  const proven = ideal.proven && isSameCost && (isFinal || isIdeal());
  const boundOfFlow = (): Score => {
    const remaining = remainingOf(settings.placeRest ? last.from : published, terms);
    const flow = minCostFlow(
      buildObjective(remaining, { objective, isProtected: terms.isProtected }),
    );
    return scoreRanks(goal.objective, onWholeLists(problem, remaining, flow.positions));
  };
  // The goal's own bound knows of friends, but not of those who keep their place or sit off their list.
  const bounds = proven ? [score] : [boundOfFlow(), ...(settings.placeRest ? [] : [goal.bound()])];
  const measured = goal.withBound(bounds.sort(compareScores)[bounds.length - 1]);
  return { kind: "cost", positions, rest, capacity, proven, goal: () => measured };
}

function standsStill({ from: { stays, held }, positions, rest }: Round): boolean {
  return (
    positions.every((position, student) => position === stays[student]) &&
    (rest?.size ?? 0) === held.size
  );
}

/**
 * 1. The best update without reserved seats mostly keeps them, and is then the best there is.
 * 2. Otherwise the method keeps them as in an allocation, if it can.
 * 3. It cannot where others have reserved seats already. Then those who would join them are kept out.
 */
async function findBest(
  runner: Runner,
  published: Published,
  settings: Settings,
  terms: Terms,
): Promise<Pick<Round, "positions" | "ideal">> {
  const remaining = remainingOf(published, terms);
  const ideal =
    (await optimise(runner, withoutReserves(remaining), settings)) ??
    refuseUpdate(published, { ...remaining, twins: keptTwins(remaining, settings) });
  if (intrusionsIn(published, ideal.positions).length === 0)
    return { positions: ideal.positions, ideal };

  let { positions } = (await optimise(runner, withReservesInReach(remaining), settings)) ?? ideal;
  const ended: Intrusion[] = [];
  const isBarred: Terms["isBarred"] = (student, school) =>
    ended.some(({ isBy }) => isBy(student, school));
  for (
    let left = intrusionsIn(published, positions);
    left.length > 0;
    left = intrusionsIn(published, positions)
  ) {
    ended.push(...left);
    const narrowed = withoutReserves(remainingOf(published, { ...terms, isBarred }));
    ({ positions } =
      (await optimise(runner, narrowed, settings)) ?? refuseReserve(remaining, left[0]));
  }
  // To fill a reserve is no reason to move students between schools that they rank alike.
  const { market } = published.problem;
  const gains = (position: number, student: number): boolean =>
    tierAt(market, student, position) < tierAt(market, student, published.stays[student]);
  const stands = mayStand(remaining, settings) && !positions.some(gains);
  return { positions: stands ? Uint8Array.from(published.stays) : positions, ideal };
}
