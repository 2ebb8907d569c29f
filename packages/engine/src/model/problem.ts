import { compareText, foldName } from "../base/text.js";
import type { Warning } from "../base/warnings.js";
import type { Input, School, Student } from "./input.js";
import { createMarket, type Market, positionOf } from "./market.js";
import type { ProblemOptions } from "./open-choices.js";
import { ruleWarnings } from "./rule-warnings.js";
import type { Rules } from "./rules.js";
import { numberRules } from "./rules.js";
import { studentsSharing } from "./wish-sets.js";

/** In a lottery, the priority class of a student at their fixed or guaranteed school. */
export const CLAIMED_PRIORITY = -Infinity;
/** The class of a student whose `priority` column names the school: above all in the priorities. */
export const NAMED_PRIORITY = -Number.MAX_VALUE;
export const NO_PRIORITY = Infinity;

/**
 * A checked input with its schools and students numbered in order of id, so that the order of the
 * rows cannot reach any method.
 */
export interface Problem {
  /** With rules, its lists are what they leave of the students' choices. */
  readonly market: Market;
  /** Absent where the input has none. */
  readonly rules?: Rules;
  readonly schools: readonly School[];
  readonly students: readonly Student[];
  readonly schoolNumber: ReadonlyMap<string, number>;
  readonly studentNumber: Numbering;
  /** The students' numbers in the order of the input. */
  readonly inputOrder: Int32Array;
  /** The priority class of each entry of `market.listSchool`; absent if nobody holds priority. */
  readonly priority?: Float64Array;
  /** By school and then by student, every priority class: also those at schools off a student's list. */
  priorityHolders(): PriorityHolders;
  /** Each set of twins and of friends, by student number. */
  readonly twins: readonly (readonly number[])[];
  readonly friends: readonly (readonly number[])[];
  readonly warnings: readonly Warning[];
}

/** The input must have passed `checkInput`. */
export function buildProblem(input: Input, options: ProblemOptions = {}): Problem {
  // Respelling a school in other capitals must not change the draw.
  const schools = input.schools
    .map((school) => ({ school, folded: foldName(school.id) }))
    .sort(
      (first, second) =>
        compareText(first.folded, second.folded) || compareText(first.school.id, second.school.id),
    )
    .map(({ school }) => school);
  const ids = input.students.map(({ id }) => id);
  const inputOrder = new Int32Array(ids.length);
  const students = ids
    .map((_, row) => row)
    .sort((first, second) => compareText(ids[first], ids[second]))
    .map((row, number) => {
      inputOrder[row] = number;
      return input.students[row];
    });
  const schoolNumber = numberById(schools);
  const studentNumber = numberOnDemand(students);
  const market = createMarket(
    schools.map(({ capacity }) => Math.min(capacity, students.length + 1)),
    students.map(({ choices }) => choices),
    (id) => schoolNumber.get(id) as number,
  );
  const numbered = { market, schools, students, schoolNumber, studentNumber, inputOrder };
  const problem = { ...numbered, ...numberRules(input, options, numbered) };
  let holders: PriorityHolders | undefined;
  return {
    ...problem,
    priorityHolders: () => (holders ??= findHolders(input, problem)),
    priority: priorityByEntry(input, problem),
    twins: studentsSharing(students, "twins"),
    friends: studentsSharing(students, "friends"),
    warnings: [...warnings(input, problem), ...ruleWarnings(input, options)],
  };
}

type Numbering = Pick<ReadonlyMap<string, number>, "get" | "has" | "keys">;
export type PriorityHolders = readonly ReadonlyMap<number, number>[];
type Numbered = Pick<Problem, "market" | "students" | "studentNumber" | "schoolNumber">;

/** A later class for one student and school replaces an earlier one. */
function forEachPriority(
  input: Input,
  { students, studentNumber }: Numbered,
  grant: (student: number, school: string, priority: number) => void,
): void {
  for (const { school, student, priority } of input.priorities ?? []) {
    const number = studentNumber.get(student);
    if (number !== undefined) grant(number, school, priority);
  }
  students.forEach(({ priority }, student) => {
    if (priority) grant(student, priority, NAMED_PRIORITY);
  });
}

function findHolders(input: Input, problem: Numbered): PriorityHolders {
  const holders = input.schools.map(() => new Map<number, number>());
  forEachPriority(input, problem, (student, school, priority) => {
    holders[problem.schoolNumber.get(school) as number].set(student, priority);
  });
  return holders;
}

export function priorityByEntry(input: Input, problem: Numbered): Float64Array | undefined {
  const { market, schoolNumber } = problem;
  let classes: Float64Array | undefined;
  forEachPriority(input, problem, (student, school, priority) => {
    const position = positionOf(market, student, schoolNumber.get(school) as number);
    if (position < 0) return;
    classes ??= new Float64Array(market.listSchool.length).fill(NO_PRIORITY);
    classes[market.listStart[student] + position] = priority;
  });
  return classes;
}

function warnings(input: Input, { students, studentNumber }: Numbered): Warning[] {
  const found: Warning[] = [];
  const strangers = (input.priorities ?? []).filter(({ student }) => !studentNumber.has(student));
  if (strangers.length > 0) {
    found.push({
      code: "priorities-of-strangers",
      params: { count: strangers.length, example: strangers[0].student },
    });
  }
  const unused = students.filter(
    ({ priority, choices }) => priority && !choices.includes(priority),
  );
  if (unused.length > 0) {
    found.push({
      code: "priority-off-the-list",
      params: { count: unused.length, example: unused[0].id },
    });
  }
  return found;
}

function numberById(items: readonly { readonly id: string }[]): Map<string, number> {
  const numbers = new Map<string, number>();
  for (let number = 0; number < items.length; number++) numbers.set(items[number].id, number);
  return numbers;
}

/** Most runs never look a student up by id, and a large map is slow to fill. */
function numberOnDemand(students: readonly Student[]): Numbering {
  let numbers: Map<string, number> | undefined;
  const all = (): Map<string, number> => (numbers ??= numberById(students));
  return { get: (id) => all().get(id), has: (id) => all().has(id), keys: () => all().keys() };
}

export function priorityAt(
  { priority, market }: Problem,
  student: number,
  position: number,
): number {
  return priority?.[market.listStart[student] + position] ?? NO_PRIORITY;
}
