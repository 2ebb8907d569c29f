import { foldName } from "../../base/text.js";
import { headerOf } from "../../model/fields.js";
import type { Input, School, Student } from "../../model/input.js";
import type { ReserveEntry } from "../../solve/contract/lottery.js";
import type { WriteOptions } from "../../solve/options/write-options.js";
import { COMPARED_MEASURES, type Comparison } from "../../tasks/compare/types.js";
import { columnDetails, type OneColumn } from "../tables/column-names.js";
import { reservedColumn } from "../tables/rule-headers.js";
import { BAR, DOUBLE_BAR, inTiers } from "../ties.js";
import { toCsv } from "./csv.js";
import type { Grid, OutputCell } from "./grid.js";

/** Any other column follows the choices, so that those stay where programs have always found them. */
const BEFORE_THE_LIST: readonly OneColumn<"students">[] = [
  "level",
  "priority",
  "lottery",
  "twins",
  "friends",
  "group",
];
const SPREAD = ["mean", "sd", "min", "max"] as const;

/** A row for each method, and four columns for each measure. */
export function comparisonCsv(
  { methods, seed, draws, sweep }: Comparison,
  options: WriteOptions = {},
): string {
  const names = COMPARED_MEASURES.filter(
    (name) => name !== "notChosen" || methods.some(({ measures }) => name in measures),
  );
  return toCsv(
    [
      [
        "method",
        ...(sweep ? [sweep] : []),
        "strategyProof",
        "seed",
        "draws",
        ...names.flatMap((name) => SPREAD.map((part) => `${name}_${part}`)),
      ],
      ...methods.map(({ method, weight, strategyProof, measures }) => [
        method,
        ...(sweep ? [weight ?? null] : []),
        strategyProof ? "yes" : "no",
        seed,
        draws,
        ...names.flatMap((name) => SPREAD.map((part) => measures[name]?.[part] ?? null)),
      ]),
    ],
    options,
  );
}

export function reserveListsCsv(
  entries: readonly ReserveEntry[],
  options: WriteOptions = {},
): string {
  const columns = ["school", "place", "student", "rank", "lottery"] as const;
  return toCsv(
    [columns, ...entries.map((entry) => columns.map((column) => entry[column]))],
    options,
  );
}

/** The schools file, with only the optional columns that some school fills. */
export function schoolsCsv(input: Pick<Input, "schools">, options: WriteOptions = {}): string {
  return toCsv(schoolsGrid(input), options);
}

export function schoolsGrid({ schools }: Pick<Input, "schools">): Grid {
  const optional = columnDetails("schools").filter((column) =>
    schools.some((school) => (cellOf(school[column], BAR) ?? "") !== ""),
  );
  const groups = reservedGroups(schools);
  return [
    ["school", "capacity", ...optional.map(headerOf), ...groups.map(reservedColumn)],
    ...schools.map((school) => [
      school.id,
      school.capacity,
      ...optional.map((column) => cellOf(school[column], BAR)),
      ...groups.map((group) => reservedSeats(school, group)),
    ]),
  ];
}

/** One spelling of each group. */
function reservedGroups(schools: readonly School[]): string[] {
  const groups = schools.flatMap(({ reserved }) => Object.keys(reserved ?? {}));
  return [...new Map(groups.map((group) => [foldName(group), group])).values()];
}

function reservedSeats({ reserved }: School, group: string): number | null {
  const own = Object.entries(reserved ?? {}).find(([name]) => foldName(name) === foldName(group));
  return own?.[1] ?? null;
}

/** The schools, where given, tell whether a name holds the bar that joins a tie. */
type WithStudents = Pick<Input, "students"> & Partial<Pick<Input, "schools">>;

/** The students file, with only the optional columns that some student fills. A tie is one cell, `A|B`. */
export function studentsCsv(input: WithStudents, options: WriteOptions = {}): string {
  return toCsv(studentsGrid(input), options);
}

export function studentsGrid(input: WithStudents): Grid {
  const { students } = input;
  const details = columnDetails("students").filter((column) =>
    students.some((student) => student[column] !== undefined),
  );
  const [before, after] = [true, false].map((leads) =>
    details.filter((column) => BEFORE_THE_LIST.includes(column) === leads),
  );
  const bar = barFor(input);
  const lists = students.map((student) => listCells(student, bar));
  const longest = lists.reduce((most, { length }) => Math.max(most, length), 1);
  const places = Array.from({ length: longest }, (_, place) => place);
  return [
    ["student", ...before, ...places.map((place) => `choice${place + 1}`), ...after.map(headerOf)],
    ...students.map((student, row) => [
      student.id,
      ...before.map((column) => cellOf(student[column], bar)),
      ...places.map((place) => lists[row][place] ?? null),
      ...after.map((column) => cellOf(student[column], bar)),
    ]),
  ];
}

/** The priorities file: a row for each class that a student holds at a school. */
export function prioritiesCsv(
  input: Pick<Input, "priorities">,
  options: WriteOptions = {},
): string {
  return toCsv(prioritiesGrid(input), options);
}

export function prioritiesGrid({ priorities = [] }: Pick<Input, "priorities">): Grid {
  const rows = priorities.map(({ school, student, priority }) => [school, student, priority]);
  return [["school", "student", "priority"], ...rows];
}

function barFor({ schools, students }: WithStudents): string {
  const names = schools?.map(({ id }) => id) ?? students.flatMap(({ choices }) => choices);
  return names.some((name) => name.includes(BAR)) ? DOUBLE_BAR : BAR;
}

function listCells({ choices, ranks }: Student, bar: string): readonly string[] {
  return ranks ? inTiers(choices, ranks).map((tier) => tier.join(bar)) : choices;
}

function cellOf(
  value: string | number | boolean | readonly string[] | undefined,
  bar: string,
): OutputCell {
  if (typeof value === "boolean") return value ? "yes" : "no";
  return typeof value === "object" && value !== null ? value.join(bar) : (value ?? null);
}
