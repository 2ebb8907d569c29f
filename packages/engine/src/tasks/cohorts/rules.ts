// Admission rules for a drawn cohort. The widget keeps none, and so draws without this file.
import { Random } from "../../base/random.js";
import type { Input, School, Student } from "../../model/input.js";
import { drawClasses, hasClasses } from "./classes.js";
import type { CohortOptions } from "./options.js";
import { drawInput, scaledSchools } from "./records.js";
import { type City, USUAL_SCALE } from "./strata.js";

/** The students and their lists are those of `drawInput`, whatever the rules. */
export function drawWithRules(city: City, options: CohortOptions, seed: string): Input {
  const withClasses = hasClasses(options);
  // The `priority` column would be one more class, above the siblings.
  const { students } = drawInput(withClasses ? { ...city, priorityShare: 0 } : city, options, seed);
  const { ties = 0 } = options;
  return {
    schools: schoolsOf(city, options),
    students: ties > 0 ? withTies(students, ties, Random.fromSeed(seed, "cohort ties")) : students,
    ...(withClasses && {
      priorities: drawClasses(students, options, Random.fromSeed(seed, "cohort classes")),
    }),
  };
}

export function schoolsOf(city: City, options: CohortOptions): School[] {
  return scaledSchools(city, options).map((school) => withSchoolRules(school, options));
}

/** The rules of a demand table count seats, so they grow with the city. */
function withSchoolRules(
  school: School,
  { scale = USUAL_SCALE, minimum: share }: CohortOptions,
): School {
  const { minimum: own = 0, institutionCapacity, reserved, ...rest } = school;
  const minimum = Math.round(share === undefined ? own * scale : share * school.capacity);
  // Rounded down, so that the reserves of a school still fit in it together.
  const reserves = Object.entries(reserved ?? {})
    .map(([group, seats]) => [group, Math.floor(seats * scale)] as const)
    .filter(([, seats]) => seats > 0);
  return {
    ...rest,
    ...(minimum > 0 && { minimum }),
    ...(institutionCapacity !== undefined && {
      institutionCapacity: Math.round(institutionCapacity * scale),
    }),
    ...(reserves.length > 0 && { reserved: Object.fromEntries(reserves) }),
  };
}

function withTies(students: readonly Student[], chance: number, random: Random): Student[] {
  const ofTwins = new Map<string, number[]>();
  return students.map((student) => {
    const { choices, twins } = student;
    // A stream for each list keeps its ties the same when only the length of the lists changes.
    const own = random.split();
    const ranks = (twins && ofTwins.get(twins)) || drawRanks(choices.length, chance, own);
    if (twins) ofTwins.set(twins, ranks);
    return (ranks.at(-1) ?? 0) < choices.length ? { ...student, ranks: [...ranks] } : student;
  });
}

function drawRanks(length: number, chance: number, random: Random): number[] {
  let tier = 0;
  return Array.from({ length }, () => (tier > 0 && random.fraction() < chance ? tier : ++tier));
}
