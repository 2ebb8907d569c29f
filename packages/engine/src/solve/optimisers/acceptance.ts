import { countLoads, type Positions } from "../../model/market.js";
import type { Run } from "../contract/method.js";

/**
 * Deferred acceptance, done again without the schools that stay below their minimum until none does. A school
 * with a pin or guarantee stays.
 */
export function acceptanceWithMinimums(run: Run): Positions {
  const { problem, settings } = run;
  const { market, rules } = problem;
  if (!rules) return run.lottery("da-stb", settings.seed).positions;
  const capacity = market.capacity.slice();
  const changed = { ...problem, market: { ...market, capacity } };
  const claimed = new Set(rules.claim);
  for (;;) {
    const { positions } = run.lottery("da-stb", settings.seed, changed);
    const load = countLoads(market, positions);
    const short = [...load.keys()].filter(
      (school) => load[school] > 0 && load[school] < rules.minimum[school] && !claimed.has(school),
    );
    if (short.length === 0) return positions;
    // Their students may bring the others up to the minimum, so the emptiest go first.
    const filled = (school: number): number => load[school] / rules.minimum[school];
    short.sort((one, other) => filled(one) - filled(other));
    const last = filled(short[short.length >> 2]);
    for (const school of short) if (filled(school) <= last) capacity[school] = 0;
  }
}
