import type { Positions } from "../../model/market.js";
import type { Run } from "../contract/method.js";
import type { GeneticOutcome } from "../contract/outcome.js";
import type { Steps } from "../contract/steps.js";
import { withTop, worstRank } from "../exact/build.js";
import { Goal } from "../exact/goal.js";
import { workFor } from "../genetic/close-gap.js";
import { compareScores, type Objective, scoreRanks } from "../objective/objective.js";
import type { Bounds } from "./bounds.js";
import { type Found, PrioritySearch } from "./priority-search.js";

type Kept = GeneticOutcome & { readonly goal: Goal };
type Solve = (objective: Objective, start?: Positions) => Steps<Found>;

/** The best allocation that it can find in which nobody is passed over, with the bound that it proves. */
export function* keepPriority(run: Run, goal: Goal, bounds: Bounds): Steps<Kept> {
  const { objective, fitness } = run.settings;
  const work = workFor(run.settings);
  const solve: Solve = (own, start = bounds.start) =>
    new PrioritySearch(run, own, { ...bounds, start }, work).solve();
  const { outcome, bound } = yield* solve(goal.objective);
  const first = { ...outcome, goal: goal.withBound(bound) };
  const kept = objective === "worst" && !fitness ? yield* lowerWorstRank(first, solve) : first;
  return { ...kept, capacity: bounds.floors?.capacity };
}

/**
 * The goal's top is the lowest worst rank without priority. Where that is not the lowest with it, the top comes down from
 * the worst rank so far. Only a top that is proved the lowest takes the place of the goal's.
 */
function* lowerWorstRank(first: Kept, solve: Solve): Steps<Kept> {
  const { goal } = first;
  const { objective } = goal;
  const worstIn = ({ positions }: GeneticOutcome): number => worstRank(objective.market, positions);
  const unplacedIn = ({ positions }: GeneticOutcome): number =>
    scoreRanks(objective, positions).unplaced;
  const isKnownLowest = (outcome: GeneticOutcome): boolean =>
    worstIn(outcome) <=
    (unplacedIn(outcome) > goal.boundOfRanks().unplaced ? 1 : objective.costs.topCount);
  let [best, top, isLowest] = [first, worstIn(first), isKnownLowest(first)];
  // A run that is cut short goes on without generations, so that it ends no worse than its starts.
  let isCut = first.evolution.stopped === "cancelled";
  while (!isLowest) {
    const tried = withTop(objective, top);
    const { outcome, bound } = yield* solve(tried, best.positions);
    isCut ||= outcome.evolution.stopped === "cancelled";
    const isWithin = worstIn(outcome) <= top;
    if (!isWithin && unplacedIn(outcome) >= unplacedIn(best)) {
      const oneBeyond = { unplaced: unplacedIn(outcome), cost: tried.costs.beyondTop };
      isLowest = compareScores(bound, oneBeyond) >= 0;
      break;
    }
    best = { ...outcome, goal: new Goal(tried).withBound(bound) };
    top = worstIn(outcome) - Number(isWithin);
    isLowest = isKnownLowest(best);
  }
  const stopped = isCut ? "cancelled" : best.evolution.stopped;
  return { ...best, evolution: { ...best.evolution, stopped }, goal: isLowest ? best.goal : goal };
}
