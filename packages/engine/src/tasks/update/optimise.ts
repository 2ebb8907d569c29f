// Has the optimising methods solve what an update leaves to decide.

import { Random } from "../../base/random.js";
import type { Warning } from "../../locales/warnings.js";
import { InputError } from "../../model/input-error.js";
import { countLoads, listLengths, NONE, type Positions } from "../../model/market.js";
import type { Model, Sets } from "../../model/model.js";
import { toPlacements } from "../../model/placements.js";
import { scoreWithWishes } from "../../solve/audit/costs.js";
import { isSplit } from "../../solve/audit/possible.js";
import { breachesOfLoads } from "../../solve/audit/rule-breaches.js";
import type { FloorPlan } from "../../solve/contract/floor-plan.js";
import type { Settings } from "../../solve/contract/options.js";
import { goalOf } from "../../solve/contract/outcome.js";
import { keepsTwins } from "../../solve/contract/rule-options.js";
import { bestRanks } from "../../solve/exact/branch-and-bound.js";
import { worstRank } from "../../solve/exact/build.js";
import type { Goal } from "../../solve/exact/goal.js";
import { planFor as searchPlan } from "../../solve/floors/floors.js";
import type { Backend } from "../../solve/kernel/kernel.js";
import { compareScores } from "../../solve/objective/objective.js";
import { hasCutOffs } from "../../solve/objective/priority.js";
import { shuffleObjective } from "../../solve/objective/shuffle.js";
import { Runner } from "../../solve/runner/runner.js";
import { inPlay, mayMove } from "./in-play.js";
import { withTrueClaims } from "./priority.js";
import { onWholeLists, type Remaining } from "./remaining.js";

/** Evolution starts from the published allocation, which is near the best. */
const GENERATIONS = 10;
/** Few twins can move in an update, so even in a very large market this many flows often end in a proof. */
const FEWEST_FLOWS = 64;
/**
 * The most students who could move, and the most of those whose friends or group count. Beyond that the solver would
 * take far longer than the rest of an update.
 */
const FOR_SOLVER = { movers: 500, withWishes: 60 };

/** Its other warnings repeat the update's own, or speak of only some students. */
const OF_THE_SEARCH: readonly Warning["code"][] = ["no-solver", "solver-distrusted", "no-wasm"];

export interface Found {
  readonly positions: Positions;
  readonly proven: boolean;
  readonly backend: Backend;
}

/** The sets that the method keeps at one school. */
export function keptTwins({ twins }: Model, settings: Settings): Sets {
  return settings.method === "genetic" && keepsTwins(settings) ? twins : [];
}

/** Whether everyone can stay where they are. */
export function mayStand(remaining: Remaining, settings: Settings): boolean {
  const { market, rules } = remaining;
  const { stays } = remaining.published;
  const [loads, lengths] = [countLoads(market, stays), listLengths(market)];
  return (
    stays.every((stay, student) => stay < lengths[student] || rules.claim[student] === NONE) &&
    loads.every((load, school) => load <= market.capacity[school]) &&
    breachesOfLoads(remaining, loads).length === 0 &&
    !keptTwins(remaining, settings).some((set) => isSplit(market, stays, set))
  );
}

/** With an allocation that keeps every rule but priority and reserved seats, if one is found. */
function planFor(remaining: Remaining, settings: Settings): FloorPlan | undefined {
  const { market, rules, published } = remaining;
  const { objective, seed } = settings;
  const seats = [...market.capacity, ...rules.institutions.map(({ seats }) => seats)];
  if (seats.some((left) => left < 0)) return undefined;
  if (mayStand(remaining, settings)) return { floor: listLengths(market), keptBy: published.stays };
  const keepTwins = keptTwins(remaining, settings).length > 0;
  return searchPlan(remaining, { objective, keepTwins }, seed);
}

