import { quote } from "../base/text.js";
import { checkDemand } from "../cohorts/check-demand.js";
import type { Demand } from "../cohorts/demand.js";
import { checkInput } from "../problem/check-input.js";
import type { Assignment, Input } from "../problem/input.js";
import { InputError, type InputProblem, throwIfAny } from "../problem/input-error.js";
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
  return { input, warnings: [...reading.warnings] };
}

/** Reads an allocation for `audit`, `explain` or as a start. The input tells how its schools are spelt. */
export async function readAllocation(
  file: InputFile,
  input: Input,
  options: Pick<ReadOptions, "columns"> = {},
): Promise<{ allocation: Assignment[]; warnings: string[] }> {
  const reading = new Reading(options);
  const table = await new TableFinder(reading).find(file, "allocation");
  const allocation = readAssignments(table, new SchoolNames(input.schools, () => {}));
  throwIfAny(reading.problems.all());
  return { allocation, warnings: [...reading.warnings] };
}

/** Reads the published counts that `generate` fits a cohort to. One file may hold both tables. */
export async function readDemand(files: {
  readonly demand: InputFile;
  readonly levels?: InputFile;
}): Promise<{ demand: Demand; warnings: string[] }> {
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
  return { demand, warnings: [...reading.warnings] };
}

function missingFiles(files: InputFiles): InputProblem[] {
  return (["schools", "students"] as const)
    .filter((table) => !files[table] && !files.input)
    .map((table) => ({
      option: table,
      cause: `No file with the ${table} was given.`,
      remedy: "Give one, or give a workbook with all tables as the input.",
    }));
}

function unknownColumns({ columns = {} }: ReadOptions): InputProblem[] {
  const known = [...new Set([COLUMNS.schools, COLUMNS.students].flatMap(Object.keys))];
  return Object.keys(columns)
    .filter((name) => !known.includes(name) && !/^choice[1-9]\d*$/.test(name))
    .map((name) => ({
      option: "columns",
      cause: `There is no column ${quote(name)}.`,
      remedy: `Use ${known.join(", ")}, or choice1, choice2 and so on.`,
    }));
}

function unfoundColumns({ options, foundColumns }: Reading): InputProblem[] {
  return Object.entries(options.columns ?? {})
    .filter(([name]) => !foundColumns.has(name))
    .map(([name, header]) => ({
      option: "columns",
      cause: `No table with a column ${quote(name)} has the header ${quote(header)}.`,
      remedy: "Give the header as it stands in the file.",
    }));
}

function inFileOrder(problems: InputProblem[]): InputProblem[] {
  const files = [...new Set(problems.flatMap(({ file }) => file ?? []))];
  const fileIndex = ({ file }: InputProblem): number =>
    file === undefined ? files.length : files.indexOf(file);
  return problems.sort(
    (first, second) => fileIndex(first) - fileIndex(second) || (first.row ?? 0) - (second.row ?? 0),
  );
}
