// An objective with priority as the kernel's arrays. `given.ts` in core-as says what each holds.
import type * as script from "@schoolmatch/core-as/cut-offs/script";
import { countUpTo } from "../../base/random.js";
import { applicationStarts } from "../../model/applications.js";
import { listLength, type Market, NONE, positionOf, tierAt } from "../../model/market.js";
import { reserveByEntry } from "../../model/rules/compiled.js";
import { type Objective, type Priority, placeCost, ringsOf } from "../objective/objective.js";
import { entriesBySchool } from "../objective/priority.js";
import { studentsOfEntries } from "../objective/shorten.js";

export interface Layout {
  readonly lists: Parameters<typeof script.newLists>;
  readonly tree: Parameters<typeof script.newTree>;
  /** By entry of the kernel, that of the objective. They differ for twins alone. */
  readonly source: Int32Array;
}

/** The lists of single students must end at their floors, and twins must have the same schools, as `narrow` leaves them. */
export function layOut(objective: Objective): Layout {
  const { market, floor, wishes } = objective;
  const { listStart } = market;
  const priority = objective.priority as Priority;
  const tree = treeOf(objective, priority);
  const firstReserve = tree[4];
  const studentOf = studentsOfEntries(market);
  const tier = new Uint16Array(market.tier as Uint8Array);
  const source = countUpTo(tier.length);
  for (const set of ringsOf(wishes.nextTwin)) joinLists(market, set, source, tier);

  const inOrder = (byEntry: Int32Array): Int32Array => source.map((entry) => byEntry[entry]);
  const cost = new Float64Array(source.length);
  const school = new Uint16Array(source.length);
  for (let entry = 0; entry < source.length; entry++) {
    const student = studentOf[entry];
    const position = source[entry] - listStart[student];
    cost[entry] = position > floor[student] ? Infinity : placeCost(objective, student, position);
    school[entry] = market.listSchool[source[entry]];
  }
  const classOf = inOrder(priority.classOf);
  const reserve = inOrder(reserveByEntry(market, priority.reserves, priority.groupOf));
  return {
    lists: [
      listStart,
      floor.map((last, student) => Number(last !== listLength(market, student))),
      wishes.nextTwin,
      studentOf,
      school,
      tier,
      cost,
      classOf,
      reserve.map((index) => (index === NONE ? NONE : firstReserve + 2 * index)),
      applicationStarts(market),
      entriesBySchool({ ...market, listSchool: school }, classOf),
    ],
    tree,
    source,
  };
}

/** Puts the schools of a set in the order of the sum of their tiers. */
function joinLists(market: Market, set: number[], source: Int32Array, tier: Uint16Array): void {
  const { listStart, listSchool } = market;
  const joint = Array.from(
    listSchool.subarray(listStart[set[0]], listStart[set[0] + 1]),
    (school) => {
      const positions = set.map((twin) => positionOf(market, twin, school));
      const sum = set.reduce(
        (all, twin, member) => all + tierAt(market, twin, positions[member]),
        0,
      );
      return { positions, sum };
    },
  ).sort((one, other) => one.sum - other.sum);
  joint.forEach(({ positions, sum }, position) => {
    set.forEach((twin, member) => {
      source[listStart[twin] + position] = listStart[twin] + positions[member];
      tier[listStart[twin] + position] = sum;
    });
  });
}

function treeOf({ market, limits }: Objective, { reserves, onTop }: Priority): Layout["tree"] {
  const { capacity, schoolCount: root } = market;
  const parent = Array.from(
    capacity,
    (_, school) => root + 1 + (limits?.institutionOf[school] ?? NONE),
  );
  const least = Array.from(capacity, (_, school) => limits?.minimum[school] ?? 0);
  const most = [...capacity];
  const add = (above: number, needed: number, seats: number): void => {
    parent.push(above);
    least.push(needed);
    most.push(seats);
  };
  parent[root] = NONE;
  for (const seats of limits?.institutionSeats ?? []) add(root, 0, seats);
  const firstReserve = parent.length;
  for (const { school, seats } of reserves) {
    add(school, seats, capacity[school]);
    add(parent.length - 1, 0, seats);
  }
  return [
    Int32Array.from(parent),
    Int32Array.from(least),
    Int32Array.from(most),
    root,
    firstReserve,
    onTop,
  ];
}
