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
 * Only priority classes count: losing to a worse lottery number is not envy that the rules back. Nor is losing
 * to a student who is pinned or guaranteed there, or who holds a seat that is reserved for another group.
 */
export function findJustifiedEnvy(
  problem: Problem,
  positions: Positions,
  { reserves, twinsRule }: EnvyOptions,
): Envy[] {
  const { market, rules } = problem;
  if (!problem.priority) return [];
  const twins = new TwinClaims(problem, positions, twinsRule);
  const classAtOwn = (student: number): number => twins.classAt(student, positions[student]);
  const weaker = (one: number, other: number): number =>
    one === NONE || (other !== NONE && classAtOwn(other) > classAtOwn(one)) ? other : one;
  const reserveOf = rules && reserveByEntry(market, rules.reserves, rules.groupOf);
  const reserveAt = (student: number, position: number): number =>
    reserveOf?.[market.listStart[student] + position] ?? NONE;
  const weakest = new Int32Array(market.schoolCount + 1).fill(NONE);
  const ofReserve = (rules?.reserves ?? []).map((): number[] => []);
  const isClaimant = (student: number): boolean =>
    rules?.claim[student] === schoolAt(market, student, positions[student]);
  for (let student = 0; student < market.studentCount; student++) {
    const school = schoolAt(market, student, positions[student]);
    const reserve = reserveAt(student, positions[student]);
    if (reserve !== NONE) ofReserve[reserve].push(student);
    else if (!isClaimant(student)) weakest[school] = weaker(weakest[school], student);
  }
  const weakestOfReserve = (rules?.reserves ?? []).map(({ school, seats }, reserve) => {
    const weakestFirst = ofReserve[reserve]
      .filter((student) => !isClaimant(student))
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

  const envy: Envy[] = [];
  problem.inputOrder.forEach((student) => {
    if (positions[student] === 0) return;
    const better = firstOfTier(market, student, positions[student]);
    for (let position = 0; position < better; position++) {
      const claim = twins.classAt(student, position);
      if (claim === NO_PRIORITY) continue;
      const school = schoolAt(market, student, position);
      const reserve = reserveAt(student, position);
      const admitted = weaker(weakest[school], reserve === NONE ? NONE : weakestOfReserve[reserve]);
      if (admitted !== NONE && claim < classAtOwn(admitted) && twins.mayClaim(student, position))
        envy.push({ student, school, admitted });
    }
  });
  return envy;
}
