import { countUpTo } from "../../base/random.js";
import { refuse } from "../../model/input-error.js";
import { MAX_GROUPS } from "../../model/limits.js";
import type { Problem } from "../../model/problem.js";
import { optionProblem } from "../../model/problems.js";
import type { CostOptions } from "./cost-options.js";
import { COST_OPTIONS } from "./cost-options.js";
import { NO_GROUP, type Wishes } from "./objective.js";

/** Shares are whole numbers of hundredths of a percent, so that no rounding error decides a cost. */
const WHOLE = 10_000;

export function buildWishes(problem: Problem, options: CostOptions, keepTwins: boolean): Wishes {
  const {
    friendsWeight = COST_OPTIONS.friendsWeight.default,
    balanceWeight = COST_OPTIONS.balanceWeight.default,
    balanceTolerance = COST_OPTIONS.balanceTolerance.default,
  } = options;
  const { students, friends } = problem;
  const twins = keepTwins ? problem.twins : [];
  const { group, sizes } = numberGroups(problem, balanceWeight > 0);
  const grouped = sizes.reduce((sum, size) => sum + size, 0);
  const tolerance = Math.round((balanceTolerance * WHOLE) / 100) * grouped;
  return {
    nextTwin: rings(twins, students.length),
    nextFriend: rings(friendsWeight > 0 ? friends : [], students.length),
    hasTwins: twins.length > 0,
    friendsWeight: friends.length > 0 ? friendsWeight : 0,
    balanceWeight: sizes.length > 1 ? balanceWeight : 0,
    group,
    lowShare: Float64Array.from(sizes, (size) => Math.max(0, size * WHOLE - tolerance)),
    highShare: Float64Array.from(sizes, (size) => size * WHOLE + tolerance),
    shareScale: WHOLE * grouped,
  };
}

function rings(sets: readonly (readonly number[])[], studentCount: number): Int32Array {
  const next = countUpTo(studentCount);
  for (const set of sets) {
    set.forEach((student, index) => {
      next[student] = set[(index + 1) % set.length];
    });
  }
  return next;
}

/** A column with very many values is an error only if balance is asked for. */
function numberGroups(
  { students }: Problem,
  required: boolean,
): { group: Uint8Array; sizes: number[] } {
  const group = new Uint8Array(students.length).fill(NO_GROUP);
  const numbers = new Map<string, number>();
  const sizes: number[] = [];
  for (let student = 0; student < students.length; student++) {
    const label = students[student].group;
    if (!label) continue;
    const number = numbers.get(label) ?? sizes.push(0) - 1;
    numbers.set(label, number);
    group[student] = number;
    sizes[number]++;
  }
  if (sizes.length <= MAX_GROUPS) return { group, sizes };
  const params = { count: sizes.length, most: MAX_GROUPS };
  if (required) refuse(optionProblem({ option: "balanceWeight", code: "too-many-groups", params }));
  return { group: group.fill(NO_GROUP), sizes: [] };
}
