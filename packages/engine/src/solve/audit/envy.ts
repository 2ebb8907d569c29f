import { NONE, type Positions, schoolAt } from "../../model/market.js";
import { NO_PRIORITY } from "../../model/priority.js";
import type { Problem } from "../../model/problem.js";
import { reserveByEntry } from "../../model/rules/compiled.js";
import { firstOfTier } from "../../model/ties.js";
import { TwinClaims } from "./twin-claims.js";

export interface Envy {
  readonly student: number;
  readonly school: number;
  readonly admitted: number;
}

export interface EnvyOptions {
  readonly reserves?: "first" | "on-top";
  readonly twinsRule?: string;
}

/**
 * Gives the weakest student whom a school admitted to a seat that an applicant could have had, or `NONE`. That leaves
 * out a student who is pinned or guaranteed there, their twin, and one who holds a seat that is reserved for another group.
 */
export function weakestRivals(
  { market, rules }: Problem,
  positions: Positions,
  twins: TwinClaims,
  { reserves }: EnvyOptions,
): (student: number, position: number) => number {
  const classAtOwn = (student: number): number => twins.classAt(student, positions[student]);
  const weaker = (one: number, other: number): number =>
    one === NONE || (other !== NONE && classAtOwn(other) > classAtOwn(one)) ? other : one;
  const reserveOf = rules && reserveByEntry(market, rules.reserves, rules.groupOf);
  const reserveAt = (student: number, position: number): number =>
    reserveOf?.[market.listStart[student] + position] ?? NONE;
  const weakest = new Int32Array(market.schoolCount + 1).fill(NONE);
  const ofReserve = (rules?.reserves ?? []).map((): number[] => []);
  for (let student = 0; student < market.studentCount; student++) {
    const school = schoolAt(market, student, positions[student]);
    const reserve = reserveAt(student, positions[student]);
    if (reserve !== NONE) ofReserve[reserve].push(student);
    else if (!twins.isClaimant(student)) weakest[school] = weaker(weakest[school], student);
  }
  const weakestOfReserve = (rules?.reserves ?? []).map(({ school, seats }, reserve) => {
    const weakestFirst = ofReserve[reserve]
      .filter((student) => !twins.isClaimant(student))
      .sort(
        (one, other) =>
          Number(classAtOwn(other) > classAtOwn(one)) - Number(classAtOwn(one) > classAtOwn(other)),
      );
    // The reserved seats hold a group's strongest if they are filled first, and otherwise its weakest.
    const inOpenSeat = reserves === "on-top" ? weakestFirst[seats] : weakestFirst[0];
    if (ofReserve[reserve].length > seats)
      weakest[school] = weaker(weakest[school], inOpenSeat ?? NONE);
    return weakestFirst[0] ?? NONE;
  });
  return (student, position) => {
    const reserve = reserveAt(student, position);
    const ofGroup = reserve === NONE ? NONE : weakestOfReserve[reserve];
    return weaker(weakest[schoolAt(market, student, position)], ofGroup);
  };
}

/** Only priority classes count: losing to a worse lottery number is not envy that the rules back. */
export function findJustifiedEnvy(
  problem: Problem,
  positions: Positions,
  options: EnvyOptions,
): Envy[] {
  const { market } = problem;
  if (!problem.priority) return [];
  const twins = new TwinClaims(problem, positions, options.twinsRule);
  const weakestRival = weakestRivals(problem, positions, twins, options);
  const envy: Envy[] = [];
  problem.inputOrder.forEach((student) => {
    if (positions[student] === 0) return;
    const better = firstOfTier(market, student, positions[student]);
    for (let position = 0; position < better; position++) {
      const claim = twins.classAt(student, position);
      if (claim === NO_PRIORITY) continue;
      const admitted = weakestRival(student, position);
      if (admitted === NONE || claim >= twins.classAt(admitted, positions[admitted])) continue;
      if (twins.mayClaim(student, position))
        envy.push({ student, school: schoolAt(market, student, position), admitted });
    }
  });
  return envy;
}
