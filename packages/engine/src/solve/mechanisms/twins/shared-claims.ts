import { refuse } from "../../../model/input-error.js";
import { NONE, positionOf } from "../../../model/market.js";
import type { Problem } from "../../../model/problem.js";
import { ruleProblem } from "../../../model/problems.js";
import { Room } from "../../../model/room.js";
import type { Rules } from "../../../model/rules/compiled.js";

/** The problem in which one twin's fixed or guaranteed school is that of the whole set. Refuses where it cannot be. */
export function withSharedClaims(problem: Problem, sets: Problem["twins"]): Problem {
  const { market, rules } = problem;
  const claimed = sets.filter((set) => rules && set.some((twin) => rules.claim[twin] !== NONE));
  if (!rules || claimed.length === 0) return problem;
  const claim = rules.claim.slice();
  const pinned = new Set(rules.pinned);
  for (const set of claimed) {
    const schools = set
      .map((twin) => rules.claim[twin])
      .filter((school) => school !== NONE)
      .sort((one, other) => one - other);
    const outsiderAt = (school: number): number | undefined =>
      set.find((twin) => positionOf(market, twin, school) === NONE);
    const school = schools.find((one) => outsiderAt(one) === undefined);
    if (school === undefined) refuseSet(problem, set, schools[0], outsiderAt(schools[0]));
    const isPinned = set.some((twin) => pinned.has(twin));
    for (const twin of set) {
      claim[twin] = school;
      if (isPinned) pinned.add(twin);
    }
  }
  const shared = { ...rules, claim, pinned: [...pinned] };
  const room = roomBesideClaims(problem, shared);
  const crowded = claimed.find(
    (set) => room.at(claim[set[0]]) < 0 && set.some((twin) => rules.claim[twin] !== claim[twin]),
  );
  if (crowded) refuseSet(problem, crowded, claim[crowded[0]]);
  return { ...problem, rules: shared };
}

/** What is left beside all claims and the reserved seats. */
function roomBesideClaims(problem: Problem, rules: Rules): Room {
  const { claim, reserves, groupOf } = rules;
  const claimants = Array.from(problem.market.capacity, (): number[] => []);
  claim.forEach((school, student) => {
    claimants[school]?.push(student);
  });
  const room = new Room(
    problem,
    Int32Array.from(claimants, ({ length }) => length),
  );
  for (const { school, group, seats } of reserves) {
    const inGroup = claimants[school].filter((student) => groupOf[student] === group).length;
    room.take(school, Math.max(0, seats - inGroup));
  }
  return room;
}

function refuseSet(
  { students, schools }: Problem,
  set: readonly number[],
  school: number,
  outsider?: number,
): never {
  const { origin, twins = "" } = students[outsider ?? set[0]];
  const params = {
    label: twins,
    school: schools[school].id,
    ...(outsider !== undefined && { outsider: students[outsider].id }),
  };
  const where = origin && { file: origin.file, row: origin.row };
  return refuse(ruleProblem({ ...where, code: "twins-cannot-follow", params }));
}
