import { seen } from "../../base/seen.js";
import type { Input, School } from "../../model/input.js";
import { type InputProblem, throwIfAny } from "../../model/input-error.js";
import { MAX_STUDENTS } from "../../model/limits.js";
import { taskProblem } from "../../model/problems.js";
import { COHORT_OPTIONS, type CohortOptions } from "../cohorts/options.js";

/**
 * The schools of a study's sample in the order in which they were given, and with the `maxCapacity` that a study
 * leaves out. That of a demand table grows with the city.
 */
export function schoolsWithLimits(given: Input | CohortOptions, sample: Input): School[] {
  const isInput = "schools" in given;
  const own = isInput ? given.schools : (given.demand?.schools ?? sample.schools);
  throwIfAny(own.flatMap(checkLimit));
  const { scale = COHORT_OPTIONS.scale.default } = given as CohortOptions;
  const sampled = new Map(sample.schools.map((school) => [school.id, school]));
  return own.map(({ id, maxCapacity }) => ({
    ...(sampled.get(id) as School),
    ...(maxCapacity !== undefined && { maxCapacity: Math.round(maxCapacity * scale) }),
  }));
}

function checkLimit({ id, capacity, maxCapacity, origin }: School, index: number): InputProblem[] {
  if (maxCapacity === undefined) return [];
  if (Number.isSafeInteger(maxCapacity) && maxCapacity >= capacity) return [];
  return [
    taskProblem({
      ...(origin ? { file: origin.file, row: origin.row } : { path: `schools[${index}]` }),
      code: "bad-max-capacity",
      params: { school: id, value: seen(maxCapacity), seats: capacity },
    }),
  ];
}

/** The seats that a school may add. */
export function roomAt({ capacity, maxCapacity }: School, maxGrowth: number): number {
  // Without the small margin, 2.3% of 1,000 seats would be 22.
  const byGrowth = Math.floor((capacity * maxGrowth) / 100 + 1e-9);
  return Math.min(maxCapacity === undefined ? byGrowth : maxCapacity - capacity, MAX_STUDENTS);
}
