// Why a school with a minimum stays closed: too few can come, or opening it has a price.

import type { Reason } from "../../locales/en/messages/reasons.js";
import { countLoads, type Positions } from "../../model/market.js";
import type { CostAudit, Step } from "../../solve/audit/costs.js";
import { isPossible, relax } from "../../solve/exact/branch.js";
import { findBest } from "../../solve/exact/branch-and-bound.js";
import { withDecided, withOpenAsIn } from "../../solve/objective/limits.js";
import { isTwin, type Objective, scoreRanks } from "../../solve/objective/objective.js";
import { withSteps } from "./class-reached.js";
import { priorityReasonsOf } from "./priority-reasons.js";
import type { Setting } from "./types.js";
import { netOf, weigh } from "./weigh.js";

export function whyClosed(
  setting: Setting,
  audit: CostAudit,
  newcomers: readonly Step[],
  school: number,
): Reason[] {
  const { problem, goal, positions } = setting;
  const { market, schools } = problem;
  const minimum = schools[school].minimum ?? 0;
  const applicants = market.listSchool.filter((listed) => listed === school).length;
  const closed: Reason = { code: "school-closed", params: { minimum, applicants } };
  if (applicants < minimum) return [closed];

  const [best] = openingsWithinCutOffs(setting, newcomers, school)
    .map((after) => {
      const moves = [...after.keys()]
        .filter((student) => after[student] !== positions[student])
        .map((student) => ({ student, position: after[student] }));
      return {
        after,
        moves,
        change: audit.changeBy(moves),
        score: scoreRanks(goal.objective, after),
      };
    })
    .sort(
      (one, other) =>
        one.score.unplaced - other.score.unplaced || netOf(one.change) - netOf(other.change),
    );
  const priority = priorityReasonsOf(setting).isKept;
  if (!best) return [closed, { code: "no-way-to-open", params: priority ? { priority } : {} }];

  const [before, after] = [positions, best.after].map((some) =>
    countLoads(goal.objective.market, some),
  );
  const closing = schools
    .filter(({ minimum = 0 }, other) => minimum > 1 && before[other] > 0 && after[other] === 0)
    .map(({ id }) => id);
  const steps = best.moves.filter((move) => newcomers.every((own) => own.student !== move.student));
  return [
    closed,
    { code: "way-to-open", params: { others: after[school] - newcomers.length, closing } },
    ...weigh(setting, { newcomers, steps, change: best.change, leavesWantedSeat: false }),
  ];
}

function openingsWithinCutOffs(
  setting: Setting,
  newcomers: readonly Step[],
  school: number,
): Positions[] {
  const { goal, positions } = setting;
  const { cutOffs } = priorityReasonsOf(setting);
  if (!cutOffs) return openings(goal.objective, positions, newcomers, school);
  const { objective, apply, restore } = cutOffs.within(newcomers, school);
  const arrived = apply(withSteps(positions, newcomers));
  const steps = newcomers.map(({ student }) => ({ student, position: arrived[student] }));
  return openings(objective, apply(positions), steps, school)
    .map(restore)
    .filter((found) => cutOffs.allow(found));
}

/**
 * Allocations that seat the newcomers at the school, and keep all rules and floors. One leaves the other schools
 * open or closed, and twins and friends in their seats. The other is free in that, but only a small market has it.
 */
function openings(
  closed: Objective,
  positions: Positions,
  newcomers: readonly Step[],
  school: number,
): Positions[] {
  const { market, wishes, floor } = closed;
  if (market.capacity[school] === 0) return [];
  const objective = withDecided(closed, new Map([[school, true]]));
  const held = new Map(newcomers.map(({ student, position }) => [student, position]));
  const isBound = (student: number): boolean =>
    isTwin(wishes, student) || (wishes.friendsWeight > 0 && wishes.nextFriend[student] !== student);
  const bound = [...positions.entries()].filter(([student]) => isBound(student));
  const near = relax({
    objective: withOpenAsIn(objective, positions),
    held: new Map([...bound, ...held]),
  });
  const root = relax({ objective, held });
  return [near && isPossible(near) ? near.positions : undefined, root && findBest(root).positions]
    .filter((found) => found !== undefined)
    .filter((found) =>
      found.every((position, student) => position <= Math.max(floor[student], positions[student])),
    );
}
