// Says why an optimising method has no update in which everyone keeps what they have.
import { type InputProblem, refuse, throwIfAny } from "../../model/input-error.js";
import { countLoads, listLength, NONE, type Positions, schoolAt } from "../../model/market.js";
import { updateProblem } from "../../model/problems.js";
import { isSplit } from "../../solve/audit/possible.js";
import type { Settings } from "../../solve/contract/options.js";
import { findPossible } from "../../solve/exact/branch-and-bound.js";
import { buildObjective } from "../../solve/exact/build.js";
import { minCostFlow } from "../../solve/exact/min-cost-flow.js";
import { whereIs } from "./check-previous.js";
import { idsOf, refuseLosses } from "./losses.js";
import { passedOverIn } from "./priority.js";
import type { Published } from "./published.js";
import { type Remaining, withMinimums } from "./remaining.js";
import { intrusionsIn } from "./reserved-seats.js";

const MOST_CONFLICTS_TRIED = 50;

/** A set of twins that is apart, or a school below its minimum. */
interface Conflict {
  /** The problem with no other. */
  readonly alone: Remaining;
  problem(proven: boolean): InputProblem;
}

/**
 * The allocation with the fewest moves that fits the seats, whatever it does to twins and minimum sizes. If there is
 * none, this names as few students as can be: first those who cannot stay anyway, and last those with a claim.
 */
function requireRoom(published: Published, remaining: Remaining): Positions {
  const { market, rules } = withMinimums(remaining, []);
  const { studentCount, listStart } = market;
  const isOwed = (student: number): boolean => rules.claim[student] !== NONE;
  const NO_SEAT = 5;
  const seatCost = (student: number): number => {
    if (!isOwed(student)) return NO_SEAT + 1;
    if (published.barred.has(student)) return 3;
    if ((published.problem.rules?.claim[student] ?? NONE) === NONE) return 2;
    return Number(published.stays[student] !== NONE);
  };
  const byEntry = new Int32Array(market.listSchool.length);
  remaining.published.stays.forEach((stay, student) => {
    byEntry.fill(studentCount * seatCost(student) + 1, listStart[student], listStart[student + 1]);
    byEntry[listStart[student] + stay]--;
  });
  const unclaimed = { ...rules, claim: rules.claim.map(() => NONE) };
  const objective = buildObjective({ ...remaining, rules: unclaimed, published: undefined }, {});
  const costs = { ...objective.costs, byEntry, unplaced: studentCount * NO_SEAT };
  const { positions } = minCostFlow({ ...objective, costs });
  const losers = [...positions.keys()].filter(
    (student) => isOwed(student) && positions[student] === listLength(market, student),
  );
  if (losers.length === 0) return positions;
  return refuseLosses(published, losers, countLoads(market, positions), market.capacity);
}

/** For want of seats, or else for the conflicts that cannot be ended even by themselves. */
export function refuseUpdate(published: Published, remaining: Remaining): never {
  const found = conflictsIn(published, remaining, requireRoom(published, remaining));
  const hopeless = found
    .slice(0, MOST_CONFLICTS_TRIED)
    .filter(({ alone }) => findPossible(buildObjective(alone, { keepTwins: true })).exhausted);
  const isSure = hopeless.length > 0;
  throwIfAny((isSure ? hopeless : found).map(({ problem }) => problem(isSure)));
  throw new Error("An update missed an allocation. This is a fault in schoolmatch.");
}

/** Names the reserved seats that the best update without them takes, or else whom it passes over. */
export function refuseCutOffs(published: Published, ideal: Positions, settings: Settings): never {
  const { schools, rules } = published.problem;
  const [intrusion] = intrusionsIn(published, ideal);
  const envy = passedOverIn(published, ideal, settings);
  const { school } = intrusion ?? envy[0];
  const [where, { id }] = [whereIs(schools[school]), schools[school]];
  if (intrusion) {
    const params = { school: id, group: rules?.groups[intrusion.group] as string };
    refuse(updateProblem({ ...where, code: "reserved-seats-at-stake", params }));
  }
  const there = envy.filter((one) => one.school === school);
  const [students, admitted] = (["student", "admitted"] as const).map((role) =>
    idsOf(
      published,
      there.map((one) => one[role]),
    ),
  );
  const params = { school: id, students, admitted };
  return refuse(updateProblem({ ...where, code: "priority-at-stake", params }));
}

function conflictsIn(published: Published, remaining: Remaining, positions: Positions): Conflict[] {
  const { market, schools, students, rules, twins } = remaining;
  const loads = countLoads(market, positions);
  const short = [...loads.keys()].filter(
    (school) => loads[school] > 0 && loads[school] < rules.minimum[school],
  );
  const split = twins.filter((set) => isSplit(market, positions, set));
  return [
    ...short.map(
      (school): Conflict => ({
        alone: { ...withMinimums(remaining, [school]), twins: [] },
        problem(proven) {
          const { id, minimum = 0 } = schools[school];
          const there = [...positions.keys()].filter(
            (one) => schoolAt(market, one, positions[one]) === school,
          );
          const params = { school: id, minimum, students: idsOf(published, there), proven };
          return updateProblem({
            ...whereIs(schools[school]),
            code: "minimum-out-of-reach",
            params,
          });
        },
      }),
    ),
    ...split.map(
      (set): Conflict => ({
        alone: { ...withMinimums(remaining, []), twins: [set] },
        problem(proven) {
          const params = { students: idsOf(published, set), proven };
          return updateProblem({ ...whereIs(students[set[0]]), code: "twins-stay-apart", params });
        },
      }),
    ),
  ];
}
