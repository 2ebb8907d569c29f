import { Random } from "../base/random.js";
import { withoutDraw } from "../problem/fields.js";
import type { Input, School, Student } from "../problem/input.js";
import { drawIndex, type ListModel } from "./list-model.js";
import type { CohortOptions } from "./options.js";
import { COHORT_OPTIONS } from "./options.js";

/** Students of one kind, and how to draw a list for one of them. */
export interface Stratum {
  readonly level?: string;
  readonly size: number;
  /** With `first`, the list starts there. */
  drawList(random: Random, first?: string): string[];
}

/** What cohorts are drawn from. */
export interface City {
  readonly schools: readonly School[];
  readonly strata: readonly Stratum[];
  readonly priorityShare: number;
  /** For everyone or by level. */
  readonly listLengths: number | Readonly<Record<string, number>>;
}

const FRIENDS_WITH_ONE_FIRST_CHOICE = 0.5;

export function fittedCity(
  model: ListModel,
  lengthOf: (level: string) => number | undefined,
): City {
  const { schools, levels } = model.demand;
  const numberOf = new Map(schools.map(({ id }, number) => [id, number]));
  return {
    schools: withoutDraw("schools", schools),
    priorityShare: COHORT_OPTIONS.priorityShare.default.fitted,
    listLengths: Object.fromEntries(
      levels.map(({ level, listLength }) => [level, lengthOf(level) ?? listLength]),
    ),
    strata: levels.map(({ level, students, listLength }, number) => ({
      level,
      size: students,
      drawList: (random, first) =>
        model
          .drawList(
            number,
            lengthOf(level) ?? listLength,
            random,
            first ? [numberOf.get(first) as number] : [],
          )
          .map((school) => schools[school].id),
    })),
  };
}

export function drawCohort(city: City, shape: CohortOptions, seed: string): Input {
  const {
    scale = COHORT_OPTIONS.scale.default,
    priorityShare = city.priorityShare,
    groups = {},
  } = shape;
  const random = Random.fromSeed(seed, "cohort");
  const drawn = city.strata.flatMap((stratum, number) =>
    drawStratum(stratum, Math.round(stratum.size * scale), shape, `${number + 1}.`, random),
  );
  const groupNames = Object.keys(groups).sort();
  const groupSizes = groupNames.map((name) => groups[name]);
  const digits = String(drawn.length).length;
  return {
    schools: city.schools.map((school) => ({
      ...school,
      capacity: Math.round(school.capacity * scale),
    })),
    students: drawn.map((student, number) => ({
      id: `S${String(number + 1).padStart(digits, "0")}`,
      ...student,
      ...(random.fraction() < priorityShare &&
        student.choices.length > 0 && { priority: student.choices[0] }),
      ...(groupNames.length > 0 && {
        group: groupNames[drawIndex(groupSizes, groupSizes.length, random)],
      }),
    })),
  };
}

function drawStratum(
  stratum: Stratum,
  size: number,
  { twins = COHORT_OPTIONS.twins.default, friends = COHORT_OPTIONS.friends.default }: CohortOptions,
  labelStart: string,
  random: Random,
): Omit<Student, "id">[] {
  const students: Omit<Student, "id">[] = [];
  const add = (choices: string[], wish?: Pick<Student, "twins" | "friends">): void => {
    students.push({
      ...(stratum.level !== undefined && { level: stratum.level }),
      ...wish,
      choices,
    });
  };
  // A stream for each list keeps the students the same when only the length of the lists changes.
  const drawList = (first?: string): string[] => stratum.drawList(random.split(), first);
  const pairs = (share: number): number =>
    Math.min(Math.round((size * share) / 2), (size - students.length) >> 1);

  for (let pair = pairs(twins); pair > 0; pair--) {
    const choices = drawList();
    add(choices, { twins: `T${labelStart}${pair}` });
    add([...choices], { twins: `T${labelStart}${pair}` });
  }
  for (let pair = pairs(friends); pair > 0; pair--) {
    const choices = drawList();
    const agreed = random.fraction() < FRIENDS_WITH_ONE_FIRST_CHOICE;
    add(choices, { friends: `F${labelStart}${pair}` });
    add(drawList(agreed ? choices[0] : undefined), {
      friends: `F${labelStart}${pair}`,
    });
  }
  while (students.length < size) add(drawList());
  return students;
}
