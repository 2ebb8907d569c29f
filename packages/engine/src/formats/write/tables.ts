import type { ReserveEntry } from "../../contract/lottery.js";
import type { WriteOptions } from "../../options/write-options.js";
import type { Detail } from "../../problem/fields.js";
import { detailsOf, headerOf } from "../../problem/fields.js";
import type { Input } from "../../problem/input.js";
import { COMPARED_MEASURES, type Comparison } from "../../tasks/compare/types.js";
import { toCsv } from "./csv.js";
import type { Grid } from "./grid.js";

/** Any other column follows the choices, so that those stay where programs have always found them. */
const BEFORE_THE_LIST: readonly Detail<"students">[] = [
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
  return toCsv(
    [
      [
        "method",
        ...(sweep ? [sweep] : []),
        "strategyProof",
        "seed",
        "draws",
        ...COMPARED_MEASURES.flatMap((name) => SPREAD.map((part) => `${name}_${part}`)),
      ],
      ...methods.map(({ method, weight, strategyProof, measures }) => [
        method,
        ...(sweep ? [weight ?? null] : []),
        strategyProof ? "yes" : "no",
        seed,
        draws,
        ...COMPARED_MEASURES.flatMap((name) =>
          SPREAD.map((part) => measures[name]?.[part] ?? null),
        ),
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
  const optional = detailsOf("schools").filter((column) =>
    schools.some((school) => school[column]?.length),
  );
  return [
    ["school", "capacity", ...optional.map(headerOf)],
    ...schools.map((school) => [
      school.id,
      school.capacity,
      ...optional.map((column) => [school[column] ?? []].flat().join("|")),
    ]),
  ];
}

/** The students file, with only the optional columns that some student fills. */
export function studentsCsv(input: Pick<Input, "students">, options: WriteOptions = {}): string {
  return toCsv(studentsGrid(input), options);
}

export function studentsGrid({ students }: Pick<Input, "students">): Grid {
  const details = detailsOf("students").filter((column) =>
    students.some((student) => student[column] !== undefined),
  );
  const [before, after] = [true, false].map((leads) =>
    details.filter((column) => BEFORE_THE_LIST.includes(column) === leads),
  );
  const longest = students.reduce((most, { choices }) => Math.max(most, choices.length), 1);
  const ranks = Array.from({ length: longest }, (_, position) => position);
  return [
    [
      "student",
      ...before,
      ...ranks.map((position) => `choice${position + 1}`),
      ...after.map(headerOf),
    ],
    ...students.map((student) => [
      student.id,
      ...before.map((column) => student[column] ?? null),
      ...ranks.map((position) => student.choices[position] ?? null),
      ...after.map((column) => student[column] ?? null),
    ]),
  ];
}
