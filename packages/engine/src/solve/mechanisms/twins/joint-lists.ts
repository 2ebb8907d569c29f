import {
  listLength,
  type Market,
  NONE,
  positionOf,
  schoolAt,
  tierAt,
} from "../../../model/market.js";
import type { Model, Sets } from "../../../model/model.js";
import { bestOfSet } from "../../../model/order.js";
import { priorityAt } from "../../../model/priority.js";
import { tieBreakOf } from "../lottery.js";

interface JointChoice {
  readonly school: number;
  readonly tier: number;
  readonly held: number;
}

type JointLists = ReadonlyMap<number, readonly JointChoice[]>;

/**
 * The model in which each set of twins has one list: the schools that all of them can get, by the sum of their
 * ranks. The set has the class of its strongest member.
 */
export function withJointLists<Told extends Model>(model: Told, sets: Sets, seed: string): Told {
  const unlike = sets.filter((set) => !haveOneList(model, set) || !haveOneClass(model, set));
  if (unlike.length === 0) return model;
  const turnOf = tieBreakOf(seed, model.market.studentCount);
  const lists = new Map<number, readonly JointChoice[]>();
  for (const set of unlike) {
    const list = jointList(
      model,
      set.toSorted((one, other) => turnOf[one] - turnOf[other]),
    );
    for (const twin of set) lists.set(twin, list);
  }
  const isOwn = ([twin, list]: [number, readonly JointChoice[]]): boolean =>
    list.every(
      ({ school, tier }, position) =>
        school === schoolAt(model.market, twin, position) &&
        tier === tierAt(model.market, twin, position),
    );
  // As a rule only their classes differ, and a study then need not copy the lists for each draw.
  return [...lists].every(isOwn) ? withClasses(model, lists) : withLists(model, lists);
}

export function haveOneList({ market }: Model, [first, ...others]: readonly number[]): boolean {
  const { listSchool, tier } = market;
  return others.every((twin) =>
    [listSchool, tier].every((values) => isAlike(market, values, first, twin)),
  );
}

function haveOneClass({ market, priority }: Model, set: readonly number[]): boolean {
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
function jointList(model: Model, set: readonly number[]): JointChoice[] {
  const { market } = model;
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
        held: bestOfSet(set, (twin) => priorityAt(model, twin, positionOf(market, twin, school))),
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

function withClasses<Told extends Model>(model: Told, lists: JointLists): Told {
  const priority = model.priority?.slice();
  for (const [twin, list] of lists)
    priority?.set(
      list.map(({ held }) => held),
      model.market.listStart[twin],
    );
  return { ...model, priority };
}

function withLists<Told extends Model>(model: Told, lists: JointLists): Told {
  const { market } = model;
  const listStart = new Int32Array(market.listStart.length);
  const listSchool = new Uint16Array(market.listSchool.length);
  const tier = new Uint8Array(listSchool.length);
  const priority = model.priority?.slice();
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
        priorityAt(model, student, position),
      );
    listStart[student + 1] = end;
  }
  return {
    ...model,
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
