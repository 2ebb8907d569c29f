import type { Objective } from "../objective/objective.js";
import { NONE, schoolAt } from "../problem/market.js";
import { reserveByEntry } from "../problem/rules.js";
import type { Optimum } from "./min-cost-flow.js";

/** A school that has students in a flow, but too few for its minimum or for a quota. */
export interface ShortSchool {
  readonly school: number;
  /** The least that it adds to the cost to close it, and to bring it up to its minimum. */
  readonly closing: number;
  readonly filling: number;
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
  const load = new Int32Array(market.schoolCount + 1);
  for (let student = 0; student < positions.length; student++)
    load[schoolAt(market, student, positions[student])]++;
  const lacksQuota = schoolsLackingQuota(objective, optimum);
  const short = [...load.keys()].filter(
    (school) =>
      load[school] > 0 &&
      limits?.open[school] === 0 &&
      (load[school] < limits.minimum[school] || lacksQuota.has(school)),
  );
  if (!limits || short.length === 0) return { schools: [], extra: 0 };

  const isShort = new Uint8Array(graph.nodeCount);
  for (const school of short) isShort[school] = 1;
  const surcharge = (application: number, node: number): number =>
    graph.loss(application) + prices[node] - prices[graph.schoolLeft(application)];
  const leaving = new Float64Array(positions.length).fill(Infinity);
  for (let node = 0; node < graph.nodeCount; node++) {
    if (market.capacity[node] === 0) continue;
    for (let application = start[node]; application < start[node + 1]; application++) {
      const [student, own] = [applicant[application], graph.schoolLeft(application)];
      if (isShort[own] && own !== node && graph.movesStudent(application))
        leaving[student] = Math.min(leaving[student], surcharge(application, node));
    }
  }
  const closing = new Float64Array(graph.nodeCount);
  for (let student = 0; student < positions.length; student++)
    if (isShort[graph.schoolOf[student]]) closing[graph.schoolOf[student]] += leaving[student];

  // By school, the part of its students' moves that it counts for itself.
  const counted = new Float64Array(graph.nodeCount);
  const fillingOf = (school: number): number => {
    const offers: number[] = [];
    for (let application = start[school]; application < start[school + 1]; application++) {
      const own = graph.schoolLeft(application);
      if (own === school || !graph.movesStudent(application)) continue;
      const taken = counted[own] > 0 ? counted[own] * leaving[applicant[application]] : 0;
      offers.push(surcharge(application, school) - taken);
    }
    const lacking = Math.max(0, limits.minimum[school] - load[school]);
    const cheapest = Float64Array.from(offers).sort().subarray(0, lacking);
    return cheapest.length < lacking ? Infinity : cheapest.reduce((sum, offer) => sum + offer, 0);
  };
  const schools = short.map((school) => ({
    school,
    closing: closing[school],
    filling: fillingOf(school),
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

function schoolsLackingQuota({ market, limits }: Objective, { positions }: Optimum): Set<number> {
  if (!limits || limits.quotas.length === 0) return new Set();
  const quotaOf = reserveByEntry(market, limits.quotas, limits.groupOf);
  const lacking = limits.quotas.map(({ seats }) => seats);
  positions.forEach((position, student) => {
    const quota = quotaOf[market.listStart[student] + position];
    if (quota !== NONE) lacking[quota]--;
  });
  return new Set(limits.quotas.flatMap(({ school }, quota) => (lacking[quota] > 0 ? school : [])));
}
