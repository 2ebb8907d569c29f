// The first draw's numbers, from what was published. Drawing again would give others, since a draw depends on the
// whole cohort.
import { Random } from "../../base/random.js";
import { refuse, throwIfAny } from "../../model/input-error.js";
import { listLength, schoolAt } from "../../model/market.js";
import { ProblemList, updateProblem } from "../../model/problems.js";
import type { Settings } from "../../solve/contract/options.js";
import type { WaitingEntry, WaitingLists } from "../../solve/contract/waiting.js";
import { joinSets } from "../../solve/mechanisms/under-rules.js";
import { whereIs } from "./check-previous.js";
import type { Draw } from "./lines.js";
import type { Published } from "./published.js";

export interface LaterDraw extends Draw {
  /** Undefined where each school has a lottery of its own. */
  readonly numbers?: Float64Array;
  /** Whether `numberAt` knows the number of everyone who waits. */
  readonly isKnown: boolean;
}

export function drawOf(published: Published, settings: Settings, lists?: WaitingLists): LaterDraw {
  const { allocation, rows } = published;
  const round = highest(allocation.map(({ lateRound }) => lateRound ?? 0)) + 1;
  const lateRound = (student: number): number =>
    published.isLate(student) ? round : (rows[student]?.lateRound ?? 0);
  const numbers =
    settings.method === "da-mtb" ? undefined : oneNumberEach(published, settings, round);
  const entries = lists && indexEntries(published, lists, numbers);
  const entryAt: Draw["entryAt"] = entries && ((student, school) => entries[school].get(student));
  const shared = { lateRound, entryAt };
  if (numbers)
    return { ...shared, numbers, isKnown: true, numberAt: (student) => numbers[student] };

  const drawn = numbersBySchool(published, settings, shared, round, lists);
  return {
    ...shared,
    isKnown: lists !== undefined,
    numberAt: (student, school) =>
      entryAt?.(student, school)?.lottery ?? drawn[school].get(student) ?? Number.NaN,
  };
}

function highest(numbers: readonly number[]): number {
  return numbers.reduce((most, number) => Math.max(most, number), 0);
}

function oneNumberEach(published: Published, settings: Settings, round: number): Float64Array {
  const { problem, allocation, rows } = published;
  const { students } = problem;
  const isSupplied = students[0]?.lottery !== undefined;
  if (
    !isSupplied &&
    allocation.length > 0 &&
    allocation.every(({ lottery }) => lottery === undefined)
  )
    refuse(updateProblem({ option: "allocation", code: "numbers-missing", params: {} }));
  const numbers = Float64Array.from(
    students,
    ({ lottery }, student) => rows[student]?.lottery ?? lottery ?? Number.NaN,
  );
  const late = [...students.keys()].filter((student) => published.isLate(student));
  const earlier = [...numbers].filter((number, student) => rows[student] && !Number.isNaN(number));
  const last = highest([...earlier, ...published.withdrawn.map(({ lottery }) => lottery ?? 0)]);

  const problems = new ProblemList();
  students.forEach((record, student) => {
    const [row, number, today] = [rows[student], numbers[student], record.lottery];
    if (row && Number.isNaN(number)) {
      const params = { student: record.id, column: "lottery", value: "" };
      problems.add(
        updateProblem({ ...whereIs(row, "allocation"), code: "published-cell", params }),
      );
    } else if (row && today !== undefined && today !== number) {
      const params = { student: record.id, published: number, today };
      problems.add(updateProblem({ ...whereIs(record), code: "number-changed", params }));
    } else if (!row && number <= last) {
      const params = { student: record.id, number, highest: last };
      problems.add(updateProblem({ ...whereIs(record), code: "late-number-too-low", params }));
    }
  });
  throwIfAny(problems.all());
  if (isSupplied) return numbers;
  const random = Random.fromSeed(settings.seed, `late ${round}`);
  for (const [student, turn] of drawTurns(late, sharersOf(published, settings), random))
    numbers[student] = Math.floor(last) + turn;
  return numbers;
}

/** By student, the first of those with whom they share a number. */
function sharersOf({ problem }: Published, { shareNumber }: Settings): Map<number, number> {
  const sets = shareNumber ? joinSets(problem) : problem.twins;
  return new Map(sets.flatMap((set) => set.map((student) => [student, set[0]])));
}

/** From 1. A set draws once, and so has the chances of a single student. */
function drawTurns(
  students: readonly number[],
  sharers: ReadonlyMap<number, number>,
  random: Random,
): [student: number, turn: number][] {
  const partyOf = (student: number): number => sharers.get(student) ?? student;
  const parties = [...new Set(students.map(partyOf))];
  const order = random.permutation(parties.length);
  const turns = new Map(parties.map((party, index) => [party, order[index] + 1]));
  return students.map((student) => [student, turns.get(partyOf(student)) as number]);
}

/** By school, numbers behind all others for those who are new there. */
function numbersBySchool(
  published: Published,
  settings: Settings,
  { entryAt, lateRound }: Pick<Draw, "entryAt" | "lateRound">,
  round: number,
  lists?: WaitingLists,
): Map<number, number>[] {
  const { market, schools, students } = published.problem;
  const newcomers = schools.map((): number[] => []);
  for (let student = 0; student < students.length; student++) {
    const end = Math.min(published.ends[student], listLength(market, student));
    for (let position = 0; position < end; position++) {
      const school = schoolAt(market, student, position);
      const isNew = entryAt ? !entryAt(student, school) : published.isLate(student);
      if (isNew && position !== published.stays[student]) newcomers[school].push(student);
    }
  }
  // A school's numbers go up to that of its applicants.
  const known = [...(lists?.entries ?? []), ...(lists?.lastAdmitted ?? [])];
  const first = Math.max(published.allocation.length, highest(known.map(({ lottery }) => lottery)));
  const sharers = sharersOf(published, settings);
  return newcomers.map((all, school) => {
    const numbers = new Map<number, number>();
    const random = Random.fromSeed(settings.seed, `late ${round} ${school}`);
    for (const own of [...new Set(all.map(lateRound))].sort((one, other) => one - other)) {
      const last = first + numbers.size;
      const equals = all.filter((student) => lateRound(student) === own);
      for (const [student, turn] of drawTurns(equals, sharers, random))
        numbers.set(student, last + turn);
    }
    return numbers;
  });
}

/** By school and then by student. Refuses lists that cannot be those of this allocation. */
function indexEntries(
  { problem, allocation, school: own }: Published,
  { entries }: WaitingLists,
  numbers?: Float64Array,
): Map<number, WaitingEntry>[] {
  const index = problem.schools.map(() => new Map<number, WaitingEntry>());
  const cohort = new Set(allocation.map(({ student }) => student));
  for (const entry of entries) {
    const student = problem.studentNumber.get(entry.student);
    const school = problem.schoolNumber.get(entry.school);
    const isStray =
      !cohort.has(entry.student) ||
      (student !== undefined &&
        (own[student] === school || (numbers && numbers[student] !== entry.lottery)));
    if (isStray) {
      const params = { student: entry.student, school: entry.school };
      refuse(updateProblem({ option: "waitingLists", code: "lists-of-other-draw", params }));
    }
    if (student !== undefined && school !== undefined) index[school].set(student, entry);
  }
  return index;
}
