// How an optimising method keeps reserved seats. The floors of those who hold them are not enough: when one
// of them moves up, the seat must go to the next of the group. So each reserve is kept in one of two ways. As a
// quota, the group fills it. Otherwise nobody of the group does worse than that school, and so none wants it.
import { Random } from "../base/random.js";
import { findPossible } from "../exact/branch-and-bound.js";
import { type Aim, buildObjective } from "../exact/build.js";
import { shuffleObjective } from "../objective/shuffle.js";
import { listLength, listLengths, type Positions } from "../problem/market.js";
import type { Problem } from "../problem/problem.js";
import { isDenied, type ReserveUse, reserveUses } from "../problem/reserve-use.js";
import { type Reserve, reserveByEntry } from "../problem/rules.js";
import type { FloorPlan } from "./floor-plan.js";

type Kept = Pick<FloorPlan, "floor" | "quotas">;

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
  const { keepTwins = false, capacity, floor = listLengths(problem.market) } = aim;
  const inModel = model && reserveUses(problem, model, keepTwins);
  const added = new Map<number, ReserveUse>();
  for (;;) {
    const kept = keepAsIn(problem, { floor }, [...added.values()]);
    const { objective, restore } = shuffleObjective(
      buildObjective(problem, { ...aim, ...kept }),
      Random.fromSeed(seed, "floors"),
    );
    const { positions } = findPossible(objective);
    if (!positions) return undefined;
    const keptBy = restore(positions);
    const uses = reserveUses(problem, keptBy, keepTwins);
    const denied = [...uses.keys()].filter((reserve) => isDenied(uses[reserve]));
    if (denied.length === 0) return { ...keepAsIn(problem, { floor }, uses), keptBy, capacity };
    for (const reserve of denied) added.set(reserve, (inModel ?? uses)[reserve]);
  }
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
  return { ...plan, ...keepAsIn(problem, { ...plan, quotas: [...quotas.values()] }, idle), keptBy };
}

function needsQuota({ wanting, admitted, seats, closed }: ReserveUse): boolean {
  return wanting.length > 0 || admitted > seats || closed;
}

function keepAsIn({ market, rules }: Problem, before: Kept, uses: readonly ReserveUse[]): Kept {
  if (!rules || uses.length === 0) return { floor: before.floor, quotas: before.quotas };
  const unwanted = uses.filter((use) => !needsQuota(use));
  const reserveOf = reserveByEntry(market, unwanted, rules.groupOf);
  return {
    floor: before.floor.map((last, student) => {
      const start = market.listStart[student];
      let position = 0;
      while (position < last && reserveOf[start + position] < 0) position++;
      return position;
    }),
    quotas: [
      ...(before.quotas ?? []),
      ...uses.filter(needsQuota).map(({ school, group, seats }) => ({ school, group, seats })),
    ],
  };
}
