import { countLoads, NONE } from "../../model/market.js";
import type { Objective } from "../objective/objective.js";
import { quotaNode } from "./linked-graph.js";
import type { Optimum } from "./min-cost-flow.js";

/** A school that has students in a flow, but too few for its minimum or for a quota. */
export interface ShortSchool {
  readonly school: number;
  /** The least that it adds to the cost to close it, and to bring it up to its minimum. */
  readonly closing: number;
  readonly filling: number;
  /** Then it lacks only a quota. It may be full, and closing it cost far more than the least. */
  readonly reachesMinimum: boolean;
}

/** Students whom a school still needs, of one group or of any (`NONE`). */
interface Lacking {
  readonly group: number;
  readonly seats: number;
}

export interface Shortfall {
  readonly schools: readonly ShortSchool[];
  /** The least that mending all of them adds. Infinity if one of them can neither close nor fill. */
  readonly extra: number;
}

/**
 * Any allocation costs at least the optimal flow, plus what each student who moves pays more at the flow's
 * prices. A short school must lose all its students or gain those that it lacks, and so adds the cheaper of
 * the two. One move can serve two such schools, so in the total the second counts only what the first left.
 */
export function findShortfall(objective: Objective, optimum: Optimum): Shortfall {
  const { market, limits } = objective;
  const { graph, prices, positions } = optimum;
  const { start, applicant } = graph.applications;
  const load = countLoads(market, positions);
  const lackingAt = lackingQuotas(objective, optimum);
  const short = [...load.keys()].filter(
    (school) =>
      load[school] > 0 &&
      limits?.open[school] === 0 &&
      (load[school] < limits.minimum[school] || lackingAt.has(school)),
  );
  if (!limits || short.length === 0) return { schools: [], extra: 0 };

  // A student of a group with a quota applies to its node, which lies below the school's.
  const schoolOfNode = new Int32Array(graph.nodeCount).fill(NONE);
  const nodesOf = Array.from(load.keys(), (school) => [school]);
  limits.quotas.forEach(({ school }, quota) => {
    nodesOf[school].push(quotaNode(market, limits, quota));
  });
  nodesOf.forEach((nodes, school) => {
    for (const node of nodes) schoolOfNode[node] = school;
  });
  const schoolOf = (student: number): number => schoolOfNode[graph.schoolOf[student]];
  const forEachMoveTo = (
    school: number,
    visit: (student: number, surcharge: number) => void,
  ): void => {
    for (const node of nodesOf[school]) {
      for (let application = start[node]; application < start[node + 1]; application++) {
        const student = applicant[application];
        if (student >= positions.length || schoolOf(student) === school) continue;
        visit(student, graph.loss(application) + prices[node] - prices[graph.schoolOf[student]]);
      }
    }
  };

  const leaving = new Float64Array(positions.length).fill(Infinity);
  const noteExit = (student: number, surcharge: number): void => {
    if (surcharge < leaving[student]) leaving[student] = surcharge;
  };
  for (const school of load.keys())
    if (market.capacity[school] > 0) forEachMoveTo(school, noteExit);
  const closing = new Float64Array(load.length);
  for (let student = 0; student < positions.length; student++)
    closing[schoolOf(student)] += leaving[student];

  // By school, the part of its students' moves that it counts for itself.
  const counted = new Float64Array(load.length);
  const costToGain = (school: number, { group, seats }: Lacking): number => {
    const offers: number[] = [];
    forEachMoveTo(school, (student, surcharge) => {
      const share = counted[schoolOf(student)];
      if (group === NONE || limits.groupOf[student] === group)
        offers.push(share > 0 ? surcharge - share * leaving[student] : surcharge);
    });
    const cheapest = Float64Array.from(offers).sort().subarray(0, seats);
    return cheapest.length < seats ? Infinity : cheapest.reduce((sum, offer) => sum + offer, 0);
  };
  const fillingOf = (school: number): number => {
    const anyone = { group: NONE, seats: Math.max(0, limits.minimum[school] - load[school]) };
    return Math.max(
      ...[anyone, ...(lackingAt.get(school) ?? [])].map((need) => costToGain(school, need)),
    );
  };
  const schools = short.map((school) => ({
    school,
    closing: closing[school],
    filling: fillingOf(school),
    reachesMinimum: load[school] >= limits.minimum[school],
  }));
  for (const { school, closing, filling } of schools)
    if (closing > 0 && closing < Infinity) counted[school] = Math.min(1, filling / closing);
  const total = schools.reduce((sum, { school, closing }) => {
    const forClosing = closing < Infinity ? counted[school] * closing : Infinity;
    return sum + Math.min(forClosing, fillingOf(school));
  }, 0);
  // Costs are whole numbers. The margin is for the rounding of the parts.
  return { schools, extra: Math.max(0, Math.ceil(total * (1 - 1e-9))) };
}

/** By school. */
function lackingQuotas({ market, limits }: Objective, { graph }: Optimum): Map<number, Lacking[]> {
  const lacking = new Map<number, Lacking[]>();
  if (!limits || limits.quotas.length === 0) return lacking;
  const seated = new Int32Array(graph.nodeCount);
  for (let student = 0; student < market.studentCount; student++) seated[graph.schoolOf[student]]++;
  limits.quotas.forEach(({ school, group, seats: wanted }, quota) => {
    const seats = wanted - seated[quotaNode(market, limits, quota)];
    if (seats > 0) lacking.set(school, [...(lacking.get(school) ?? []), { group, seats }]);
  });
  return lacking;
}
