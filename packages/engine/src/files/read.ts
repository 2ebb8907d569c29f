import { type Warned, wordWarnings } from "../locales/warnings.js";
import { checkInput } from "../model/checks/check-input.js";
import type { Fault } from "../model/checks/checker.js";
import type { Assignment, Input, Student } from "../model/input.js";
import { type InputProblem, throwIfAny } from "../model/input-error.js";
import { fileProblem } from "../model/problems.js";
import { checkDemand } from "../tasks/cohorts/check-demand.js";
import type { Demand } from "../tasks/cohorts/demand.js";
import { badOptions, unmetOptions } from "./check-read-options.js";
import { crossCheck, withoutEchoes } from "./cross-check.js";
import { dropUnusableChoices } from "./lenient.js";
import { ReadError } from "./read-error.js";
import type { StudentsPlan } from "./recognise/students.js";
import type { FileOpener } from "./sheets/open.js";
import { readLevelDemand, readSchoolDemand } from "./tables/demand-tables.js";
import { foldHeader, SHEET_NAMES } from "./tables/headers.js";
import { Reading } from "./tables/reading.js";
import { SchoolNames } from "./tables/school-names.js";
import {
  type Joined,
  NO_CAPACITY_LIMIT,
  readAssignments,
  readPriorities,
  readSchools,
} from "./tables/simple-tables.js";
import { readStudents } from "./tables/students-table.js";
import type { Table } from "./tables/table.js";
import { TableFinder } from "./tables/table-finder.js";
import type { InputFile, InputFiles, ReadOptions, ReadResult } from "./types.js";
import type { Understood } from "./understood.js";
import {
  prioritiesUnderstood,
  schoolsUnderstood,
  studentsUnderstood,
  withSentences,
} from "./understood.js";

/** Reads and checks an input. Rejects with an `InputError` that lists every problem in every file. */
export function readInput(files: InputFiles, options: ReadOptions = {}): Promise<ReadResult> {
  return readFiles(files, new Reading(options));
}

/**
 * `readInput` for a caller who holds the digests of the right reading. A doubt stops nothing: rows are different
 * students, what is hidden is read, numbers are ranks, and a column that is not read stays so.
 */
export function readUnasked(files: InputFiles, options: ReadOptions = {}): Promise<ReadResult> {
  return readFiles(files, new Reading(options, false));
}

/** `readInput` for a caller who has opened the files before. */
export function readOpened(
  files: InputFiles,
  options: ReadOptions,
  open: FileOpener,
): Promise<ReadResult> {
  return readFiles(files, new Reading(options), open);
}

/** Where the tables of an input are, and what their columns mean. */
export interface TableSource {
  schools(): Promise<[Table, Joined?]>;
  students(names: SchoolNames): Promise<[Table, StudentsPlan]>;
  priorities(names: SchoolNames, students: readonly Student[]): Promise<Table | undefined>;
  /** Gives the problems that show only when the schools and the students have been read. */
  finish(names: SchoolNames): Promise<InputProblem[]>;
  /** Problems of the students that say nothing where the schools could not be read. */
  readonly needingSchools?: readonly string[];
  /** Which faults drop a choice, where they would otherwise be a problem. */
  readonly mayDrop?: (fault: Fault) => boolean;
}

async function readFiles(
  files: InputFiles,
  reading: Reading,
  open?: FileOpener,
): Promise<ReadResult> {
  throwIfAny([...missingFiles(files), ...badOptions(reading.options)]);
  const finder = new TableFinder(reading, { open });
  const fileFor = (table: "schools" | "students"): InputFile =>
    (files[table] ?? files.input) as InputFile;
  const tables: TableSource = {
    schools: () => finder.findSchools(fileFor("schools"), fileFor("students")),
    students: (names) => finder.findStudents(fileFor("students"), names),
    async priorities(names, students) {
      const file =
        files.priorities ?? (await finder.fileWithPriorities(files.input ?? fileFor("students")));
      return file && finder.findPriorities(file, names, students);
    },
    async finish(names) {
      await finder.warnOfUnusedSheets();
      return unmetOptions(reading, names);
    },
    needingSchools: NEEDING_SCHOOLS,
    mayDrop: reading.options.lenient ? () => true : undefined,
  };
  return readTables(tables, reading);
}

