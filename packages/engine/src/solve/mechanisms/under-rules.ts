// A mechanism knows strict lists, priority classes and twins. This puts the rules in those words.

import { groupBy } from "../../base/group-by.js";
import { countUpTo, Random } from "../../base/random.js";
import {
  countLoads,
  type Market,
  NONE,
  type Positions,
  positionOf,
  schoolAt,
} from "../../model/market.js";
import type { Model } from "../../model/model.js";
import { CLAIMED_PRIORITY, NO_PRIORITY } from "../../model/priority.js";
import { breakTies } from "../../model/ties.js";
import type { Settings } from "../contract/options.js";
import { togetherOf } from "../contract/together.js";
import type { Drawn, Entrants, Mechanism, Occasion } from "./mechanism.js";
import { haveOneList, withJointLists } from "./twins/joint-lists.js";
import { lotteryKernel } from "./wasm-kernel.js";

/** Its positions are in the students' own lists. All else speaks of the lists that the mechanism was `told`. */
export interface Draw extends Drawn {
  readonly told: Entrants;
}

/** Gives the draw of a seed. */
export type Draws = (
  seed: string,
  change?: Partial<Pick<Occasion, "capacity" | "watched">>,
) => Draw;

/**
 * Pins and guarantees become the strongest class, friends may share a number as twins do, the seed breaks ties, and
 * twins who stay together get one list. What does not depend on the seed is done once.
 */
export function drawsUnderRules(
  mechanism: Mechanism,
  readsPriority: boolean,
  given: Entrants,
  settings: Omit<Settings, "seed">,
): Draws {
  const { market, rules } = given;
  const together = togetherOf(given, settings);
  let entrants: Entrants = { ...given, together };
  if (settings.shareNumber && !given.numbers) entrants = { ...entrants, twins: joinSets(given) };
  if (rules) entrants = withClaims(entrants, readsPriority);
  const hasTies = rules?.names.includes("ties");
  const toldFor = (seed: string): Entrants => {
    const strict = hasTies ? withoutTies(entrants, seed, settings.method) : entrants;
    return together ? withJointLists(strict, together.sets, seed) : strict;
  };
  const isAlike = !hasTies && (together?.sets.every((set) => haveOneList(given, set)) ?? true);
  const always = isAlike ? toldFor("") : undefined;
  const kernel = lotteryKernel(settings.backend);

  return (seed, { capacity = market.capacity, watched } = {}) => {
    const told = always ?? toldFor(seed);
    const drawn = mechanism(told, { seed, settings, capacity, kernel, watched });
    if (told.market === market && !together) return Object.assign(drawn, { told });
    const positions =
      told.market === market ? drawn.positions : onOwnLists(drawn.positions, told.market, market);
    const seats = drawn.capacity ?? capacity;
    const loads = together?.mayOverfill ? countLoads(market, positions) : undefined;
    return {
      ...drawn,
      told,
      positions,
      efficient: false,
      ...(loads?.some((load, school) => load > seats[school]) && {
        capacity: seats.map((own, school) => Math.max(own, loads[school])),
      }),
    };
  };
}

/** The sets of twins and of friends, with those that share a student as one. */
export function joinSets({ twins, friends, market }: Model): number[][] {
  const leader = countUpTo(market.studentCount);
  const find = (student: number): number => {
    let first = student;
    while (leader[first] !== first) first = leader[first] = leader[leader[first]];
    return first;
  };
  const sets = [...twins, ...friends];
  for (const [first, ...others] of sets)
    for (const other of others) leader[find(other)] = find(first);
  const members = [...new Set(sets.flat())].sort((one, other) => one - other);
  return [...groupBy(members, find).values()];
}

function withClaims(entrants: Entrants, withPriorities: boolean): Entrants {
  const { market, rules } = entrants;
  const own = withPriorities ? entrants.priority : undefined;
  const claims = [...(rules?.claim.entries() ?? [])].filter(([, school]) => school !== NONE);
  if (claims.length === 0) return { ...entrants, priority: own };
  const priority = own?.slice() ?? new Float64Array(market.listSchool.length).fill(NO_PRIORITY);
  for (const [student, school] of claims) {
    const position = positionOf(market, student, school);
    if (position !== NONE) priority[market.listStart[student] + position] = CLAIMED_PRIORITY;
  }
  let holders: Map<number, number>[] | undefined;
  return {
    ...entrants,
    priority,
    priorityHolders() {
      if (holders) return holders;
      holders = entrants.priorityHolders().map((classes) => new Map(classes));
      for (const [student, school] of claims) holders[school].set(student, CLAIMED_PRIORITY);
      return holders;
    },
  };
}

function withoutTies(entrants: Entrants, seed: string, method: Settings["method"]): Entrants {
  const { market: tied, priority } = entrants;
  if (!tied.tier) return entrants;
  const { market, source } = breakTies(
    { ...tied, tier: tied.tier },
    Random.fromSeed(seed, "ties"),
    // There priority counts at one first choice only, so a draw must not take it away.
    method === "amsterdam" ? priority : undefined,
  );
  return { ...entrants, market, priority: priority?.map((_, entry) => priority[source[entry]]) };
}

function onOwnLists(positions: Positions, told: Market, own: Market): Positions {
  return positions.map((position, student) =>
    positionOf(own, student, schoolAt(told, student, position)),
  );
}
