// Why a student has no better place after an update. What happened in the first run is for its own explanation.

import { schoolAt } from "../../model/market.js";
import { placementIn, schoolIn } from "../../model/placements.js";
import { NO_PRIORITY, priorityAt } from "../../model/priority.js";
import { Room } from "../../model/room.js";
import type { Settings } from "../../solve/contract/options.js";
import type { Runner } from "../../solve/runner/runner.js";
import { type AnyReason, type Explainer, explainerOf } from "../explain/explainer.js";
import { ruleThatPlaced } from "../explain/rule-reasons.js";
import { hasMoved, type Turnover } from "./changes.js";
import type { Published } from "./published.js";
import type { Settled } from "./settled.js";
import type { Change } from "./types.js";

export interface Updated {
  readonly published: Published;
  readonly settled: Settled;
  readonly turnover: Turnover;
  readonly changes: readonly Change[];
}

export function explainerOfUpdate(runner: Runner, settings: Settings, updated: Updated): Explainer {
  const { published, settled, changes } = updated;
  const { problem } = published;
  const { market, students, schools } = problem;
  const changeOf = new Map(changes.map((change) => [change.student, change]));
  const entries = settled.kind === "lottery" ? settled.waitingLists()?.entries : undefined;
  const places = new Map(schools.map(({ id }) => [id, new Map<string, number>()]));
  for (const { school, student, place } of entries ?? []) places.get(school)?.set(student, place);
  const whyNotAt = obstaclesIn(updated);
  const numbers = settled.kind === "lottery" ? settled.draw.numbers : undefined;

  return explainerOf(runner, {
    seats: settled,
    run: settings,
    capacity: settled.capacity,
    numberOf: numbers && ((student) => numbers[student]),
    placedBy(student) {
      const byRule = ruleThatPlaced(problem, student, placementIn(problem, settled, student));
      const unchanged: AnyReason[] = [
        { code: "place-unchanged", params: {} },
        ...(byRule ? [byRule] : []),
      ];
      return (changeOf.get(students[student].id)?.reasonCodes as readonly AnyReason[]) ?? unchanged;
    },
    groundsFor: (student) => (position) => {
      if (students[student].keep && !published.isLate(student))
        return { reasons: [{ code: "keeps-place", params: {} }] };
      const school = schoolAt(market, student, position);
      const place = places.get(schools[school].id)?.get(students[student].id);
      const inLine: AnyReason[] = place ? [{ code: "place-in-line", params: { place } }] : [];
      return { reasons: [...whyNotAt(student, position), ...inLine] };
    },
  });
}

function obstaclesIn({
  published,
  settled,
  turnover,
}: Updated): (student: number, position: number) => AnyReason[] {
  const { market, rules } = published.problem;
  const loads = new Int32Array(market.schoolCount + 1);
  for (let student = 0; student < market.studentCount; student++)
    loads[schoolIn(market, settled, student)]++;
  const room = new Room(published.problem, loads);
  const twins = new Set(
    settled.kind === "cost" && settled.goal().objective.wishes.hasTwins
      ? published.problem.twins.flat()
      : [],
  );
  const byPriority = published.weighsPriority && { priority: true };
  const wentToStronger = newcomersOutrank(published, settled, twins);

  return (student, position) => {
    const school = schoolAt(market, student, position);
    if (market.capacity[school] === 0) return [{ code: "no-seats", params: {} }];
    if (published.frozen) return [{ code: "nothing-changed", params: {} }];
    const inLine = settled.kind === "lottery" ? settled.lines : undefined;
    if (inLine && !inLine.mayWait(student, school, settled.positions))
      return [{ code: "twin-cannot-move", params: {} }];
    const weighed: AnyReason[] =
      settled.kind === "cost"
        ? [{ code: "no-gain-in-move", params: { proven: settled.proven, ...byPriority } }]
        : [];
    if (loads[school] >= market.capacity[school]) {
      const seats = turnover.came[school];
      if (seats === 0) return [{ code: "seats-stay-taken", params: {} }];
      if (settled.kind === "lottery") return settled.whoCame(student, position);
      if (wentToStronger(student, position))
        return [{ code: "seats-went-by-priority", params: { seats } }];
      return [{ code: "seats-went-elsewhere", params: { seats } }, ...weighed];
    }
    if (rules && room.sharedAt(school) <= 0) {
      const { name, seats } = rules.institutions[rules.institutionOf[school]];
      return [
        { code: "institution-full", params: { institution: name, seats, promised: 0 } },
        ...weighed,
      ];
    }
    const minimum = rules?.minimum[school] ?? 0;
    if (loads[school] === 0 && minimum > 0)
      return [{ code: "stays-closed", params: { minimum } }, ...weighed];
    const set = inLine?.setOf(student) ?? [];
    if (set.length > 1) return [{ code: "twins-did-not-fit", params: { seats: set.length } }];
    return [
      { code: "free-seats", params: { seats: 1 } },
      ...(twins.has(student) ? [{ code: "twins-go-together", params: {} } as const] : []),
      ...weighed,
    ];
  };
}

/** Whether all to whom a school gave a seat are of a stronger class than a student. Twins have no class of their own. */
function newcomersOutrank(
  published: Published,
  settled: Settled,
  twins: ReadonlySet<number>,
): (student: number, position: number) => boolean {
  const { problem, weighsPriority } = published;
  const { market } = problem;
  const weakest = new Float64Array(market.schoolCount + 1).fill(-Infinity);
  settled.positions.forEach((position, student) => {
    if (!hasMoved(published, settled, student)) return;
    const school = schoolIn(market, settled, student);
    const own = settled.rest?.has(student) ? NO_PRIORITY : priorityAt(problem, student, position);
    weakest[school] = Math.max(weakest[school], own);
  });
  return (student, position) =>
    weighsPriority &&
    !twins.has(student) &&
    weakest[schoolAt(market, student, position)] < priorityAt(problem, student, position);
}