/** Gives positions on the whole lists. Undefined if no allocation is found. */
export async function optimise(
  { problem: whole, warn }: Runner,
  remaining: Remaining,
  settings: Settings,
): Promise<Found | undefined> {
  if (remaining.rules.claim.includes(remaining.market.schoolCount)) return undefined;
  const { problem: playing, students } = inPlay(remaining, Boolean(settings.balanceWeight));
  const plan = planFor(playing, settings);
  if (!plan) return undefined;
  const { problem, floor } = withTrueClaims(playing);
  const runner = new Runner(problem, false);
  const own = settingsFor(playing, settings, { ...plan, floor });
  const found = byBranching(runner, own) ?? (await byMethod(runner, own));
  for (const warning of runner.warnings) if (OF_THE_SEARCH.includes(warning.code)) warn(warning);
  if (!found) return undefined;
  // Those who were left out have the one place on their list.
  const positions = new Uint8Array(whole.students.length);
  students.forEach((student, number) => {
    positions[student] = found.positions[number];
  });
  return { ...found, positions: onWholeLists(whole, remaining, positions) };
}

/** What has no wishes or minimum sizes goes to `optimal`, and the rest to `genetic`. How the first run evolved does not count. */
function settingsFor(problem: Remaining, settings: Settings, floors: FloorPlan): Settings {
  const { objective, protect, completeList, twinsRule, reserves, seed, backend } = settings;
  const { friendsWeight, balanceWeight, balanceTolerance } = settings;
  const shared = { objective, protect, completeList, twinsRule, reserves, seed, backend, floors };
  const prove = settings.prove === "never" ? "never" : "auto";
  const isMoreThanFlow =
    keptTwins(problem, settings).length > 0 ||
    (friendsWeight !== 0 && problem.friends.length > 0) ||
    Boolean(balanceWeight) ||
    problem.rules.names.includes("minimum");
  const moversAmong = (students: Iterable<number>): number =>
    [...students].filter((student) => mayMove(problem, student)).length;
  const hasFewMovers = moversAmong(problem.inputOrder) <= FOR_SOLVER.movers;
  if (settings.method !== "genetic" || !isMoreThanFlow) {
    // The kernel's own proof is quick even in a city, but knows no reserved seats.
    const isQuick = hasFewMovers || problem.rules.reserves.length === 0;
    return { ...shared, method: "optimal", friendsWeight: 0, prove: isQuick ? prove : "never" };
  }
  const isSmall =
    hasFewMovers &&
    moversAmong(balanceWeight ? problem.inputOrder : problem.friends.flat()) <=
      FOR_SOLVER.withWishes;
  return {
    ...shared,
    method: "genetic",
    friendsWeight,
    balanceWeight,
    balanceTolerance,
    start: toPlacements(problem, { positions: floors.keptBy }),
    generations: GENERATIONS,
    prove: isSmall ? prove : "never",
  };
}

/** For twins and minimum sizes alone, the last step of `genetic` mostly proves the optimum, in half the time of it all. */
function byBranching(runner: Runner, settings: Settings): Found | undefined {
  if (settings.method !== "genetic" || hasCutOffs(runner.problem)) return undefined;
  const { objective } = runner.goal(settings, { keepTwins: keepsTwins(settings) });
  const { market, wishes, costs } = objective;
  if (wishes.friendsWeight + wishes.balanceWeight > 0 || !costs.scale?.isEnough) return undefined;
  const shuffled = shuffleObjective(objective, Random.fromSeed(settings.seed, "numbering"));
  const best = bestRanks(shuffled.objective, FEWEST_FLOWS);
  const positions = best && shuffled.restore(best);
  if (
    !positions ||
    (settings.objective === "worst" && worstRank(market, positions) > costs.topCount)
  )
    return undefined;
  return { positions, proven: true, backend: "ts" };
}

async function byMethod(runner: Runner, settings: Settings): Promise<Found | undefined> {
  const solved = await runner.solve(settings).catch(unlessConflict);
  if (!solved) return undefined;
  const { positions } = solved;
  const goal = goalOf(solved) as Goal;
  const isExact = goal.objective.costs.scale?.isEnough === true;
  if (solved.kind !== "genetic") return { positions, proven: isExact, backend: "ts" };
  const score = scoreWithWishes(runner.problem, goal.objective, positions);
  // With cut-offs, the solver's proof may be for a worst rank that is not known to be the lowest.
  const isProved = solved.solver?.stopped === "proven" && !goal.objective.priority;
  const isBest = isProved || compareScores(score, goal.bound()) <= 0;
  return { positions, proven: isExact && isBest, backend: solved.backend };
}

/** The method's own refusal would speak of published seats as guarantees. */
function unlessConflict(error: unknown): undefined {
  if (error instanceof InputError && error.problems[0].code === "rules-cannot-hold")
    return undefined;
  throw error;
}
