// What an update leaves to decide, as a problem that the optimising methods solve like any other.
import { withoutPriorities } from "../../model/changed-problem.js";
import {
  listLength,
  type Market,
  NONE,
  type Positions,
  positionOf,
  schoolAt,
  tierAt,
  UNRANKED,
} from "../../model/market.js";
import { CLAIMED_PRIORITY, NO_PRIORITY, priorityAt } from "../../model/priority.js";
import type { Problem } from "../../model/problem.js";
import type { Rules } from "../../model/rules/compiled.js";
import type { Published } from "./published.js";

export type Remaining = Problem &
  Required<Pick<Problem, "rules" | "published">> & { market: Required<Market> };

export interface Terms {
  /** Seats by school, where some were added. */
  readonly capacity?: Int32Array;
  /** By student, whether a school of their list comes before all costs. Default: for everyone. */
  readonly isProtected?: readonly boolean[];
  /** Whether a student may not go to a school, though it would be no move down. */
  isBarred?(student: number, school: number): boolean;
}

/** Each list ends with the worst place that the student may get. That is theirs as a guaranteed school would be. */
export function remainingOf(published: Published, terms: Terms): Remaining {
  const { problem, ends, held } = published;
  const { market } = problem;
  const { studentCount, schoolCount } = market;
  const listStart = new Int32Array(studentCount + 1);
  const [schools, tiers]: number[][] = [[], []];
  const claim = new Int32Array(studentCount).fill(NONE);
  const stays = new Uint8Array(studentCount);
  let { longestList } = market;
  for (let student = 0; student < studentCount; student++) {
    const [own, length] = [published.stays[student], listLength(market, student)];
    const [first, end] = published.keeps(student) ? [own, own + 1] : [0, ends[student]];
    for (let position = first; position < Math.min(end, length); position++) {
      const school = schoolAt(market, student, position);
      if (terms.isBarred?.(student, school)) continue;
      schools.push(school);
      tiers.push(tierAt(market, student, position));
    }
    let lastTier = tierAt(market, student, length);
    if (held.has(student)) {
      const isLastChoice = terms.isProtected?.[student] === false;
      if (isLastChoice) longestList = Math.max(longestList, lastTier + 1);
      else lastTier = UNRANKED;
      schools.push(held.get(student) as number);
      tiers.push(lastTier++);
    }
    const list = schools.slice(listStart[student]);
    if (end <= length || held.has(student)) claim[student] = list.at(-1) ?? schoolCount;
    const stay = list.indexOf(published.school[student]);
    stays[student] = stay === NONE ? list.length : stay;
    tiers.push(lastTier);
    listStart[student + 1] = schools.push(schoolCount);
  }
  const lists = { listStart, listSchool: Uint16Array.from(schools), tier: Uint8Array.from(tiers) };
  return {
    ...withoutPriorities(problem),
    priority: published.weighsPriority ? classesOn(published, lists) : undefined,
    market: { ...market, ...lists, longestList, capacity: terms.capacity ?? market.capacity },
    rules: { ...(problem.rules ?? noRules(problem)), claim },
    // A label must not win a student a seat on their list.
    friends: problem.friends
      .map((set) => set.filter((one) => !held.has(one)))
      .filter((set) => set.length > 1),
    published: {
      stays,
      isLate: Uint8Array.from(stays, (_, student) => Number(published.isLate(student))),
    },
  };
}

/** By entry of the lists that remain. The published seat counts as a fixed or guaranteed one does. */
function classesOn(
  { problem, school: had }: Published,
  { listStart, listSchool }: Pick<Market, "listStart" | "listSchool">,
): Float64Array {
  const classes = new Float64Array(listSchool.length).fill(NO_PRIORITY);
  had.forEach((own, student) => {
    for (let entry = listStart[student]; entry < listStart[student + 1] - 1; entry++) {
      const school = listSchool[entry];
      classes[entry] =
        school === own || school === problem.rules?.claim[student]
          ? CLAIMED_PRIORITY
          : priorityAt(problem, student, positionOf(problem.market, student, school));
    }
  });
  return classes;
}

/** An allocation of what remained, by the whole lists. A seat off the list counts as none there. */
export function onWholeLists(
  { market }: Problem,
  remaining: Problem,
  positions: Positions,
): Positions {
  return positions.map((own, student) => {
    const position = positionOf(market, student, schoolAt(remaining.market, student, own));
    return position === NONE ? listLength(market, student) : position;
  });
}

/** The same without priority and reserved seats. */
export function withoutCutOffs(remaining: Remaining): Remaining {
  return { ...remaining, priority: undefined, rules: { ...remaining.rules, reserves: [] } };
}

/** The same with only these minimum sizes. */
export function withMinimums(remaining: Remaining, schools: readonly number[]): Remaining {
  const { rules } = remaining;
  const minimum = rules.minimum.map((least, school) => (schools.includes(school) ? least : 0));
  return { ...remaining, rules: { ...rules, minimum } };
}

function noRules({ market: { capacity, studentCount } }: Problem): Omit<Rules, "claim"> {
  return {
    names: [],
    refusals: () => undefined,
    pinned: [],
    minimum: new Int32Array(capacity.length),
    institutions: [],
    institutionOf: new Int32Array(capacity.length).fill(NONE),
    reserves: [],
    unreserved: capacity,
    groups: [],
    groupOf: new Int32Array(studentCount).fill(NONE),
  };
}
