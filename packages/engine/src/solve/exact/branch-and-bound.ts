// Searches over which schools open and where twins go. Effort counts flows, so it is the same everywhere.

import type { Positions } from "../../model/market.js";
import type { Objective, Score } from "../objective/objective.js";
import { compareScores } from "../objective/objective.js";
import type { Branch, Relaxed } from "./branch.js";
import { branchesOf, isPossible, leapsFrom, relax } from "./branch.js";

/** A search may solve flows over this many list entries in all, and at most so many flows. */
const MOST_ENTRIES = 1_000_000;
const MOST_FLOWS = 2_000;
/** With fewer flows than this, a search for the best would prove nothing. */
const FEWEST_USEFUL_FLOWS = 24;
const FEWEST_FLOWS_TO_FIND_ONE = 200;

function affordableFlows({ market }: Objective): number {
  return Math.min(MOST_FLOWS, Math.floor(MOST_ENTRIES / (market.listSchool.length + 1)));
}

export interface Found {
  /** A possible allocation. Only floors of twins may be broken in it. */
  readonly positions?: Positions;
  /** Without one: whether every branch was tried, so that there is none. */
  readonly exhausted: boolean;
  /** The first flow, with what is wrong in it, if there is any flow. */
  readonly root?: Relaxed;
}

/** Depth first, and by leaps where they work. On a city that takes a few flows, and ends near the best. */
export function findPossible(objective: Objective): Found {
  let flowsLeft = Math.max(FEWEST_FLOWS_TO_FIND_ONE, affordableFlows(objective));
  const waiting: Iterator<Branch>[] = [[{ objective, held: new Map() }].values()];
  let root: Relaxed | undefined;
  while (waiting.length > 0 && flowsLeft > 0) {
    const next = waiting[waiting.length - 1].next();
    if (next.done) {
      waiting.pop();
      continue;
    }
    flowsLeft--;
    const relaxed = relax(next.value);
    if (!relaxed) continue;
    root ??= relaxed;
    if (isPossible(relaxed)) return { positions: relaxed.positions, exhausted: false, root };
    waiting.push(branchesOf(relaxed).values(), leapsFrom(relaxed));
  }
  return { exhausted: waiting.length === 0, root };
}

/**
 * Best bound first (Land and Doig 1960). The first possible allocation that it takes up has the best ranks. If the
 * effort runs out before that, the bound still holds. A large market gets no more than its first flow.
 */
export function findBest(
  root: Relaxed,
  flows: number = affordableFlows(root.objective),
): { bound: Score; positions?: Positions } {
  let flowsLeft = flows < FEWEST_USEFUL_FLOWS ? 0 : flows;
  const waiting = [root];
  let best = root;
  while (waiting.length > 0) {
    // Of equals the latest, which is the nearest to an end.
    best = waiting.reduce((least, next) =>
      compareScores(next.bound, least.bound) <= 0 ? next : least,
    );
    if (isPossible(best)) return { bound: best.bound, positions: best.positions };
    if (flowsLeft <= 0) break;
    waiting.splice(waiting.indexOf(best), 1);
    for (const branch of branchesOf(best).reverse()) {
      flowsLeft--;
      const relaxed = relax(branch);
      if (!relaxed) continue;
      const isLower = compareScores(relaxed.bound, best.bound) < 0;
      waiting.push(isLower ? { ...relaxed, bound: best.bound } : relaxed);
    }
  }
  return { bound: best.bound };
}

/** The possible allocation with the best ranks, if it can be found. A flow goes on from another exactly only with `limits`. */
export function bestRanks(objective: Objective, fewestFlows: number = 0): Positions | undefined {
  const flows = Math.max(fewestFlows, affordableFlows(objective));
  if (!objective.limits || flows < FEWEST_USEFUL_FLOWS) return undefined;
  const root = relax({ objective, held: new Map() });
  return root && findBest(root, flows).positions;
}
