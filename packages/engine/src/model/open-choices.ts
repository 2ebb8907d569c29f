// What pins, guarantees and refusals leave of a student's list, by name.
import type { Input, Student } from "./input.js";
import { UNRANKED } from "./market.js";
import { tiersOf } from "./ties.js";

/** The options that change the problem itself, and so hold for every method and measure. */
export interface ProblemOptions {
  readonly onlyRanked?: boolean;
}

/** Gives the rule by which a school will not take a student, if there is one. */
export type Refusals = (student: Student, school: string) => "refusedBy" | "onlyRanked" | undefined;

export function refusalsOf({ priorities = [] }: Input, { onlyRanked }: ProblemOptions): Refusals {
  const ranked = new Map<string, Set<string>>();
  for (const { school, student } of onlyRanked ? priorities : [])
    ranked.set(school, (ranked.get(school) ?? new Set<string>()).add(student));
  return ({ id, refusedBy, priority }, school) => {
    if (refusedBy?.includes(school)) return "refusedBy";
    return priority !== school && ranked.get(school)?.has(id) === false ? "onlyRanked" : undefined;
  };
}

export interface Choice {
  readonly school: string;
  readonly tier: number;
}

/** The list as it was handed in, followed by a guaranteed school that is not on it. */
export function rankedChoices(student: Student): Choice[] {
  const { choices, guaranteedSchool } = student;
  const tiers = tiersOf(student);
  const ranked = choices.map((school, position) => ({ school, tier: tiers[position] }));
  if (guaranteedSchool && !choices.includes(guaranteedSchool))
    ranked.push({ school: guaranteedSchool, tier: (tiers.at(-1) ?? -1) + 1 });
  return ranked;
}

/** The schools that a student can get, best first. */
export function openChoices(student: Student, refusals: Refusals): Choice[] {
  const { fixedSchool, guaranteedSchool } = student;
  const ranked = rankedChoices(student);
  const tierOf = (id: string): number =>
    ranked.find(({ school }) => school === id)?.tier ?? UNRANKED;
  if (fixedSchool) return [{ school: fixedSchool, tier: tierOf(fixedSchool) }];
  const last = guaranteedSchool ? tierOf(guaranteedSchool) : Infinity;
  return ranked.filter(({ school, tier }) => tier <= last && !refusals(student, school));
}

/** The school that must hold a seat for the student. */
export function claimOf({ fixedSchool, guaranteedSchool }: Student): string | undefined {
  return fixedSchool || guaranteedSchool || undefined;
}

/** The rank that follows a student's last. */
export function rankPastList(student: Student): number {
  return (rankedChoices(student).at(-1)?.tier ?? -1) + 2;
}
