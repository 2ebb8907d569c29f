import type { Market } from "../../model/market.js";
import {
  NO_PRIORITY,
  type PriorityHolders,
  type Problem,
  priorityAt,
} from "../../model/problem.js";
import type { Settings } from "../../solve/contract/options.js";
import { completeLists } from "../../solve/objective/complete-lists.js";

/** All that a quick lottery knows of a problem. */
export interface Entrants {
  readonly market: Market;
  /** By school, those who hold priority there. Their classes count from 0 for the strongest. */
  readonly holders: {
    readonly holderStart: Int32Array;
    readonly holder: Int32Array;
    readonly holderClass: Int32Array;
  };
  /** Only where `amsterdam` is to be drawn, and can be. */
  readonly hasCompleteList?: Uint8Array;
}

/** A quick lottery takes some 22 bytes of WASM memory for each entry of the lists. */
export const MOST_ENTRIES = 50_000_000;

/** Undefined for what quick lotteries do not cover: twins, admission rules, and the very largest markets. */
export function entrantsOf(
  problem: Problem,
  settings: Settings,
  forAmsterdam: boolean,
): Entrants | undefined {
  const { market, rules, twins } = problem;
  if (rules || twins.length > 0 || market.listSchool.length > MOST_ENTRIES) return undefined;
  const holders = packHolders(problem.priorityHolders());
  if (!forAmsterdam || hasClassesAtFirstChoice(problem)) return { market, holders };
  const complete = completeLists({ problem, settings, warn() {} });
  return { market, holders, hasCompleteList: Uint8Array.from(complete, Number) };
}

export function packHolders(bySchool: PriorityHolders): Entrants["holders"] {
  const holderStart = new Int32Array(bySchool.length + 1);
  bySchool.forEach(({ size }, school) => {
    holderStart[school + 1] = holderStart[school] + size;
  });
  const holder = new Int32Array(holderStart[bySchool.length]);
  const holderClass = new Int32Array(holder.length);
  bySchool.forEach((classes, school) => {
    const strongestFirst = Float64Array.from(new Set(classes.values())).sort();
    const numberOf = new Map(Array.from(strongestFirst, (held, number) => [held, number]));
    let index = holderStart[school];
    for (const [student, held] of classes) {
      holder[index] = student;
      holderClass[index++] = numberOf.get(held) as number;
    }
  });
  return { holderStart, holder, holderClass };
}

function hasClassesAtFirstChoice(problem: Problem): boolean {
  const classes = new Set([NO_PRIORITY]);
  for (let student = 0; student < problem.market.studentCount; student++)
    classes.add(priorityAt(problem, student, 0));
  return classes.size > 2;
}
