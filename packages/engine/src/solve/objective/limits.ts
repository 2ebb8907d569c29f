import { applicationStarts } from "../../model/applications.js";
import type { Market, Positions } from "../../model/market.js";
import { listLength, listLengths, NONE, schoolAt } from "../../model/market.js";
import type { Problem } from "../../model/problem.js";
import { lastOfTier } from "../../model/ties.js";
import type { Objective, SeatLimits } from "./objective.js";

type Plain = Omit<Objective, "costs">;

/** The objective with the problem's rules, but for reserved seats. Those belong to its `priority`. */
export function withRules(problem: Problem, plain: Plain): Plain {
  const { rules } = problem;
  if (!rules) return plain;
  const { market, wishes } = plain;
  const assured = Uint8Array.from(rules.claim, (school) => Number(school !== NONE));
  const widest = widestFloors({ market, assured });
  const floor = plain.floor.map((position, student) =>
    Math.min(lastOfTier(market, student, position), widest[student]),
  );
  const hasLimits = rules.institutions.length > 0 || rules.names.includes("minimum");
  const ruled = {
    ...plain,
    floor,
    assured,
    // Whatever the method, so that an allocation has one cost.
    longExchanges: plain.longExchanges || hasLimits || rules.reserves.length > 0,
  };
  const assuresTwins = wishes.hasTwins && problem.twins.flat().some((twin) => assured[twin]);
  if (!hasLimits && !assuresTwins) return ruled;

  const bySchool = (values: Int32Array, otherwise: number): Int32Array =>
    market.capacity.map((_, school) => values[school] ?? otherwise);
  const minimum = bySchool(rules.minimum, 0);
  const open = Uint8Array.from(minimum, (least) => Number(least === 0));
  for (const student of rules.pinned) open[rules.claim[student]] = 1;
  const limits = {
    institutionOf: bySchool(rules.institutionOf, NONE),
    institutionSeats: Int32Array.from(rules.institutions, ({ seats }) => seats),
    minimum,
    open,
    quotas: [],
    groupOf: rules.groupOf,
  };
  return { ...ruled, market: withoutHopeless(market, limits), limits };
}

/** The objective in which these students, marked by 1, may move but must have a seat. */
export function withSeatsKept(plain: Plain, seated?: Uint8Array): Plain {
  if (!seated) return plain;
  const assured = seated.map((own, student) => own | (plain.assured?.[student] ?? 0));
  const widest = widestFloors({ market: plain.market, assured });
  const floor = plain.floor.map((position, student) => Math.min(position, widest[student]));
  return { ...plain, assured, floor, keepsSeats: true };
}

/** The floors of the assured alone. */
export function widestFloors({
  market,
  assured,
}: Pick<Objective, "market" | "assured">): Positions {
  return listLengths(market).map((length, student) => length - (assured?.[student] ?? 0));
}

/** Closes the schools that have too few seats or applicants for their minimum. */
function withoutHopeless(market: Market, limits: SeatLimits): Market {
  const { minimum, institutionOf, institutionSeats } = limits;
  const start = applicationStarts(market);
  const capacity = market.capacity.map((seats, school) => {
    const shared = institutionSeats[institutionOf[school]] ?? seats;
    return Math.min(seats, shared, start[school + 1] - start[school]) < minimum[school] ? 0 : seats;
  });
  return { ...market, capacity };
}

/** Whether it is still to be decided which schools open. Only then is the objective more than a flow. */
export function mayClose({ market, limits }: Objective): boolean {
  return limits?.open.some((open, school) => !open && market.capacity[school] > 0) === true;
}

/** The objective in which these schools, by number, must open or close. */
export function withDecided(objective: Objective, opens: ReadonlyMap<number, boolean>): Objective {
  const { market, limits } = objective;
  if (!limits || opens.size === 0) return objective;
  const [capacity, open] = [market.capacity.slice(), limits.open.slice()];
  for (const [school, isOpen] of opens) {
    if (isOpen) open[school] = 1;
    else capacity[school] = 0;
  }
  return { ...objective, market: { ...market, capacity }, limits: { ...limits, open } };
}

/** The objective in which the schools open that do so in an allocation, and no others. */
export function withOpenAsIn(objective: Objective, positions: Positions): Objective {
  const { market, limits } = objective;
  if (!limits) return objective;
  const opens = new Map<number, boolean>();
  limits.open.forEach((open, school) => {
    if (!open) opens.set(school, false);
  });
  positions.forEach((position, student) => {
    const school = schoolAt(market, student, Math.min(position, listLength(market, student)));
    if (opens.has(school)) opens.set(school, true);
  });
  return withDecided(objective, opens);
}
