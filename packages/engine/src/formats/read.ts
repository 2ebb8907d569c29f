import { seen } from "../base/seen.js";
import type { Warned } from "../base/warnings.js";
import { wordWarnings } from "../base/warnings.js";
import { checkDemand } from "../cohorts/check-demand.js";
import type { Demand } from "../cohorts/demand.js";
import { checkInput } from "../problem/check-input.js";
import type { Assignment, Input } from "../problem/input.js";
import { InputError, type InputProblem, throwIfAny } from "../problem/input-error.js";
import { fileProblem } from "../problem/problems.js";
import { dropUnusableChoices } from "./lenient.js";
import { readLevelDemand, readSchoolDemand } from "./tables/demand-tables.js";
import { COLUMNS } from "./tables/headers.js";
import { Reading } from "./tables/reading.js";
import { SchoolNames } from "./tables/school-names.js";
import { readAssignments, readPriorities, readSchools } from "./tables/simple-tables.js";
import { readStudents } from "./tables/students-table.js";
import { TableFinder } from "./tables/table-finder.js";
import type { InputFile, InputFiles, ReadOptions, ReadResult } from "./types.js";

/** Reads and checks an input. Rejects with an `InputError` that lists every problem in every file. */
export async function readInput(files: InputFiles, options: ReadOptions = {}): Promise<ReadResult> {
  throwIfAny([...missingFiles(files), ...unknownColumns(options)]);
  const reading = new Reading(options);
  const tables = new TableFinder(reading);
  const fileFor = (table: "schools" | "students"): InputFile =>
    (files[table] ?? files.input) as InputFile;

  const schools = await reading.attempt(async () =>
    readSchools(await tables.find(fileFor("schools"), "schools")),
  );
  const names = new SchoolNames(schools ?? [], reading.warn);
  const listed = await reading.attempt(async () =>
    readStudents(await tables.find(fileFor("students"), "students", names), names),
  );
  const priorities = await reading.attempt(async () => {
    const file =
      files.priorities ?? (await tables.fileWithPriorities(files.input ?? fileFor("students")));
    return file && readPriorities(await tables.find(file, "priorities"), names);
  });

  const students = options.lenient
    ? listed?.map((student) => dropUnusableChoices(student, names, reading.warn))
    : listed;
  const input = {
    schools: schools ?? [],
    students: students ?? [],
    ...(priorities && { priorities }),
  };
  // Without the schools, every choice would be reported as unknown.
  const problems = [...reading.problems.all(), ...(schools ? checkInput(input) : [])];
  if (schools && students) problems.push(...unfoundColumns(reading));
  if (problems.length > 0) throw new InputError(inFileOrder(problems));
  await tables.warnOfUnusedSheets();
  return { input, ...wordWarnings(reading.warnings) };
}

/** Reads an allocation for `audit`, `explain` or as a start. The input tells how its schools are spelt. */
export async function readAllocation(
  file: InputFile,
  input: Input,
  options: Pick<ReadOptions, "columns"> = {},
): Promise<Warned & { allocation: Assignment[]; warnings: string[] }> {
  const reading = new Reading(options);
  const table = await new TableFinder(reading).find(file, "allocation");
  const allocation = readAssignments(table, new SchoolNames(input.schools, () => {}));
  throwIfAny(reading.problems.all());
  return { allocation, ...wordWarnings(reading.warnings) };
}

/** Reads the published counts that `generate` fits a cohort to. One file may hold both tables. */
export async function readDemand(files: {
  readonly demand: InputFile;
  readonly levels?: InputFile;
}): Promise<Warned & { demand: Demand; warnings: string[] }> {
  const reading = new Reading({});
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

function unknownColumns({ columns = {} }: ReadOptions): InputProblem[] {
  const known = [...new Set([COLUMNS.schools, COLUMNS.students].flatMap(Object.keys))];
  return Object.keys(columns)
    .filter((name) => !known.includes(name) && !/^choice[1-9]\d*$/.test(name))
    .map((name) =>
      fileProblem({ option: "columns", code: "unknown-column-name", params: { name, known } }),
    );
}

function unfoundColumns({ options, foundColumns }: Reading): InputProblem[] {
  return Object.entries(options.columns ?? {})
    .filter(([name]) => !foundColumns.has(name))
    .map(([name, header]) =>
      fileProblem({
        option: "columns",
        code: "header-not-found",
        params: { name, header: seen(header) },
      }),
    );
}

function inFileOrder(problems: InputProblem[]): InputProblem[] {
  const files = [...new Set(problems.flatMap(({ file }) => file ?? []))];
  const fileIndex = ({ file }: InputProblem): number =>
    file === undefined ? files.length : files.indexOf(file);
  return problems.sort(
    (first, second) => fileIndex(first) - fileIndex(second) || (first.row ?? 0) - (second.row ?? 0),
  );
}
