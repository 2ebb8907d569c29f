import { countUpTo, type Random } from "../../base/random.js";
import { sortByKey } from "../../base/sort.js";
import type { Market, Positions } from "../../model/market.js";
import type { Reserve } from "../../model/rules/compiled.js";
import { breakTies } from "../../model/ties.js";
import type { Objective } from "./objective.js";

export interface Shuffled {
  readonly objective: Objective;
  /** Turn an allocation of the original into one of the shuffled objective, and back. */
  apply(positions: Positions): Positions;
  restore(positions: Positions): Positions;
  /** By school of the original, its new number. */
  readonly newSchool: Int32Array;
}

/**
 * Renumbers students and schools at random. Whatever a solver then does with low or high numbers,
 * students in the same situation have the same chances. An objective with `priority` must have been shortened.
 */
export function shuffleObjective(objective: Objective, random: Random): Shuffled {
  const { market, wishes, nowhere, assured, limits, costs, priority } = objective;
  const { studentCount, schoolCount, longestList } = market;
  const newSchool = countUpTo(schoolCount + 1);
  random.shuffle(newSchool, nowhere);
  // Students who will mostly share a school then lie together in memory.
  const firstChoice = firstChoices(market, newSchool);
  const oldStudent = sortByKey(random.permutation(studentCount), firstChoice, schoolCount + 1);
  const newStudent = invert(oldStudent);
  const oldSchool = invert(newSchool);
  const listStart = new Int32Array(studentCount + 1);
  const listSchool = renumberLists(market, oldStudent, newSchool, listStart);

  const apply = (bytes: Uint8Array): Uint8Array => gather(bytes, oldStudent);
  const restore = (positions: Positions): Positions => gather(positions, newStudent);
  const bySchool = (values: Int32Array): Int32Array => oldSchool.map((school) => values[school]);
  const atNewSchools = (reserves: readonly Reserve[]): Reserve[] =>
    reserves
      .map((reserve) => ({ ...reserve, school: newSchool[reserve.school] }))
      .sort((one, other) => one.school - other.school);
  const capacity = bySchool(market.capacity);
  const renumbered: Objective = {
    ...objective,
    // Written out, since a spread gives it a shape of its own and slows every loop that reads markets.
    market: { studentCount, schoolCount, longestList, capacity, listStart, listSchool },
    floor: apply(objective.floor),
    wishes: {
      ...wishes,
      nextTwin: renumberRings(wishes.nextTwin, newStudent),
      nextFriend: renumberRings(wishes.nextFriend, newStudent),
      group: apply(wishes.group),
    },
    assured: assured && apply(assured),
    limits: limits && {
      ...limits,
      institutionOf: bySchool(limits.institutionOf),
      minimum: bySchool(limits.minimum),
      open: gather(limits.open, oldSchool),
      quotas: atNewSchools(limits.quotas),
      groupOf: oldStudent.map((student) => limits.groupOf[student]),
    },
  };
  if (!market.tier) return { objective: renumbered, apply, restore, newSchool };

  // Tied schools come in random order too. A floor is the end of a tie, whatever the order within it.
  const oldEntry = new Int32Array(listSchool.length);
  oldStudent.forEach((old, student) => {
    for (let entry = listStart[student]; entry < listStart[student + 1]; entry++)
      oldEntry[entry] = market.listStart[old] + entry - listStart[student];
  });
  const broken = breakTies({ ...renumbered.market, tier: gather(market.tier, oldEntry) }, random);
  const byNewEntry = (values: Int32Array): Int32Array =>
    broken.source.map((entry) => values[oldEntry[entry]]);
  return {
    objective: {
      ...renumbered,
      market: broken.market,
      costs: costs.byEntry ? { ...costs, byEntry: byNewEntry(costs.byEntry) } : costs,
      priority: priority && {
        ...priority,
        classOf: byNewEntry(priority.classOf),
        reserves: atNewSchools(priority.reserves),
        groupOf: oldStudent.map((student) => priority.groupOf[student]),
      },
    },
    apply: (positions) => broken.apply(apply(positions)),
    restore: (positions) => restore(broken.restore(positions)),
    newSchool,
  };
}

function firstChoices({ listStart, listSchool }: Market, newSchool: Int32Array): Int32Array {
  const first = new Int32Array(listStart.length - 1);
  for (let student = 0; student < first.length; student++)
    first[student] = newSchool[listSchool[listStart[student]]];
  return first;
}

function invert(order: Int32Array): Int32Array {
  const inverse = new Int32Array(order.length);
  for (let index = 0; index < order.length; index++) inverse[order[index]] = index;
  return inverse;
}

/** Gives the entries, and fills `newStart`. */
function renumberLists(
  { listStart, listSchool }: Market,
  oldStudent: Int32Array,
  newSchool: Int32Array,
  newStart: Int32Array,
): Uint16Array {
  const renumbered = new Uint16Array(listSchool.length);
  for (let student = 0, entry = 0; student < oldStudent.length; student++) {
    const end = listStart[oldStudent[student] + 1];
    for (let source = listStart[oldStudent[student]]; source < end; source++)
      renumbered[entry++] = newSchool[listSchool[source]];
    newStart[student + 1] = entry;
  }
  return renumbered;
}

function gather(bytes: Uint8Array, sources: Int32Array): Uint8Array {
  const gathered = new Uint8Array(sources.length);
  for (let index = 0; index < sources.length; index++) gathered[index] = bytes[sources[index]];
  return gathered;
}

/** The order within a ring follows the new numbers too, since it would otherwise follow the ids. */
function renumberRings(next: Int32Array, newStudent: Int32Array): Int32Array {
  const renumbered = countUpTo(next.length);
  for (let student = 0; student < next.length; student++) {
    if (next[student] === student) continue;
    const own = newStudent[student];
    let lowest = own;
    let nextHigher = Infinity;
    for (let other = next[student]; other !== student; other = next[other]) {
      lowest = Math.min(lowest, newStudent[other]);
      if (newStudent[other] > own) nextHigher = Math.min(nextHigher, newStudent[other]);
    }
    renumbered[own] = nextHigher === Infinity ? lowest : nextHigher;
  }
  return renumbered;
}

/** Prices by school and then by institution, under the new numbers. */
export function renumberPrices(prices: Float64Array, { newSchool }: Shuffled): Float64Array {
  const renumbered = prices.slice();
  newSchool.forEach((school, old) => {
    renumbered[school] = prices[old];
  });
  return renumbered;
}