export async function readTables(tables: TableSource, reading: Reading): Promise<ReadResult> {
  const { options } = reading;
  const understood: Understood = {};

  const found = await reading.attempt(async () => {
    const [table, name] = await tables.schools();
    const schools = readSchools(table, name);
    understood.schools = schoolsUnderstood(table, name);
    return schools;
  });
  const names = new SchoolNames(found ?? [], options.aliases);
  const listed = await reading.attempt(
    async () => {
      const [table, plan] = await tables.students(names);
      understood.students = studentsUnderstood(table, plan);
      return readStudents(table, plan, names);
    },
    found === undefined ? tables.needingSchools : [],
  );
  const priorities = await reading.attempt(async () => {
    const table = await tables.priorities(names, listed ?? []);
    if (!table) {
      askOfHiddenPriorities(reading);
      return undefined;
    }
    understood.priorities = prioritiesUnderstood(table);
    return readPriorities(table, names);
  });

  const schools = (found ?? []).map((school) =>
    school.capacity === NO_CAPACITY_LIMIT ? { ...school, capacity: listed?.length ?? 0 } : school,
  );
  if (found && listed) crossCheck(reading, { schools: found, students: listed, priorities }, names);
  const students =
    found && listed && tables.mayDrop
      ? dropUnusableChoices(listed, names, reading, tables.mayDrop)
      : (listed ?? []);
  const input = { schools, students, ...(priorities && { priorities }) };
  // Without the schools, every choice would be reported as unknown.
  const problems = [
    ...reading.problems.all(),
    ...(found ? withoutEchoes(checkInput(input), reading) : []),
  ];
  if (found && listed) problems.push(...(await tables.finish(names)));
  const said = { ...wordWarnings(reading.warnings), understood: withSentences(understood) };
  if (problems.length > 0) throw new ReadError(inFileOrder(problems), said);
  return { input, ...said };
}

/** Other hidden sheets are left-overs, but priorities may have been hidden only from prying eyes. */
function askOfHiddenPriorities(reading: Reading): void {
  for (const { code, params } of reading.options.hidden === "skip" ? [] : reading.warnings) {
    if (code !== "hidden-sheets-skipped") continue;
    const name = params.sheets.find((sheet) => SHEET_NAMES.priorities.test(foldHeader(sheet)));
    if (name) reading.ask({ file: params.file }, { code: "hidden-priorities", params: { name } });
  }
}

/** Lists are found by the schools' names, so without those these say nothing of the students' file. */
const NEEDING_SCHOOLS: readonly string[] = ["missing-columns", "no-header-row"];

/** Reads an allocation for `audit`, `explain` or as a start. The input tells how its schools are spelt. */
export async function readAllocation(
  file: InputFile,
  input: Input,
  options: Pick<ReadOptions, "columns" | "aliases"> = {},
): Promise<Warned & { allocation: Assignment[]; warnings: string[] }> {
  // Hiding a row of a published allocation takes no seat away.
  const reading = new Reading({ ...options, hidden: "read" });
  const table = await new TableFinder(reading).find(file, "allocation");
  const allocation = readAssignments(table, new SchoolNames(input.schools, options.aliases));
  throwIfAny(reading.problems.all());
  return { allocation, ...wordWarnings(reading.warnings) };
}

/** Reads the published counts that `generate` fits a cohort to. One file may hold both tables. */
export async function readDemand(files: {
  readonly demand: InputFile;
  readonly levels?: InputFile;
}): Promise<Warned & { demand: Demand; warnings: string[] }> {
  const reading = new Reading({ hidden: "read" });
  const tables = new TableFinder(reading);
  const schools = await reading.attempt(async () =>
    readSchoolDemand(await tables.find(files.demand, "demand")),
  );
  const levels = await reading.attempt(async () =>
    readLevelDemand(await tables.find(files.levels ?? files.demand, "levels")),
  );
  const demand = { schools: schools ?? [], levels: levels ?? [] };
  throwIfAny(inFileOrder([...reading.problems.all(), ...(schools ? checkDemand(demand) : [])]));
  return { demand, ...wordWarnings(reading.warnings) };
}

function missingFiles(files: InputFiles): InputProblem[] {
  return (["schools", "students"] as const)
    .filter((table) => !files[table] && !files.input)
    .map((table) => fileProblem({ option: table, code: "no-file", params: { table } }));
}

function inFileOrder(problems: InputProblem[]): InputProblem[] {
  const files = [...new Set(problems.flatMap(({ file }) => file ?? []))];
  const fileIndex = ({ file }: InputProblem): number =>
    file === undefined ? files.length : files.indexOf(file);
  return problems.sort(
    (first, second) => fileIndex(first) - fileIndex(second) || (first.row ?? 0) - (second.row ?? 0),
  );
}
