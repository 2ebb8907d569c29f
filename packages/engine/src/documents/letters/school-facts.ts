// Who asked for each school, and who got it.

import { foldName } from "../../base/text.js";
import { claimOf, openChoices, type Refusals, rankedChoices } from "../../model/open-choices.js";
import { schoolFill } from "../../solve/audit/school-fill.js";
import { type SchoolRules, withSchoolRules } from "../../solve/audit/school-rules.js";
import type { Decided, Roll } from "../../tasks/documents/roll.js";

export interface SchoolFacts extends SchoolRules {
  readonly capacity: number;
  readonly placed: number;
  /** By tier, the students who listed it there. */
  readonly listedAt: number[];
  /** The students whom the rules let come. */
  couldCome: number;
  /** Of those placed: the worst rank that any gave it, how many had a claim, and their folded groups. */
  worstRank: number;
  claimed: number;
  readonly groups: Set<string>;
}

export function schoolFacts(
  { input, result }: Decided,
  roll: Roll,
  refusals: Refusals,
): Map<string, SchoolFacts> {
  const facts = new Map<string, SchoolFacts>(
    withSchoolRules(input, schoolFill(input, result.allocation)).map((fill) => [
      fill.school,
      { ...fill, listedAt: [], couldCome: 0, worstRank: 0, claimed: 0, groups: new Set() },
    ]),
  );
  const at = (school: string): SchoolFacts => facts.get(school) as SchoolFacts;
  for (const student of input.students) {
    for (const { school, tier } of rankedChoices(student).slice(0, student.choices.length))
      at(school).listedAt[tier] = (at(school).listedAt[tier] ?? 0) + 1;
    for (const { school } of openChoices(student, refusals)) at(school).couldCome++;
    const { school, rank } = roll.placeOf(student);
    if (school === null) continue;
    const own = at(school);
    own.worstRank = Math.max(own.worstRank, rank ?? Infinity);
    if (claimOf(student) === school) own.claimed++;
    if (student.group) own.groups.add(foldName(student.group));
  }
  return facts;
}
