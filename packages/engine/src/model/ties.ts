import { countUpTo, type Random } from "../base/random.js";
import type { Student } from "./input.js";
import { listLength, type Market, type Positions, tierAt } from "./market.js";

/** For each choice, its rank less 1. Ranks count tiers, so 1, 1, 3 is read as 1, 1, 2. */
export function tiersOf({ choices, ranks }: Pick<Student, "choices" | "ranks">): number[] {
  let tier = -1;
  return choices.map((_, position) =>
    position > 0 && ranks?.length && ranks[position] === ranks[position - 1] ? tier : ++tier,
  );
}

/** More than one where they are tied. */
export function firstChoicesOf({
  choices,
  ranks,
}: Pick<Student, "choices" | "ranks">): readonly string[] {
  return choices.slice(0, ranks?.length ? ranks.lastIndexOf(ranks[0]) + 1 : 1);
}

export function hasTie({ ranks }: Pick<Student, "ranks">): boolean {
  return ranks?.some((rank, position) => rank === ranks[position - 1]) === true;
}

/** The student prefers exactly the positions before this one. */
export function firstOfTier(market: Market, student: number, position: number): number {
  const tier = tierAt(market, student, position);
  let first = position;
  while (first > 0 && tierAt(market, student, first - 1) === tier) first--;
  return first;
}

export function lastOfTier(market: Market, student: number, position: number): number {
  const tier = tierAt(market, student, position);
  let last = position;
  while (last < listLength(market, student) && tierAt(market, student, last + 1) === tier) last++;
  return last;
}

/** A market whose tied schools stand in another order. */
export interface Reordered {
  readonly market: Market;
  /** For each of its entries, that entry in the original. */
  readonly source: Int32Array;
  /** Turn an allocation of the original into one of this market, and back. */
  apply(positions: Positions): Positions;
  restore(positions: Positions): Positions;
}

/**
 * Puts the schools of each tie in random order. A student's order of two schools depends on the seed alone,
 * and not on anyone's list, so that no list can steer it. `before` may put some entries first in their tie.
 */
export function breakTies(
  market: Required<Market>,
  random: Random,
  before?: Float64Array,
): Reordered {
  const { studentCount, listStart, listSchool, tier } = market;
  const schoolWords = Uint32Array.from(market.capacity, () => random.word());
  const source = countUpTo(listSchool.length);
  const lot = (word: number, entry: number): number =>
    scramble(word ^ schoolWords[listSchool[entry]]);
  const precedes = (word: number, one: number, other: number): boolean =>
    before && before[one] !== before[other]
      ? before[one] < before[other]
      : lot(word, one) < lot(word, other);
  for (let student = 0; student < studentCount; student++) {
    const word = random.word();
    const start = listStart[student];
    for (let entry = start + 1; entry < listStart[student + 1]; entry++) {
      let place = entry;
      while (
        place > start &&
        tier[place - 1] === tier[entry] &&
        precedes(word, entry, source[place - 1])
      ) {
        source[place] = source[place - 1];
        place--;
      }
      source[place] = entry;
    }
  }
  const target = new Int32Array(source.length);
  const reordered = new Uint16Array(source.length);
  for (let entry = 0; entry < source.length; entry++) {
    target[source[entry]] = entry;
    reordered[entry] = listSchool[source[entry]];
  }
  const through = (entries: Int32Array) => (positions: Positions) =>
    positions.map(
      (position, student) => entries[listStart[student] + position] - listStart[student],
    );
  return {
    market: { ...market, listSchool: reordered },
    source,
    apply: through(target),
    restore: through(source),
  };
}

/** The last step of MurmurHash3: every bit of the word affects every bit of the result. */
function scramble(word: number): number {
  const once = Math.imul(word ^ (word >>> 16), 0x85ebca6b);
  const twice = Math.imul(once ^ (once >>> 13), 0xc2b2ae35);
  return (twice ^ (twice >>> 16)) >>> 0;
}
