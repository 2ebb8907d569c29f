// How an optimising method keeps reserved seats. The floors of those who hold them are not enough: when one
// of them moves up, the seat must go to the next of the group. So each reserve is kept in one of two ways. As a
// quota, the group fills it, but for seats that stay empty while a minimum needs the group elsewhere. Otherwise
// nobody of the group does worse than that school, and so none wants it.

import { Random } from "../../base/random.js";
import { countLoads, listLength, listLengths, type Positions } from "../../model/market.js";
import type { Problem } from "../../model/problem.js";
import { type Reserve, reserveByEntry } from "../../model/rules/compiled.js";
import {
  type ReserveUse,
  reserveUses,
  seatsOwed,
  takenReserves,
} from "../../model/rules/reserve-use.js";
import type { FloorPlan } from "../contract/floor-plan.js";
import { findPossible } from "../exact/branch-and-bound.js";
import { type Aim, buildObjective } from "../exact/build.js";
import type { Quota } from "../objective/limits.js";
import { withOpenAsIn } from "../objective/limits.js";
import { shuffleObjective } from "../objective/shuffle.js";

type Way = Quota & { readonly byFloors: boolean };
type Kept = Pick<FloorPlan, "floor" | "quotas">;

/** Trying every way to keep each reserve takes one search for each. A large market can afford few. */
const MOST_TRIES = 200;
const MOST_TRIED_ENTRIES = 300_000;

/**
 * Floors and quotas under which every allocation keeps the reserved seats, with a possible one. It solves
 * without them, and adds those that the result breaks in the way that `model`, an allocation, keeps them. So they
 * restrict nothing where the optimum keeps the reserved seats by itself.
 */
export function planReserves(
  problem: Problem,
  aim: Aim,
  seed: string,
  model?: Positions,
): FloorPlan | undefined {
  const inModel = model && reserveUses(problem, model, aim.keepTwins === true);
  const ways = new Map<number, Way>();
  for (;;) {
    const { plan, broken } = solveWith(problem, aim, seed, ways, model);
    if (broken.size === 0) return plan;
    for (const [reserve, use] of broken)
      ways.set(reserve, inModel ? wayOf(inModel[reserve]) : wayOf(use, 0));
  }
}

/** The same by trying each way for each broken reserve in turn. Unless its tries run out, it misses no allocation. */
export function searchReserves(problem: Problem, aim: Aim, seed: string): FloorPlan | undefined {
  let tries = Math.min(MOST_TRIES, MOST_TRIED_ENTRIES / problem.market.listSchool.length);
  const from = (ways: ReadonlyMap<number, Way>): FloorPlan | undefined => {
    if (tries-- < 1) return undefined;
    const { plan, broken } = solveWith(problem, aim, seed, ways);
    if (broken.size === 0) return plan;
    const [[reserve, { school, group, seats }]] = broken;
    for (let empty = 0; empty <= seats + 1; empty++) {
      const way = { school, group, seats: seats - empty, empty, byFloors: empty > seats };
      const found = from(new Map([...ways, [reserve, way]]));
      if (found) return found;
    }
    return undefined;
  };
  return from(new Map());
}

/** Gives a plan, or by their index the reserves that are broken and have no way yet, or neither. */
function solveWith(
  problem: Problem,
  aim: Aim,
  seed: string,
  ways: ReadonlyMap<number, Way>,
  model?: Positions,
): { plan?: FloorPlan; broken: Map<number, ReserveUse> } {
  const { market, rules } = problem;
  const { keepTwins = false, capacity, floor = listLengths(market) } = aim;
  const { objective, apply, restore } = shuffleObjective(
    buildObjective(problem, { ...aim, ...keep(problem, { floor }, [...ways.values()]) }),
    Random.fromSeed(seed, "floors"),
  );
  const found = findPossible(objective);
  // Where the search gives up, the schools that the model opens will do.
  const { positions } =
    found.positions || found.exhausted || !model
      ? found
      : findPossible(withOpenAsIn(objective, apply(model)));
  if (!positions) return { broken: new Map() };
  const keptBy = restore(positions);
  const uses = reserveUses(problem, keptBy, keepTwins);
  const faulty = new Set(
    rules?.names.includes("minimum")
      ? takenReserves(problem, uses, countLoads(market, keptBy))
      : uses.filter(seatsOwed),
  );
  const broken = new Map(
    [...uses.entries()].filter(([reserve, use]) => faulty.has(use) && !ways.has(reserve)),
  );
  if (faulty.size > 0) return { broken };
  const kept = keep(
    problem,
    { floor },
    uses.map((use) => wayOf(use)),
  );
  return { plan: { ...kept, keptBy, capacity }, broken };
}

/**
 * A quota that nobody else of the group wants may keep a student from moving up. This gives the plan in which
 * such quotas have become floors, if there are any. The allocation keeps that plan too.
 */
export function releaseQuotas(
  problem: Problem,
  plan: FloorPlan | undefined,
  positions: Positions,
  keepTwins: boolean,
): FloorPlan | undefined {
  if (!plan?.quotas?.length) return undefined;
  const keyOf = ({ school, group }: Reserve): string => `${school} ${group}`;
  const quotas = new Map(plan.quotas.map((quota) => [keyOf(quota), quota]));
  const keptBy = positions.map((own, student) =>
    Math.min(own, listLength(problem.market, student)),
  );
  const idle = reserveUses(problem, keptBy, keepTwins).filter(
    (use) => !needsQuota(use) && quotas.delete(keyOf(use)),
  );
  if (idle.length === 0) return undefined;
  const ways = idle.map((use) => wayOf(use));
  return { ...plan, ...keep(problem, { ...plan, quotas: [...quotas.values()] }, ways), keptBy };
}

function needsQuota({ wanting, admitted, seats, closed }: ReserveUse): boolean {
  return wanting.length > 0 || admitted > seats || closed;
}

function wayOf(use: ReserveUse, empty: number = seatsOwed(use)): Way {
  const { school, group, seats } = use;
  return { school, group, seats: seats - empty, empty, byFloors: !needsQuota(use) };
}

function keep({ market, rules }: Problem, before: Kept, ways: readonly Way[]): Kept {
  if (!rules || ways.length === 0) return { floor: before.floor, quotas: before.quotas };
  const reserveOf = reserveByEntry(
    market,
    ways.filter(({ byFloors }) => byFloors),
    rules.groupOf,
  );
  return {
    floor: before.floor.map((last, student) => {
      const start = market.listStart[student];
      let position = 0;
      while (position < last && reserveOf[start + position] < 0) position++;
      return position;
    }),
    quotas: [...(before.quotas ?? []), ...ways.filter(({ byFloors }) => !byFloors)],
  };
}
