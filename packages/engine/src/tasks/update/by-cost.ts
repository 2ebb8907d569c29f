// An update under an optimising method: nobody moves down or is passed over, and within that the most are placed,
// at the least cost, with the fewest moves.
import type { Positions } from "../../model/market.js";
import { type Seats, toPlacements } from "../../model/placements.js";
import { CostAudit } from "../../solve/audit/costs.js";
import type { Settings } from "../../solve/contract/options.js";
import { buildObjective } from "../../solve/exact/build.js";
import { minCostFlow } from "../../solve/exact/min-cost-flow.js";
import { completeLists } from "../../solve/objective/complete-lists.js";
import { compareScores, type Score, scoreRanks } from "../../solve/objective/objective.js";
import type { Runner } from "../../solve/runner/runner.js";
import { type Best, findBest } from "./find-best.js";
import { keptTwins } from "./optimise.js";
import { passedOverIn } from "./priority.js";
import { Published } from "./published.js";
import { onWholeLists, remainingOf } from "./remaining.js";
import { restAfter, type SettledByCost } from "./settled.js";

interface Round extends Seats, Best {
  readonly from: Published;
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
  while (!isFinal && !standsStill(last)) {
    const next = await roundFrom(new Published(problem, toPlacements(problem, last), settings));
    // To that round the newcomers have a claim, which they do not have yet.
    if (!standsStill(next) && passedOverIn(published, next.positions, settings).length > 0) break;
    last = next;
  }
  const { positions, rest, from } = last;

  // The lowest worst rank of the whole lists may be out of an update's reach.
  const objective = settings.objective === "worst" ? "rank" : settings.objective;
  const floor = published.ends.map((end) => Math.max(0, end - 1));
  const onTop = settings.reserves === "on-top";
  const cutOffs = published.weighsPriority ? { model: problem, onTop } : undefined;
  const goal = runner.goal(
    { ...settings, objective },
    {
      capacity,
      floor,
      keepsPriority: published.weighsPriority,
      cutOffs,
      keepTwins,
      roomForTwins: true,
    },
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
