import { countUpTo } from "../../base/random.js";
import { sortByKey } from "../../base/sort.js";
import { listLength, type Market, NONE, positionOf } from "../../model/market.js";
import type { Model, Sets } from "../../model/model.js";
import { CLAIMED_PRIORITY, NO_PRIORITY } from "../../model/priority.js";
import type { Priority } from "./objective.js";

/** Whether an optimising method may have cut-offs to decide. */
export function hasCutOffs({ priority, rules }: Model): boolean {
  return priority !== undefined || Boolean(rules?.reserves.length);
}

/** `market` has the model's lists, perhaps with one more entry at their end. Each of the `sets` counts with its strongest. */
export function buildPriority(model: Model, market: Market, sets: Sets, onTop: boolean): Priority {
  const { listStart, listSchool, studentCount } = market;
  const { priority, rules } = model;
  const held = new Float64Array(listSchool.length).fill(NO_PRIORITY);
  for (let student = 0; priority && student < studentCount; student++) {
    const first = model.market.listStart[student];
    for (let position = listLength(model.market, student) - 1; position >= 0; position--) {
      const entry = listStart[student] + position;
      const isClaim = rules?.claim[student] === listSchool[entry];
      held[entry] = isClaim ? CLAIMED_PRIORITY : priority[first + position];
    }
  }
  for (const set of sets) {
    for (const school of listSchool.subarray(listStart[set[0]], listStart[set[0] + 1])) {
      const positions = set.map((twin) => positionOf(market, twin, school));
      if (positions.includes(NONE)) continue;
      const entries = set.map((twin, member) => listStart[twin] + positions[member]);
      const strongest = Math.min(...entries.map((entry) => held[entry]));
      for (const entry of entries) held[entry] = strongest;
    }
  }
  const distinct = Float64Array.from(new Set(held).add(CLAIMED_PRIORITY)).sort();
  const numberOf = new Map(Array.from(distinct, (own, number) => [own, number]));
  const numbers = new Int32Array(held.length);
  for (let entry = 0; entry < held.length; entry++)
    numbers[entry] = numberOf.get(held[entry]) as number;
  return {
    // A claimant never wants that school, so they can share the strongest class that does.
    classOf: renumberClasses(market, numbers, new Int32Array(market.capacity.length).fill(1)),
    reserves: rules?.reserves ?? [],
    groupOf: rules?.groupOf ?? new Int32Array(studentCount).fill(NONE),
    onTop,
  };
}

/** All entries by school, and there the strongest first. */
export function entriesBySchool({ listSchool, capacity }: Market, classOf: Int32Array): Int32Array {
  const classCount = classOf.reduce((most, own) => Math.max(most, own), 0) + 1;
  const byClass = sortByKey(countUpTo(listSchool.length), classOf, classCount);
  return sortByKey(byClass, new Int32Array(listSchool), capacity.length);
}

/** Numbers each school's classes from 0 without gaps. Those stronger than its `firstWanting` join the next class. */
export function renumberClasses(
  market: Market,
  classOf: Int32Array,
  firstWanting: Int32Array,
): Int32Array {
  const renumbered = new Int32Array(classOf.length);
  const order = entriesBySchool(market, classOf);
  for (let index = 1; index < order.length; index++) {
    const before = order[index - 1];
    const entry = order[index];
    const school = market.listSchool[entry];
    if (school !== market.listSchool[before]) continue;
    const isWeaker = classOf[entry] > classOf[before] && classOf[before] >= firstWanting[school];
    renumbered[entry] = renumbered[before] + Number(isWeaker);
  }
  return renumbered;
}
