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
import { onWholeLists, type Remaining, remainingOf, type Terms } from "./remaining.js";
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
  const isProtected =
    settings.protect === "complete" ? completeLists({ problem, settings, warn }) : undefined;
  const terms = { capacity, isProtected };
  const roundFrom = async (from: Published): Promise<Round> => {
    const found = await findBest(runner, from, settings, terms);
    return { ...found, from, rest: restAfter(from, settings, { ...found, capacity }, keepTwins) };
  };
  let last = await roundFrom(published);
  const { ideal } = last;
  // A search that proved nothing may find more from its own result. The next update must not.
  const isFinal = ideal.proven && last.positions === ideal.positions && !settings.placeRest;
  while (!isFinal && !standsStill(last))
    last = await roundFrom(new Published(problem, toPlacements(problem, last), settings));
  const { positions, rest, from } = last;

  // The lowest worst rank of the whole lists may be out of an update's reach.
  const objective = settings.objective === "worst" ? "rank" : settings.objective;
  const floor = published.ends.map((end) => Math.max(0, end - 1));
  const goal = runner.goal(
    { ...settings, objective },
    { capacity, floor, keepTwins, roomForTwins: true },
  );
  const { friendsWeight, balanceWeight } = goal.objective.wishes;
  const weighsWishes = settings.method === "genetic" && friendsWeight + balanceWeight > 0;
  const scoreOf = (own: Positions): Score =>
    weighsWishes
      ? new CostAudit(problem, goal.objective, own).measure().score
      : scoreRanks(goal.objective, own);
  const score = scoreOf(positions);
  const proven =
    ideal.proven &&
    // The search counts the wishes of a student who sits off their list otherwise than the summary does.
    !(weighsWishes && published.held.size > 0) &&
    (isFinal ||
      (compareScores(score, scoreOf(ideal.positions)) === 0 &&
        movesAsMany(published, positions, ideal.positions)));
  const boundOf = (): Score => {
    if (proven) return score;
    const remaining = remainingOf(settings.placeRest ? from : published, terms);
    const flow = minCostFlow(buildObjective(remaining, { objective, isProtected }));
    const ofFlow = scoreRanks(goal.objective, onWholeLists(problem, remaining, flow.positions));
    // The goal's own bound knows of friends, but not of those who keep their place or sit off their list.
    return settings.placeRest || compareScores(ofFlow, goal.bound()) > 0 ? ofFlow : goal.bound();
  };
  const measured = goal.withBound(boundOf());
  return {
    kind: "cost",
    positions,
    rest,
    capacity,
    proven,
    backend: ideal.backend,
    goal: () => measured,
  };
}

function standsStill({ from: { stays, held }, positions, rest }: Round): boolean {
  return (
    positions.every((position, student) => position === stays[student]) &&
    (rest?.size ?? 0) === held.size
  );
}

/** In all, and of the students who sat off their list. */
function movesAsMany({ stays, held }: Published, one: Positions, other: Positions): boolean {
  const movesIn = (positions: Positions, students: readonly number[]): number =>
    students.filter((student) => positions[student] !== stays[student]).length;
  return [[...stays.keys()], [...held.keys()]].every(
    (some) => movesIn(one, some) === movesIn(other, some),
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
  const solve = (problem: Remaining): Promise<Found | undefined> =>
    optimise(runner, problem, settings);
  const remaining = remainingOf(published, terms);
  const ideal =
    (await solve(withoutReserves(remaining))) ??
    refuseUpdate(published, { ...remaining, twins: keptTwins(remaining, settings) });
  if (intrusionsIn(published, ideal.positions).length === 0)
    return { positions: ideal.positions, ideal };

  let { positions } = (await solve(withReservesInReach(remaining))) ?? ideal;
  const barred: Intrusion[] = [];
  const isBarred: Terms["isBarred"] = (student, school) =>
    barred.some(({ isBy }) => isBy(student, school));
  for (;;) {
    const intrusions = intrusionsIn(published, positions);
    if (intrusions.length === 0) break;
    barred.push(...intrusions);
    const found = await solve(withoutReserves(remainingOf(published, { ...terms, isBarred })));
    ({ positions } = found ?? refuseReserve(remaining, intrusions[0]));
  }
  // To fill a reserve is no reason to move students between schools that they rank alike.
  const { market } = published.problem;
  const gains = (position: number, student: number): boolean =>
    tierAt(market, student, position) < tierAt(market, student, published.stays[student]);
  const stands = mayStand(remaining, settings) && !positions.some(gains);
  return { positions: stands ? Uint8Array.from(published.stays) : positions, ideal };
}
