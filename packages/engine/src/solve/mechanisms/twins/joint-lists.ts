import {
  listLength,
  type Market,
  NONE,
  positionOf,
  schoolAt,
  tierAt,
} from "../../../model/market.js";
import { type Problem, priorityAt } from "../../../model/problem.js";
import { tieBreakOf } from "../lottery.js";

interface JointChoice {
  readonly school: number;
  readonly tier: number;
  readonly held: number;
}

type JointLists = ReadonlyMap<number, readonly JointChoice[]>;

/**
 * The problem in which each set of twins has one list: the schools that all of them can get, by the sum of their
 * ranks. The set has the class of its strongest member.
 */
export function withJointLists(problem: Problem, sets: Problem["twins"], seed: string): Problem {
  const unlike = sets.filter((set) => !haveOneList(problem, set) || !haveOneClass(problem, set));
  if (unlike.length === 0) return problem;
  const turnOf = tieBreakOf(seed, problem.market.studentCount);
  const lists = new Map<number, readonly JointChoice[]>();
  for (const set of unlike) {
    const list = jointList(
      problem,
      set.toSorted((one, other) => turnOf[one] - turnOf[other]),
    );
    for (const twin of set) lists.set(twin, list);
  }
  const isOwn = ([twin, list]: [number, readonly JointChoice[]]): boolean =>
    list.every(
      ({ school, tier }, position) =>
        school === schoolAt(problem.market, twin, position) &&
        tier === tierAt(problem.market, twin, position),
    );
  // As a rule only their classes differ, and a study then need not copy the lists for each draw.
  return [...lists].every(isOwn) ? withClasses(problem, lists) : withLists(problem, lists);
}

export function haveOneList({ market }: Problem, [first, ...others]: readonly number[]): boolean {
  const { listSchool, tier } = market;
  return others.every((twin) =>
    [listSchool, tier].every((values) => isAlike(market, values, first, twin)),
  );
}

function haveOneClass({ market, priority }: Problem, set: readonly number[]): boolean {
  return set.every((twin) => isAlike(market, priority, set[0], twin));
}

function isAlike(
  market: Market,
  byEntry: ArrayLike<number> | undefined,
  one: number,
  other: number,
): boolean {
  const [start, otherStart] = [market.listStart[one], market.listStart[other]];
  // Lists of unequal length differ where the shorter one ends with "unplaced".
  for (let position = 0; byEntry && position <= listLength(market, one); position++)
    if (byEntry[start + position] !== byEntry[otherStart + position]) return false;
  return true;
}

/** Among equal sums the stronger class goes first, and then the order of the set's first twin. It ends with "unplaced". */
function jointList(problem: Problem, set: readonly number[]): JointChoice[] {
  const { market } = problem;
  const start = market.listStart[set[0]];
  const shared = [...market.listSchool.subarray(start, market.listStart[set[0] + 1])].flatMap(
    (school) => {
      const positions = set.map((twin) => positionOf(market, twin, school));
      if (positions.includes(NONE)) return [];
      const tiers = set.map((twin, member) => tierAt(market, twin, positions[member]));
      return {
        school,
        sum: tiers.reduce((sum, tier) => sum + tier),
        tier: school === market.schoolCount ? Math.max(...tiers) : Math.min(...tiers),
        held: Math.min(...set.map((twin, member) => priorityAt(problem, twin, positions[member]))),
      };
    },
  );
  shared.sort(
    (one, other) => one.sum - other.sum || (one.held === other.held ? 0 : one.held - other.held),
  );
  for (let place = 1; place < shared.length; place++)
    shared[place].tier = Math.max(shared[place].tier, shared[place - 1].tier);
  return shared;
}

function withClasses(problem: Problem, lists: JointLists): Problem {
  const priority = problem.priority?.slice();
  for (const [twin, list] of lists)
    priority?.set(
      list.map(({ held }) => held),
      problem.market.listStart[twin],
    );
  return { ...problem, priority };
}

function withLists(problem: Problem, lists: JointLists): Problem {
  const { market } = problem;
  const listStart = new Int32Array(market.listStart.length);
  const listSchool = new Uint16Array(market.listSchool.length);
  const tier = new Uint8Array(listSchool.length);
  const priority = problem.priority?.slice();
  let end = 0;
  const add = (school: number, own: number, held: number): void => {
    listSchool[end] = school;
    if (priority) priority[end] = held;
    tier[end++] = own;
  };
  for (let student = 0; student < market.studentCount; student++) {
    const joint = lists.get(student);
    for (const choice of joint ?? []) add(choice.school, choice.tier, choice.held);
    for (let position = 0; !joint && position <= listLength(market, student); position++)
      add(
        market.listSchool[market.listStart[student] + position],
        tierAt(market, student, position),
        priorityAt(problem, student, position),
      );
    listStart[student + 1] = end;
  }
  return {
    ...problem,
    priority: priority?.subarray(0, end),
    market: {
      ...market,
      // Several schools of a joint list may have one tier, and each takes a round under Boston.
      longestList: 2 * market.longestList,
      listStart,
      listSchool: listSchool.subarray(0, end),
      tier: tier.subarray(0, end),
    },
  };
}
