import { Random } from "../../base/random.js";
import { withoutDraw } from "../../model/fields.js";
import type { Input, School, Student } from "../../model/input.js";
import { NONE } from "../../model/market.js";
import type { ListModel } from "./list-model.js";
import { type ListEnd, Lists } from "./lists.js";
import type { CohortOptions } from "./options.js";
import { COHORT_OPTIONS } from "./options.js";
import { pickIndex } from "./wheel.js";

type Wish = Pick<Student, "twins" | "friends">;

/** A cohort without names. Each array is by student. */
export interface DrawnStudents {
  /** They have room for one more. */
  readonly lists: Lists;
  readonly stratumOf: Int32Array;
  readonly wishes: ReadonlyMap<number, Wish>;
  /** At their first choice. */
  readonly hasPriority: Uint8Array;
  /** Empty without groups. */
  readonly groupOf: readonly string[];
}

/** Students of one kind, and how to draw a list for one of them. */
export interface Stratum {
  readonly level?: string;
  readonly size: number;
  /** Adds schools by their place in the city. Unless `first` is `NONE`, the list starts there. */
  drawList(list: ListEnd, random: Random, first: number): void;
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
  const lengths = levels.map(({ level, listLength }) => lengthOf(level) ?? listLength);
  return {
    schools: withoutDraw("schools", schools),
    priorityShare: COHORT_OPTIONS.priorityShare.default.fitted,
    listLengths: Object.fromEntries(levels.map(({ level }, number) => [level, lengths[number]])),
    strata: levels.map(({ level, students }, number) => ({
      level,
      size: students,
      drawList: (list, random, first) =>
        model.drawInto(list, number, lengths[number], random, first),
    })),
  };
}

export function drawCohort(city: City, shape: CohortOptions, seed: string): Input {
  const { lists, stratumOf, wishes, hasPriority, groupOf } = drawStudents(city, shape, seed);
  const ids = city.schools.map(({ id }) => id);
  const digits = String(lists.count).length;
  const students = Array.from(stratumOf, (stratum, number) => {
    const { level } = city.strata[stratum];
    const choices = new Array<string>(lists.lengthOf(number));
    for (let position = 0; position < choices.length; position++)
      choices[position] = ids[lists.at(number, position)];
    const student: { -readonly [Field in keyof Student]?: Student[Field] } = {
      id: `S${String(number + 1).padStart(digits, "0")}`,
    };
    if (level !== undefined) student.level = level;
    if (wishes.size > 0) Object.assign(student, wishes.get(number));
    student.choices = choices;
    if (hasPriority[number]) student.priority = choices[0];
    if (groupOf.length > 0) student.group = groupOf[number];
    return student as Student;
  });
  return { schools: schoolsOf(city, shape), students };
}

export function schoolsOf(
  { schools }: City,
  { scale = COHORT_OPTIONS.scale.default }: CohortOptions,
): School[] {
  return schools.map((school) => ({ ...school, capacity: Math.round(school.capacity * scale) }));
}

export function drawStudents(city: City, shape: CohortOptions, seed: string): DrawnStudents {
  const {
    scale = COHORT_OPTIONS.scale.default,
    priorityShare = city.priorityShare,
    groups = {},
  } = shape;
  const random = Random.fromSeed(seed, "cohort");
  const sizes = city.strata.map(({ size }) => Math.round(size * scale));
  const stratumOf = new Int32Array(sizes.reduce((total, size) => total + size, 0));
  const lists = new Lists(stratumOf.length + 1);
  const wishes = new Map<number, Wish>();
  city.strata.forEach((stratum, number) => {
    stratumOf.fill(number, lists.count, lists.count + sizes[number]);
    drawStratum(stratum, sizes[number], shape, `${number + 1}.`, random, { lists, wishes });
  });

  const groupNames = Object.keys(groups).sort();
  const groupSizes = groupNames.map((name) => groups[name]);
  const hasPriority = new Uint8Array(lists.count);
  const groupOf: string[] = [];
  for (let student = 0; student < lists.count; student++) {
    if (random.fraction() < priorityShare && lists.lengthOf(student) > 0) hasPriority[student] = 1;
    if (groupNames.length > 0)
      groupOf.push(groupNames[pickIndex(groupSizes, groupSizes.length, random.fraction())]);
  }
  return { lists, stratumOf, wishes, hasPriority, groupOf };
}

function drawStratum(
  stratum: Stratum,
  size: number,
  { twins = COHORT_OPTIONS.twins.default, friends = COHORT_OPTIONS.friends.default }: CohortOptions,
  labelStart: string,
  random: Random,
  { lists, wishes }: { lists: Lists; wishes: Map<number, Wish> },
): void {
  const end = lists.count + size;
  // A stream for each list keeps the students the same when only the length of the lists changes.
  const own = new Random(random.state);
  const drawList = (first: number): void => {
    // As `random.split()`, without a new object for each student.
    own.state[0] = random.word() | 1;
    for (let word = 1; word < own.state.length; word++) own.state[word] = random.word();
    stratum.drawList(lists, own, first);
    lists.close();
  };
  const pairs = (share: number): number =>
    Math.min(Math.round((size * share) / 2), (end - lists.count) >> 1);
  /** Gives the first of the two, whose list it draws. */
  const startPair = (wish: Wish): number => {
    wishes.set(lists.count, wish).set(lists.count + 1, wish);
    drawList(NONE);
    return lists.count - 1;
  };

  for (let pair = pairs(twins); pair > 0; pair--) {
    const twin = startPair({ twins: `T${labelStart}${pair}` });
    for (let position = 0; position < lists.lengthOf(twin); position++)
      lists.push(lists.at(twin, position));
    lists.close();
  }
  for (let pair = pairs(friends); pair > 0; pair--) {
    const friend = startPair({ friends: `F${labelStart}${pair}` });
    const agreed = random.fraction() < FRIENDS_WITH_ONE_FIRST_CHOICE;
    drawList(agreed && lists.lengthOf(friend) > 0 ? lists.at(friend, 0) : NONE);
  }
  while (lists.count < end) drawList(NONE);
}
