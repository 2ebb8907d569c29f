// Minimum sizes, the seats that departments share, and quotas. The engine's `SeatLimits` explains them.
import { NONE } from "./constants";
import { Individual } from "./data/individual";
import { State } from "./data/state";
import { hasLimits } from "./features";
import { schoolAt } from "./lists";
import { max, min } from "./platform/builtins";
import { copyArray, newI32Array } from "./platform/memory";

export function prepareLimits(state: State): void {
  const limits = state.limits;
  const first = newI32Array(limits.institutions).fill(NONE);
  for (let school = 0; school < limits.schools; school++) {
    const institution = limits.institutionOf[school];
    if (institution === 0 || first[institution] === NONE) first[institution] = school;
    limits.nextDepartment[school] = school;
    limits.nextDepartment[school] = limits.nextDepartment[first[institution]];
    limits.nextDepartment[first[institution]] = school;
    if (limits.minimum[school] > 0 && state.capacity[school] > 0)
      limits.closable[limits.closableCount++] = school;
  }
}

export function loadOf(state: State, child: Individual, school: i32): i32 {
  return state.capacity[school] - child.freeSeats[school];
}

export function isClosed(state: State, child: Individual, school: i32): bool {
  return state.limits.minimum[school] > 0 && loadOf(state, child, school) === 0;
}

/** The seats that are free at both a school and its institution. Below 0 where one of them overflows. */
export function roomAt(state: State, child: Individual, school: i32): i32 {
  return min(child.freeSeats[school], child.sharedSeats[state.limits.institutionOf[school]]);
}

/** Whether a student who comes from `origin` can join a school that is open, without another leaving. */
export function hasSeatFor(state: State, child: Individual, school: i32, origin: i32): bool {
  if (child.freeSeats[school] <= 0 || isClosed(state, child, school)) return false;
  const institution = state.limits.institutionOf[school];
  const brought = institution === state.limits.institutionOf[origin] ? 1 : 0;
  return child.sharedSeats[institution] + brought > 0;
}

/** The same for any market, with or without limits. */
export function hasSeat(state: State, child: Individual, school: i32, origin: i32): bool {
  return hasLimits(state) ? hasSeatFor(state, child, school, origin) : child.freeSeats[school] > 0;
}

export function canSpare(state: State, child: Individual, school: i32): bool {
  return loadOf(state, child, school) > state.limits.minimum[school];
}

export function isShort(state: State, child: Individual, school: i32): bool {
  const load = loadOf(state, child, school);
  return load > 0 && load < state.limits.minimum[school];
}

/** What a student's seat at a school costs the others: its price, or less than nothing where it needs them. */
export function seatValue(state: State, child: Individual, school: i32): f64 {
  if (roomAt(state, child, school) <= 0) return state.price[school];
  return canSpare(state, child, school) ? 0 : -state.limits.subsidy[school];
}

/** Makes the counts those of an allocation without students. `freeSeats` must be that too. */
export function clearLimits(state: State, individual: Individual): void {
  const limits = state.limits;
  copyArray(individual.sharedSeats, limits.institutionSeats);
  individual.quotaLoad.fill(0);
  individual.quotaLack.fill(0);
  individual.breaches = 0;
  for (let quota = 1; quota < limits.quotas; quota++) {
    const school = limits.quotaSchool[quota];
    individual.quotaLack[school] += limits.quotaSeats[quota];
    if (limits.minimum[school] === 0) individual.breaches += limits.quotaSeats[quota];
  }
}

/** Counts a student in at a position, with a `change` of 1, or out with -1. It keeps `freeSeats` too. */
export function countSeat(
  state: State,
  child: Individual,
  student: i32,
  position: i32,
  change: i32,
): void {
  const limits = state.limits;
  const school = schoolAt(state, student, position);
  const quota = limits.quotaOf[state.listStart[student] + position];
  const before = breachesAt(state, child, school);
  child.freeSeats[school] -= change;
  child.sharedSeats[limits.institutionOf[school]] -= change;
  if (quota > 0) {
    const seats = limits.quotaSeats[quota];
    const load = child.quotaLoad[quota];
    child.quotaLack[school] += max(0, seats - load - change) - max(0, seats - load);
    child.quotaLoad[quota] = load + change;
  }
  child.breaches += breachesAt(state, child, school) - before;
  if (school === state.schoolCount && limits.assured[student] !== 0) child.breaches += change;
}

function breachesAt(state: State, child: Individual, school: i32): i32 {
  const limits = state.limits;
  const over =
    max(0, -child.freeSeats[school]) + max(0, -child.sharedSeats[limits.institutionOf[school]]);
  if (isClosed(state, child, school)) return over;
  return (
    over + max(0, limits.minimum[school] - loadOf(state, child, school)) + child.quotaLack[school]
  );
}
