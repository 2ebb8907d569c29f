// How far down its priority classes a school went, for explanations and letters alike.

import type { ClassReached } from "../../locales/en/messages/reasons.js";
import { NONE, type Positions, schoolAt } from "../../model/market.js";
import { shownClass } from "../../model/order.js";
import type { Seats } from "../../model/placements.js";
import { NO_PRIORITY, priorityAt } from "../../model/priority.js";
import type { Problem } from "../../model/problem.js";
import type { Step } from "../../solve/audit/costs.js";
import { type EnvyOptions, findJustifiedEnvy, weakestRivals } from "../../solve/audit/envy.js";
import { TwinClaims } from "../../solve/audit/twin-claims.js";

/** Takes a position in the student's list. Undefined where no class decided on a seat that they could have had. */
export type ClassesReached = (student: number, position: number) => ClassReached | undefined;

/** Classes count as in the audit, so that no letter contradicts it. */
export function classesReached(
  problem: Problem,
  { positions, rest }: Seats,
  options: EnvyOptions,
): ClassesReached {
  const { market } = problem;
  const twins = new TwinClaims(problem, positions, options.twinsRule);
  const weakestRival = weakestRivals(problem, positions, twins, options);
  const strongest = new Float64Array(market.schoolCount + 1).fill(NO_PRIORITY);
  const weakest = new Float64Array(market.schoolCount + 1).fill(-Infinity);
  positions.forEach((position, student) => {
    const [school, held] = [schoolAt(market, student, position), twins.classAt(student, position)];
    strongest[school] = Math.min(strongest[school], held);
    weakest[school] = Math.max(weakest[school], held);
  });
  // These gave their last seats by lot, to students who did not list them.
  const tookRest = new Set(rest?.values());

  return (student, position) => {
    const school = schoolAt(market, student, position);
    const rival = weakestRival(student, position);
    const own = twins.classAt(student, position);
    if (rival === NONE || tookRest.has(school)) return undefined;
    if (own === NO_PRIORITY && strongest[school] === NO_PRIORITY) return undefined;
    const reached = twins.classAt(rival, positions[rival]);
    return {
      reached: shownClass(reached),
      own: shownClass(own),
      standing: own === reached ? "level" : own < reached ? "stronger" : "weaker",
      besideRules: weakest[school] > reached,
      throughTwin: own !== priorityAt(problem, student, position),
    };
  };
}

/** Whether a student with stronger priority would be passed over at a school, if these students simply went there. */
export function isStrongerWaiting(
  problem: Problem,
  positions: Positions,
  options: EnvyOptions,
  newcomers: readonly Step[],
): boolean {
  const [{ student, position }] = newcomers;
  const wanted = schoolAt(problem.market, student, position);
  return findJustifiedEnvy(problem, withSteps(positions, newcomers), options).some(
    ({ school }) => school === wanted,
  );
}

export function withSteps(positions: Positions, steps: readonly Step[]): Positions {
  const moved = positions.slice();
  for (const { student, position } of steps) moved[student] = position;
  return moved;
}
