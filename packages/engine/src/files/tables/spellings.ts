// How headers are compared, and those of the tables that the widget reads too. `headers.ts` has all tables.
import { isAscii } from "../../base/text.js";
import type { Cell } from "../sheets/sheet.js";

/**
 * A column's folded headers, in tiers. A header of an earlier tier wins, so "leerlingnummer" is the id
 * where "leerling" holds the name. Two headers of one tier are ambiguous.
 */
export type Spellings = readonly string[];

export const SCHOOL: Spellings = [
  "school",
  "schoolid schoolcode schoolnummer",
  "schools scholen schoolname schoolnaam naamschool",
  "department afdeling",
];
export const LEVEL: Spellings = ["level", "advice advies schooladvies basisschooladvies", "niveau"];
export const SCHOOL_COLUMNS = {
  school: [...SCHOOL, "id", "name naam"],
  capacity: ["capacity", "capaciteit seats places plaatsen aantalplaatsen numberofseats"],
  levels: ["levels", "niveaus adviezen", "level niveau advies"],
  institution: ["institution", "instelling"],
  maxCapacity: ["maxcapacity", "maximumcapacity", "maximalecapaciteit", "maxcapaciteit"],
};

export const DEMAND_COLUMNS = {
  demand: {
    ...SCHOOL_COLUMNS,
    first_choices: ["firstchoices", "eerstekeuzes eerstevoorkeuren"],
    second_choices: ["secondchoices", "tweedekeuzes tweedevoorkeuren"],
    third_choices: ["thirdchoices", "derdekeuzes derdevoorkeuren"],
  },
  levels: {
    level: LEVEL,
    students: ["students", "leerlingen"],
    list_length: ["listlength", "lijstlengte"],
  },
} as const;

export const REQUIRED_DEMAND_COLUMNS = {
  demand: ["school", "capacity", "first_choices", "second_choices", "third_choices"],
  levels: ["level", "students", "list_length"],
};

/** Letters and digits only, in lower case and without accents. */
export function foldHeader(header: Cell): string {
  const text = String(header);
  if (isAscii(text)) return text.toLowerCase().replace(/[^a-z\d]+/g, "");
  return text
    .normalize("NFKD")
    .toLowerCase()
    .replace(/[^\p{L}\p{N}]/gu, "");
}

/** "A" for column 0, as a spreadsheet shows it. */
export function columnLetters(column: number): string {
  const last = String.fromCharCode(65 + (column % 26));
  return column < 26 ? last : columnLetters(Math.floor(column / 26) - 1) + last;
}
