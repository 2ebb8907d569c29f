import type { Input, Student } from "@schoolmatch/engine";

/** Minimise the cost of variables between `lower` and 1. The matrix is stored column by column. */
export interface LinearProgram {
  readonly cost: number[];
  readonly lower: number[];
  /** 1 for a variable that must be whole. Empty where the relaxation has a whole optimum anyway. */
  readonly integrality: number[];
  readonly columnStart: number[];
  readonly entryRow: number[];
  readonly entryValue: number[];
  readonly rowLower: number[];
  readonly rowUpper: number[];
}

/**
 * What the variable for a pair of friends at one school does. A `joint` one seats them both. A `linked`
 * one is a reward that two extra rows tie to their own choices. Both forms have the same relaxation.
 */
export type FriendsForm = "joint" | "linked";

/** What a pair of friends costs when it is apart. */
export const FRIENDS_WEIGHT: number = 2;
/** What HiGHS takes for infinity. JSON can carry it. */
export const UNBOUNDED: number = 1e30;

/** A school that both friends of a pair list. */
interface Meeting {
  readonly pair: readonly number[];
  readonly school: string;
}

/**
 * The least cost with everyone placed. The first variables are the students' choices, in order.
 * Friends count only where a form is given, and make it an integer program.
 */
export function buildProgram({ schools, students }: Input, form?: FriendsForm): LinearProgram {
  const program = new ProgramBuilder();
  const studentRows = students.map(() => program.addRow(1, 1));
  const schoolRows = new Map(
    schools.map(({ id, capacity }) => [id, program.addRow(-UNBOUNDED, capacity)]),
  );
  const pairs = form ? pairsOfFriends(students) : [];
  const meetings = pairs.flatMap((pair) => meetingsOf(pair, students));
  const linkRows: (Map<string, number> | undefined)[] = students.map(() => undefined);
  for (const { pair, school } of form === "linked" ? meetings : []) {
    for (const student of pair)
      linkRows[student] = (linkRows[student] ?? new Map()).set(
        school,
        program.addRow(-UNBOUNDED, 0),
      );
  }

  students.forEach(({ choices }, student) => {
    choices.forEach((school, position) => {
      program.addEntry(studentRows[student], 1);
      program.addEntry(schoolRows.get(school) as number, 1);
      const link = linkRows[student]?.get(school);
      if (link !== undefined) program.addEntry(link, -1);
      program.endColumn(position + 1);
    });
  });
  if (!form) return program;

  const choiceCount = program.cost.length;
  for (const { pair, school } of meetings) {
    if (form === "linked") {
      for (const student of pair) program.addEntry(linkRows[student]?.get(school) as number, 1);
      program.endColumn(-FRIENDS_WEIGHT);
    } else {
      for (const student of pair) program.addEntry(studentRows[student], 1);
      program.addEntry(schoolRows.get(school) as number, pair.length);
      const [first, second] = pair.map((student) => students[student].choices.indexOf(school) + 1);
      program.endColumn(first + second - FRIENDS_WEIGHT);
    }
  }
  // A variable fixed at 1 charges every pair as apart, because SciPy passes on no constant term.
  program.endColumn(FRIENDS_WEIGHT * pairs.length, 1);
  program.integrality = program.cost.map((_, column) =>
    Number(form === "joint" || column < choiceCount),
  );
  return program;
}

class ProgramBuilder implements LinearProgram {
  readonly cost: number[] = [];
  readonly lower: number[] = [];
  integrality: number[] = [];
  readonly columnStart: number[] = [0];
  readonly entryRow: number[] = [];
  readonly entryValue: number[] = [];
  readonly rowLower: number[] = [];
  readonly rowUpper: number[] = [];

  addRow(lower: number, upper: number): number {
    this.rowLower.push(lower);
    return this.rowUpper.push(upper) - 1;
  }

  addEntry(row: number, value: number): void {
    this.entryRow.push(row);
    this.entryValue.push(value);
  }

  endColumn(cost: number, lower: number = 0): void {
    this.cost.push(cost);
    this.lower.push(lower);
    this.columnStart.push(this.entryRow.length);
  }
}

function pairsOfFriends(students: readonly Student[]): number[][] {
  const groups = new Map<string, number[]>();
  students.forEach(({ friends }, student) => {
    if (friends !== undefined) groups.set(friends, [...(groups.get(friends) ?? []), student]);
  });
  const pairs = [...groups.values()].filter((group) => group.length > 1);
  if (pairs.some((group) => group.length > 2))
    throw new Error("This benchmark needs a city whose friends come in pairs.");
  return pairs;
}

function meetingsOf(pair: readonly number[], students: readonly Student[]): Meeting[] {
  const [first, second] = pair.map((student) => students[student].choices);
  return first.filter((school) => second.includes(school)).map((school) => ({ pair, school }));
}
