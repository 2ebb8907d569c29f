import { foldName } from "../../base/text.js";
import type { Student } from "../../model/input.js";
import { MAX_LIST_LENGTH } from "../../model/limits.js";
import { buildProblem, NAMED_PRIORITY } from "../../model/problem.js";
import { lengthsByLevel } from "../../solve/objective/complete-lists.js";
import { cityFor } from "../cohorts/city.js";
import { Cohort } from "../cohorts/cohort.js";
import type { CohortOptions } from "../cohorts/options.js";
import { schoolsOf } from "../cohorts/rules.js";
import { type Entrants, MOST_ENTRIES, packHolders } from "./entrants.js";
import type { StudyMethodOptions } from "./options.js";

export interface QuickCohort extends Entrants {
  /** By student, their place in `levels`, or 0. */
  readonly rowOf: Int32Array;
}

export interface QuickCohortPlan {
  readonly cohort: CohortOptions;
  readonly options: StudyMethodOptions;
  readonly levels?: readonly (string | null)[];
  readonly addSeats?: Readonly<Record<string, number>>;
  /** One more student, who comes last. */
  readonly child?: Omit<Student, "id">;
}

/**
 * Draws the cohort of a seed straight into the arrays that `entrantsOf` would give for it, without names and checks.
 * Undefined where that would give none.
 */
export function quickCohorts(plan: QuickCohortPlan): ((seed: string) => QuickCohort) | undefined {
  const { cohort, options, levels = [], addSeats = {}, child } = plan;
  const city = cityFor(cohort);
  const given = schoolsOf(city, cohort);
  const { schools, schoolNumber, rules } = buildProblem({ schools: given, students: [] }, options);
  if (rules || cohort.twins || cohort.ties || child?.ranks) return undefined;
  const students = city.strata.reduce((sum, { size }) => sum + size, 0) * (cohort.scale ?? 1);
  if (students * Math.min(schools.length, MAX_LIST_LENGTH) > MOST_ENTRIES) return undefined;

  const numberOf = Uint16Array.from(given, ({ id }) => schoolNumber.get(id) as number);
  const placeOf = new Map(given.map(({ id }, place) => [id, place]));
  const added = new Map(Object.entries(addSeats));
  const seats = schools.map(({ id, capacity }) => Math.max(0, capacity + (added.get(id) ?? 0)));
  const lastOf = new Map(schools.map(({ institution }, number) => [institution, number]));
  const institutionOf = schools.map(({ institution }, number) =>
    institution ? (lastOf.get(institution) as number) : number,
  );
  const kinds = [...city.strata, ...(child ? [child] : [])];
  const needed = kinds.map(
    lengthsByLevel(
      kinds.map(({ level }) => ({ id: "", choices: [], level })),
      options.completeList,
    ),
  );
  const rows = levels.map((level) => foldName(level ?? ""));
  const rowOfKind = kinds.map(({ level }) => Math.max(0, rows.indexOf(foldName(level ?? ""))));

  return (seed) => {
    const drawn = new Cohort(city, cohort, seed);
    const { stratumOf, hasPriority } = drawn;
    const lists = drawn.lists();
    const holders = schools.map(() => new Map<number, number>());
    for (let student = 0; student < lists.count; student++)
      if (hasPriority[student])
        holders[numberOf[lists.at(student, 0)]].set(student, NAMED_PRIORITY);
    if (child?.priority)
      holders[schoolNumber.get(child.priority) as number].set(lists.count, NAMED_PRIORITY);
    for (const id of child?.choices ?? []) lists.push(placeOf.get(id) as number);
    if (child) lists.close();

    const market = lists.toMarket(seats, numberOf);
    const { listStart, listSchool } = market;
    const rowOf = new Int32Array(lists.count);
    const hasCompleteList = new Uint8Array(lists.count);
    const latestAt = new Int32Array(schools.length).fill(-1);
    for (let student = 0; student < lists.count; student++) {
      const kind = student < stratumOf.length ? stratumOf[student] : city.strata.length;
      let institutions = 0;
      for (let entry = listStart[student]; entry < listStart[student + 1] - 1; entry++) {
        const institution = institutionOf[listSchool[entry]];
        if (latestAt[institution] !== student) institutions++;
        latestAt[institution] = student;
      }
      rowOf[student] = rowOfKind[kind];
      hasCompleteList[student] = institutions >= (needed[kind] ?? Infinity) ? 1 : 0;
    }
    return { market, holders: packHolders(holders), hasCompleteList, rowOf };
  };
}
