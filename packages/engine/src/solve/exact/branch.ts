// A flow knows neither a minimum that may be escaped by closing, nor twins. A branch decides some of those.

import { listLength, NONE, type Positions, positionOf, schoolAt } from "../../model/market.js";
import { withDecided } from "../objective/limits.js";
import type { Objective, Score } from "../objective/objective.js";
import { isBarred, placeCost, ringsOf, scoreRanks } from "../objective/objective.js";
import { type Optimum, tryMinCostFlow } from "./min-cost-flow.js";
import { findShortfall, type ShortSchool } from "./short-schools.js";

export interface Branch {
  /** With the schools that must open or close. */
  readonly objective: Objective;
  /** By twin, the position at which they are held. */
  readonly held: ReadonlyMap<number, number>;
  /** The flow of the branch that it came from. */
  readonly from?: Pick<Optimum, "positions" | "prices">;
}

export interface Relaxed extends Branch {
  readonly positions: Positions;
  readonly prices: Float64Array;
  /** No allocation in this branch has better ranks. */
  readonly bound: Score;
  /** What keeps `positions` from being possible. */
  readonly short: readonly ShortSchool[];
  readonly split: readonly (readonly number[])[];
}

/** Undefined if the branch has no allocation. `known` is its flow, if that has been solved. */
export function relax(branch: Branch, known?: Optimum): Relaxed | undefined {
  const { objective, held, from } = branch;

  const optimum = known ?? tryMinCostFlow(objective, held, from);
  if (!optimum) return undefined;
  const { positions, prices } = optimum;
  const { schools, extra } = findShortfall(objective, optimum);
  if (extra === Infinity) return undefined;
  const { unplaced, cost } = scoreRanks(objective, positions);
  // A seat outweighs all ranks together, so that much more cost means one more student unplaced.
  const seat = objective.costs.unplaced;
  const bound = {
    unplaced: unplaced + Math.floor((cost + extra) / seat),
    cost: (cost + extra) % seat,
  };
  const schoolOf = (twin: number): number => schoolAt(objective.market, twin, positions[twin]);
  const split = setsOfTwins(objective).filter((set) =>
    set.some((twin) => schoolOf(twin) !== schoolOf(set[0])),
  );
  return { objective, held, positions, prices, bound, short: schools, split };
}

export function isPossible({ short, split }: Relaxed): boolean {
  return short.length === 0 && split.length === 0;
}

/** None where an objective has had its twins turned off. */
function setsOfTwins({ wishes }: Objective): number[][] {
  return wishes.hasTwins ? ringsOf(wishes.nextTwin) : [];
}

/** Branches that share all allocations of this one between them, the most promising first. */
export function branchesOf(relaxed: Relaxed): Branch[] {
  const { objective, held, short, split } = relaxed;
  if (short.length === 0) {
    return schoolsForTwins(relaxed, split[0]).map((school) => ({
      objective,
      held: new Map([...held, ...holdAt(objective, split[0], school)]),
      from: relaxed,
    }));
  }
  const stake = ({ closing, filling }: ShortSchool): number => Math.min(closing, filling);
  const dearest = short.reduce((most, school) => (stake(school) > stake(most) ? school : most));
  return [shouldOpen(dearest), !shouldOpen(dearest)].map((opens) => ({
    objective: withDecided(objective, new Map([[dearest.school, opens]])),
    held,
    from: relaxed,
  }));
}

/**
 * Guesses that decide much at once, since a large market cannot afford a flow for each decision. Each leaves out
 * the more doubtful half of the one before it, which may have had no allocation.
 */
export function* leapsFrom(relaxed: Relaxed): Generator<Branch> {
  const { objective, held, short, split, positions } = relaxed;
  if (short.length === 0) {
    const splitAt = new Set(split.map(([first]) => first));
    const together = setsOfTwins(objective)
      .filter(([first]) => !splitAt.has(first))
      .flatMap((set) =>
        holdAt(objective, set, schoolAt(objective.market, set[0], positions[set[0]])),
      );
    const joined = split.map((set) =>
      holdAt(objective, set, schoolsForTwins(relaxed, set)[0] ?? NONE),
    );
    for (const some of halvings(joined))
      yield { objective, held: new Map([...together, ...some.flat()]), from: relaxed };
    return;
  }
  const doubt = ({ closing, filling }: ShortSchool): number => (closing + 1) / (filling + 1);
  const opening = short.filter(shouldOpen).sort((one, other) => one.filling - other.filling);
  // A school that closes sends students to the others, so the doubtful ones wait for the next round.
  const closing = short
    .filter((school) => !shouldOpen(school))
    .sort((one, other) => doubt(one) - doubt(other));
  for (const some of halvings([...closing.slice(0, Math.ceil(closing.length / 2)), ...opening])) {
    const opens = new Map(some.map((one) => [one.school, shouldOpen(one)]));
    yield { objective: withDecided(objective, opens), held, from: relaxed };
  }
}

/** The list, its first half, and so on while there are two. */
function* halvings<Item>(items: readonly Item[]): Generator<readonly Item[]> {
  for (let count = items.length; count > 1; count >>= 1) yield items.slice(0, count);
}

function shouldOpen({ closing, filling, reachesMinimum }: ShortSchool): boolean {
  return filling <= closing || (reachesMinimum && filling < Infinity);
}

function holdAt({ market }: Objective, set: readonly number[], school: number): [number, number][] {
  return school === NONE ? [] : set.map((twin) => [twin, positionOf(market, twin, school)]);
}

/** Those that all of a set may get: first those within their floors, and among them where one sits now. */
function schoolsForTwins({ objective, positions }: Relaxed, set: readonly number[]): number[] {
  const { market, floor } = objective;
  const options = [];
  for (let position = 0; position <= listLength(market, set[0]); position++) {
    const school = schoolAt(market, set[0], position);
    const places = holdAt(objective, set, school);
    const isClosed = places.some(([twin, at]) => at === NONE || isBarred(objective, twin, at));
    if (isClosed || market.capacity[school] < set.length) continue;
    options.push({
      school,
      below: places.filter(([twin, at]) => at > floor[twin]).length,
      isNew: Number(places.every(([twin, at]) => at !== positions[twin])),
      cost: places.reduce((sum, [twin, at]) => sum + placeCost(objective, twin, at), 0),
    });
  }
  return options
    .sort(
      (one, other) => one.below - other.below || one.isNew - other.isNew || one.cost - other.cost,
    )
    .map(({ school }) => school);
}
