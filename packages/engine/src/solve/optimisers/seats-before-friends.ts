// An unplaced friend adds to the cost, and another unplaced student does not. So where seats are short, a label
// would win one, also if it names a stranger.

import { listLengths } from "../../model/market.js";
import type { FloorPlan } from "../contract/floor-plan.js";
import type { Run } from "../contract/method.js";
import type { Settings } from "../contract/options.js";
import type { GeneticOutcome } from "../contract/outcome.js";
import type { Steps } from "../contract/steps.js";
import { Goal } from "../exact/goal.js";
import { tightenBound } from "../exact/lagrangian-bound.js";
import { proveMode, withUsualEvolution } from "../genetic/parameters.js";
import { scoreRanks } from "../objective/objective.js";
import { buildWishes } from "../objective/wishes.js";
import { goalWithin } from "./bounds.js";
import { optimise } from "./optimise.js";

export function weighsFriends({ problem, settings }: Run): boolean {
  return problem.friends.length > 0 && settings.friendsWeight !== 0 && !settings.fitness;
}

/**
 * 1. Where everyone can have a seat, one search is enough.
 * 2. Otherwise a search that knows no friends decides who gets one.
 * 3. A second search weighs friends, and keeps a seat for each of those students.
 */
export function* seatsBeforeFriends(run: Run, floors?: FloorPlan): Steps<GeneticOutcome> {
  const lengths = listLengths(run.problem.market);
  const seatedIn = ({ positions }: GeneticOutcome): Uint8Array =>
    lengths.map((length, student) => Number(positions[student] < length));
  const withoutList = lengths.filter((length) => length === 0).length;
  const searches: GeneticOutcome[] = [];

  const placesMost = run.settings.protect !== "complete";
  if (placesMost && goalWithin(run, { floors }).boundOfRanks().unplaced === withoutList) {
    const outcome = yield* optimise(run, { floors });
    if (seatedIn(outcome).filter((own) => own === 0).length === withoutList) return outcome;
    searches.push(outcome);
  }

  const blind = yield* optimise({ ...run, settings: withoutFriends(run.settings) }, { floors });
  const { positions, goal, solver } = blind;
  const bounds = {
    floors: floors && { ...floors, keptBy: positions },
    seated: seatedIn(blind),
    start: positions,
  };
  const isFullest =
    placesMost && goal && goal.bound().unplaced === scoreRanks(goal.objective, positions).unplaced;
  const weighsAll =
    isFullest || run.problem.friends.flat().every((friend) => bounds.seated[friend]);
  // A receipt must replay on a machine where the solver does load.
  const settings: Settings =
    solver?.stopped === "failed" ? { ...run.settings, prove: "never" } : run.settings;
  const second = { ...run, settings };
  const last = yield* optimise(weighsAll ? second : amongSeated(second, bounds.seated), bounds);
  const outcome = weighsAll ? last : { ...last, goal: goalWithin(run, bounds), solver: undefined };
  const wasCut = [...searches, blind].some(({ evolution }) => evolution.stopped === "cancelled");
  return wasCut
    ? { ...outcome, evolution: { ...outcome.evolution, stopped: "cancelled" } }
    : outcome;
}

/** A receipt records the parameters of the last search only, so this one takes its own. */
function withoutFriends(settings: Settings): Settings {
  const start = typeof settings.start === "string" ? undefined : settings.start;
  return { ...withUsualEvolution(settings), friendsWeight: 0, prove: proveMode(settings), start };
}

/** Where the second search might seat one more student, their label must not be the reason. */
function amongSeated(run: Run, seated: Uint8Array): Run {
  const { problem, settings } = run;
  const friends = problem.friends
    .map((set) => set.filter((friend) => seated[friend]))
    .filter((set) => set.length > 1);
  const { nextFriend } = buildWishes({ ...problem, friends }, settings, false);
  return {
    ...run,
    problem: { ...problem, friends },
    goal(options, rules) {
      const { objective } = run.goal(options, rules);
      const wishes = { ...objective.wishes, nextFriend };
      return new Goal({ ...objective, wishes }, tightenBound);
    },
  };
}
