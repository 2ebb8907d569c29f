// An input as one workbook, which the command reads to the same digests without any option.
import { foldName } from "../../base/text.js";
import type { Input, Student } from "../../model/input.js";
import { InputError } from "../../model/input-error.js";
import { inputDigests } from "../../tasks/receipt/digests.js";
import { readOpened } from "../read.js";
import { cleanText, type Sheet, sheetOfRows } from "../sheets/sheet.js";
import { BETWEEN_NAMES } from "../tables/named-students.js";
import type { Grid } from "../write/grid.js";
import { prioritiesGrid, schoolsGrid, studentsGrid } from "../write/tables.js";

type Grids = Record<string, Grid>;

const TRIAL_STUDENTS = 300;

export async function writeTablesWorkbook(input: Input): Promise<Uint8Array> {
  const { toXlsx } = await import("../write/xlsx.js");
  return toXlsx(await tablesGrids(input));
}

/** Other columns stand beside the lists, but for those that the reader would give a role there. */
async function tablesGrids(input: Input): Promise<Grids> {
  const titles = [...new Set(input.students.flatMap(({ extra }) => Object.keys(extra ?? {})))];
  const whole = gridsOf(input, titles, []);
  if (titles.length === 0 || (await readsAs(whole, input))) return whole;
  const harmless: string[] = [];
  for (const title of titles) if (await isHarmless(input, title)) harmless.push(title);
  const others = titles.filter((title) => !harmless.includes(title));
  const parted = gridsOf(input, harmless, others);
  return (await readsAs(parted, input)) ? parted : gridsOf(input, [], titles);
}

function isHarmless({ schools, students }: Input, title: string): Promise<boolean> {
  const trial = {
    schools: schools.map(({ id, capacity }) => ({ id, capacity })),
    students: students
      .slice(0, TRIAL_STUDENTS)
      .map(({ id, choices, extra }) => ({ id, choices, extra })),
  };
  return readsAs(gridsOf(trial, [title], []), trial);
}

function gridsOf(input: Input, beside: readonly string[], apart: readonly string[]): Grids {
  const { students, priorities = [] } = input;
  const extras = (titles: readonly string[], row: number): readonly string[] =>
    row === 0 ? titles : titles.map((title) => students[row - 1].extra?.[title] ?? "");
  const own = studentsGrid(input);
  return {
    Schools: schoolsGrid(input),
    Students: own.map((cells, row) => [...cells, ...extras(beside, row)]),
    ...(priorities.length > 0 && { Priorities: prioritiesGrid(input) }),
    ...(apart.length > 0 && {
      // Under this header no reader takes the sheet for a table.
      "Other columns": own.map(([id], row) => [
        row === 0 ? "belongs to" : id,
        ...extras(apart, row),
      ]),
    }),
  };
}

async function readsAs(grids: Grids, input: Input): Promise<boolean> {
  const sheets = Object.entries(grids).map(([name, grid]): Sheet => {
    const rows = grid.map((row) =>
      row.map((cell) => (typeof cell === "number" ? cell : cleanText(cell ?? ""))),
    );
    return sheetOfRows(name, name, 1, rows);
  });
  const files = { input: { name: "", bytes: new Uint8Array() } };
  return givesInput(
    readOpened(files, {}, async () => sheets),
    input,
  );
}

/** Whether a reading succeeds, with the digests of this input. */
export async function givesInput(read: Promise<{ input: Input }>, input: Input): Promise<boolean> {
  const result = await read.catch((error) => {
    if (!(error instanceof InputError)) throw error;
  });
  const digestsOf = (one: Input): string => JSON.stringify(inputDigests(one));
  return result !== undefined && digestsOf(result.input) === digestsOf(input);
}

/**
 * The input that its workbook gives back. A label of twins or friends may read differently the second
 * time, as when it has come to be someone's id. Then all sets get plain labels.
 */
export async function asInWorkbook(input: Input): Promise<Input> {
  if (await labelsReadTheSame(input.students)) return input;
  const labels = new Map<string, string>();
  const labelOf = (student: Student, wish: "twins" | "friends"): string | undefined => {
    if (student[wish] === undefined) return undefined;
    const key = `${wish} ${student[wish]}`;
    if (!labels.has(key)) labels.set(key, `${wish}#${labels.size + 1}`);
    return labels.get(key);
  };
  const students = input.students.map((student) => ({
    ...student,
    twins: labelOf(student, "twins"),
    friends: labelOf(student, "friends"),
  }));
  return { ...input, students };
}

/** Tried without the lists, and on only the students whom a label has to do with, since this runs at each edit. */
async function labelsReadTheSame(all: readonly Student[]): Promise<boolean> {
  const labels = new Set(all.flatMap(({ twins, friends }) => [twins ?? [], friends ?? []].flat()));
  if (labels.size === 0) return true;
  const named = new Set(
    [...labels].flatMap((label) => [label, ...label.split(BETWEEN_NAMES)]).map(foldName),
  );
  // Whether everyone has an answer matters for a column of yes and no.
  const unlabelled = all.find(({ twins, friends }) => !twins && !friends);
  const choices = ["North"];
  const trial = {
    schools: [{ id: choices[0], capacity: 1 }],
    students: all
      .filter(
        (one) => one.twins || one.friends || one === unlabelled || named.has(foldName(one.id)),
      )
      .map(({ id, twins, friends }) => ({ id, choices, twins, friends })),
  };
  return readsAs(gridsOf(trial, [], []), trial);
}
