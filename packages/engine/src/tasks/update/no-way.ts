// Says why an optimising method has no update in which everyone keeps what they have.
import type { Random } from "../../base/random.js";
import { type InputProblem, throwIfAny } from "../../model/input-error.js";
import { NONE, type Positions } from "../../model/market.js";
import { updateProblem } from "../../model/problems.js";
import { Alternatives, type Branch, EVICTED } from "./alternatives.js";
import { whereIs } from "./check-previous.js";
import { type Conflict, restrict } from "./conflicts.js";
import { idsOf, refuseLosses } from "./losses.js";
import type { Published } from "./published.js";
import type { Task } from "./search.js";

const MOST_CONFLICTS_TRIED = 50;

/** Within the seats. Twins, minimum sizes and reserves do not count. */
export function fewestMoves(
  { published, alternatives }: Task,
  root: Branch,
): Positions | undefined {
  const moves = alternatives.byEntry((student, position) =>
    Number(position !== published.stays[student]),
  );
  return alternatives.flow(root, moves)?.positions;
}

export function refuseUpdate(task: Task, random: Random, proven: boolean): never {
  const { published, alternatives, conflicts } = task;
  const root = alternatives.root();
  const positions = fewestMoves(task, root);
  if (!positions) return refuseForSeats(task, random);
  const found = conflicts.find(positions);
  // Those that cannot be ended even by themselves are the cause.
  const hopeless = found
    .slice(0, MOST_CONFLICTS_TRIED)
    .filter(({ ways }) => ways().every((way) => !fewestMoves(task, restrict(root, [way]))));
  const isSure = hopeless.length > 0 || (proven && found.length === 1);
  const causes = hopeless.length > 0 ? hopeless : found;
  throwIfAny(causes.map((conflict) => problemOf(published, positions, conflict, isSure)));
  throw new Error("An update missed an allocation. This is a fault in schoolmatch.");
}

/** Names as few students as can be. Those who cannot stay anyway go first, and those with a claim last. */
function refuseForSeats(
  { published, alternatives: { capacity }, objective }: Task,
  random: Random,
): never {
  const { rules, students } = published.problem;
  const all = new Alternatives(published, objective, capacity, random, true);
  const costs = all.byEntry((student, position) => {
    if (position !== EVICTED) return 0;
    const isClaimed = (rules?.claim[student] ?? NONE) !== NONE;
    const weight = published.barred.has(student) ? 1 : 2 + Number(isClaimed) * students.length;
    return published.stays[student] === NONE && weight > 2 ? 2 * weight : weight;
  });
  const positions = all.flow(all.root(), costs)?.positions as Positions;
  const losers = [...positions.keys()].filter((student) => positions[student] === EVICTED);
  const loads = new Int32Array(capacity.length);
  positions.forEach((position, student) => {
    if (position !== EVICTED) loads[published.schoolAt(student, position)]++;
  });
  return refuseLosses(published, losers, loads, capacity);
}

function problemOf(
  published: Published,
  positions: Positions,
  conflict: Conflict,
  proven: boolean,
): InputProblem {
  const { schools, students, rules } = published.problem;
  if (conflict.kind === "twins") {
    const params = { students: idsOf(published, conflict.set), proven };
    return updateProblem({
      ...whereIs(students[conflict.set[0]]),
      code: "twins-stay-apart",
      params,
    });
  }
  const number = conflict.kind === "minimum" ? conflict.school : conflict.reserve.school;
  const { id: school, minimum = 0 } = schools[number];
  const where = whereIs(schools[number]);
  if (conflict.kind === "reserve") {
    const params = { school, group: rules?.groups[conflict.reserve.group] as string };
    return updateProblem({ ...where, code: "reserved-seats-at-stake", params });
  }
  const there = [...positions.keys()].filter(
    (student) => published.schoolAt(student, positions[student]) === number,
  );
  const params = { school, minimum, students: idsOf(published, there), proven };
  return updateProblem({ ...where, code: "minimum-out-of-reach", params });
}
