import type { Student } from "../../model/input.js";
import { schoolAt } from "../../model/market.js";
import { type Grants, NAMED_PRIORITY, prioritiesOn } from "../../model/priority.js";
import { buildProblem } from "../../model/problem.js";
import { isLottery, type LotteryName } from "../../solve/contract/names.js";
import { drawsOf } from "../../solve/mechanisms/lottery-method.js";
import type { Entrants } from "../../solve/mechanisms/mechanism.js";
import type { Draws } from "../../solve/mechanisms/under-rules.js";
import { lengthsByLevel, schoolCounter } from "../../solve/objective/complete-lists.js";
import { settingsInSeries } from "../../solve/runner/dropped-input.js";
import { cityFor } from "../cohorts/city.js";
import { hasClasses } from "../cohorts/classes.js";
import { Cohort } from "../cohorts/cohort.js";
import type { CohortOptions } from "../cohorts/options.js";
import { schoolsOf } from "../cohorts/rules.js";
import { settingsOf } from "./source.js";
import type { Study } from "./study.js";

export interface CohortPlan {
  readonly cohort: CohortOptions;
  readonly addSeats?: Readonly<Record<string, number>>;
  /** One more student, who comes last. */
  readonly child?: Omit<Student, "id">;
}

export interface NamelessCohort {
  readonly entrants: Entrants;
  /** For each method of the study. */
  readonly draws: readonly Draws[];
  /** By student, the row of their level. */
  rowsOf(rowOf: (level?: string) => number): Int32Array;
}

/**
 * Gives the cohort of a seed straight from its lists, since making and checking the students' records takes longer
 * than a lottery. Undefined where a rule or a method of the study needs those records.
 */
export function namelessCohorts(
  study: Study,
  { cohort, addSeats = {}, child }: CohortPlan,
): ((seed: string) => NamelessCohort) | undefined {
  const { methods, options } = study;
  const city = cityFor(cohort);
  const given = schoolsOf(city, cohort);
  const empty = buildProblem({ schools: given, students: [] }, options);
  const { schools, schoolNumber, rules } = empty;
  const hasRules = rules || cohort.ties || hasClasses(cohort) || child?.ranks;
  if (hasRules || options.placeRest || !methods.every(isLottery)) return undefined;

  const numberOf = Uint16Array.from(given, ({ id }) => schoolNumber.get(id) as number);
  const placeOf = new Map(given.map(({ id }, place) => [id, place]));
  const added = new Map(Object.entries(addSeats));
  const seats = schools.map(({ id, capacity }) => Math.max(0, capacity + (added.get(id) ?? 0)));
  const countSchools = schoolCounter(schools);
  const kinds = [...city.strata, ...(child ? [child] : [])].map(({ level }) => ({
    id: "",
    choices: [],
    level,
  }));
  const needed = kinds.map(lengthsByLevel(kinds, options.completeList));

  return (seed) => {
    const drawn = new Cohort(city, cohort, seed);
    const lists = drawn.lists();
    for (const id of child?.choices ?? []) lists.push(placeOf.get(id) as number);
    if (child) lists.close();
    const market = lists.toMarket(seats, numberOf);
    const kindOf = new Int32Array(market.studentCount).fill(city.strata.length);
    kindOf.set(drawn.stratumOf);

    const grants: Grants = (grant) => {
      for (let student = 0; student < drawn.size; student++)
        if (drawn.hasPriority[student])
          grant(student, schoolAt(market, student, 0), NAMED_PRIORITY);
      if (child?.priority)
        grant(drawn.size, schoolNumber.get(child.priority) as number, NAMED_PRIORITY);
    };
    const pairsOf = (wish: "twins" | "friends"): number[][] =>
      [...drawn.wishes].flatMap(([student, own]) =>
        own[wish] && drawn.wishes.get(student + 1) === own ? [[student, student + 1]] : [],
      );
    const entrants: Entrants = {
      market,
      ...prioritiesOn(market, grants),
      twins: pairsOf("twins"),
      friends: pairsOf("friends"),
      hasCompleteList() {
        const { listStart, listSchool } = market;
        const isComplete = new Uint8Array(market.studentCount);
        for (let student = 0; student < isComplete.length; student++) {
          const listed = countSchools(listSchool, listStart[student], listStart[student + 1] - 1);
          isComplete[student] = Number(listed >= (needed[kindOf[student]] ?? Infinity));
        }
        return isComplete;
      },
    };
    return {
      entrants,
      draws: (methods as LotteryName[]).map((method) => {
        const asked = settingsOf(study, method, seed);
        return drawsOf(
          method,
          entrants,
          settingsInSeries({ ...empty, ...entrants }, asked, () => {}),
        );
      }),
      rowsOf(rowOf) {
        const rows = kinds.map(({ level }) => rowOf(level));
        return kindOf.map((kind) => rows[kind]);
      },
    };
  };
}
