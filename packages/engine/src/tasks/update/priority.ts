// In an update, priority holds among those who want a seat that changes hands. A published seat is a claim.
import {
  listLength,
  listLengths,
  NONE,
  type Positions,
  positionOf,
  schoolAt,
} from "../../model/market.js";
import { CLAIMED_PRIORITY, priorityAt } from "../../model/priority.js";
import { type Envy, findJustifiedEnvy } from "../../solve/audit/envy.js";
import type { Settings } from "../../solve/contract/options.js";
import type { Published } from "./published.js";
import { type Remaining, remainingOf } from "./remaining.js";

/**
 * The methods take `claim` both for the right to some seat and for the strongest class at that school. But a student
 * who must leave their school has only the first. So here a claim is only the class, and a floor gives the seat.
 */
export function withTrueClaims(remaining: Remaining): { problem: Remaining; floor: Positions } {
  const { market, rules, priority } = remaining;
  const floor = listLengths(market);
  if (!priority) return { problem: remaining, floor };
  const claim = rules.claim.map((school, student) => {
    if (school === NONE) return NONE;
    let position = --floor[student];
    while (position >= 0 && priorityAt(remaining, student, position) !== CLAIMED_PRIORITY)
      position--;
    return position < 0 ? NONE : schoolAt(market, student, position);
  });
  return { problem: { ...remaining, rules: { ...rules, claim } }, floor };
}

/** The students who could have a school that took a newcomer of a weaker class. `positions` are on the whole lists. */
export function passedOverIn(
  published: Published,
  positions: Positions,
  settings: Settings,
): Envy[] {
  if (!published.weighsPriority) return [];
  const { problem } = withTrueClaims(remainingOf(published, {}));
  const { market } = problem;
  const own = positions.map((position, student) => {
    const left = positionOf(market, student, published.schoolAt(student, position));
    return left === NONE ? listLength(market, student) : left;
  });
  return findJustifiedEnvy(problem, own, settings);
}
