// Why rows of cells cannot be read as a table.

import type { Catalogue, ProblemWords, SheetColumn } from "../../../base/message.js";
import type { Seen } from "../../../base/seen.js";
import {
  countOf,
  describeColumn,
  describeRows,
  didYouMean,
  listWith,
  quote,
  quoteAll,
  quoteOrEmpty,
} from "./phrases.js";
import { SHEET_PROBLEMS } from "./sheet-problems.js";

type InTable = { table: string };
type InColumn = { column: SheetColumn };
type InRows = { rows: readonly number[] };
/** Rows that seem one child, with the names in them. `order` has them from the oldest to the newest. */
type OneChild = InRows & { name: string; ids: readonly string[]; order?: readonly number[] };
type Unused = InTable & InColumn & { resembles: Resemblance };
type InColumns = { columns: readonly SheetColumn[] };

const RESEMBLANCES = {
  choices: "holds schools, and may be a choice or a priority",
  grid: "may hold the ranks of a school",
  priority: "seems to be about priority",
  twins: "seems to be about twins",
  lottery: "seems to hold lottery numbers",
  level: "holds levels that the schools admit",
  group: "names a group for which seats are reserved",
  minimum: "seems to be about a minimum number of students",
  institution_capacity: "seems to be about seats that departments share",
  reserved_GROUP: "seems to be about reserved seats",
  fixed_school: "seems to be about a fixed school",
  guaranteed_school: "seems to be about a guaranteed school",
  refused_by: "seems to be about schools that refuse a student",
} as const;

export type Resemblance = keyof typeof RESEMBLANCES;

const RANKS_OR_SCORES = "Say which they are, with the scores option or the ranks option.";

function seemOne({ rows, ids }: OneChild): string {
  return `The same student seems to be in ${describeRows(rows)}: ${quoteAll(ids)}.`;
}

export const TABLE_PROBLEMS = {
  ...SHEET_PROBLEMS,
  "no-file": ({ table }: InTable) => [
    `No file with the ${table} was given.`,
    "Give one, or give a workbook with all tables as the input.",
  ],
  "rival-sheets": ({ table, sheets }: InTable & { sheets: readonly string[] }) => [
    `The sheets ${quoteAll(sheets)} could each hold the ${table}.`,
    `Name only the right one ${quote(table)}.`,
  ],

  "misspelt-choice-header": ({ column, number }: { column: SheetColumn; number: number }) => [
    `The ${describeColumn(column)} looks like a choice.`,
    `Rename it to "choice${number}", or to something else if it is none.`,
  ],
  "misspelt-rule-header": ({ column, name }: InColumn & { name: string }) => [
    `The ${describeColumn(column)} looks like the rule ${name}, but would not be read.`,
    `Rename it to ${quote(name)}${name.endsWith("GROUP") ? " with the group's name for GROUP" : ""}, or to something else if it is no rule.`,
  ],
  "unknown-column-name": ({ name, known }: { name: string; known: readonly string[] }) => [
    `There is no column ${quote(name)}.`,
    `Use ${known.join(", ")}, or choice1, choice2 and so on.`,
  ],
  "header-not-found": ({ name, header }: { name: string; header: Seen }) => [
    `No table with a column ${quote(name)} has the header ${quote(header)}.`,
    "Give the header as it stands in the file.",
  ],
  "nothing-to-carry": ({ header }: { header: Seen }) => [
    `There is no column ${quote(header)} to carry along.`,
    "Give a header of this table.",
  ],

  "nothing-to-ignore": ({ header }: { header: string }) => [
    `No table has the header ${quote(header)}.`,
    "Give the header as it stands in the file.",
  ],
  "alias-of-no-school": ({ school, suggestion }: { school: string; suggestion?: string }) => [
    `There is no school ${quote(school)}.`,
    didYouMean(suggestion, "Give what was typed first, and then the school."),
  ],
  "alias-is-a-school": ({ typed }: { typed: string }) => [
    `${quote(typed)} is a school itself.`,
    "Give what was typed first, and then the school.",
  ],
  "no-header-row": ({ table }: InTable) => [
    "The header row is missing, and the cells leave doubt about what each column is.",
    `Add a first row such as ${table === "schools" ? "school,capacity" : "student,choice1,choice2"}.`,
  ],
  transposed: () => [
    "The table seems to have a row for each school and a column for each student.",
    "Turn it round, with Paste Special and Transpose in a spreadsheet program.",
  ],
  "choice-or-not": ({ column }: InColumn & InColumns) => [
    `The ${describeColumn(column)} holds schools, but may not be one of the choices.`,
    'Remove it if it is none, or else name the choices "choice1", "choice2" and so on.',
  ],
  "list-or-not": ({ column }: InColumn) => [
    `The ${describeColumn(column)} holds lists of schools, but its header suggests that they are not choices.`,
    'Remove it if they are not, or else name it "Ranking".',
  ],
  "grid-or-choices": ({ columns }: InColumns) => [
    `The headers from ${describeColumn(columns[0])} on may be schools or number the choices.`,
    'Name the choices "choice1", "choice2" and so on, or give every school a column.',
  ],
  "ranks-or-scores": ({ column }: InColumn) => [
    `The numbers in ${describeColumn(column)} may be ranks or scores.`,
    'Name it "rank" if the lowest is best, or read them as scores.',
  ],
  "not-ranks": ({ value, schools }: { value: number; schools: number }) => [
    `The numbers cannot be ranks: here is ${value}, with ${countOf(schools, "school")}, and many lists have no 1.`,
    "Read them as scores, or number each list from 1.",
  ],
  "ratings-not-ranks": () => [
    "The numbers look like ratings and not ranks: most lists have no 1.",
    RANKS_OR_SCORES,
  ],
  "may-be-ratings": () => [
    "The numbers may be ratings or ranks with ties, since many lists repeat them.",
    RANKS_OR_SCORES,
  ],
  "may-be-scores": ({ column }: InColumn) => [
    `The header of ${describeColumn(column)} speaks of scores, so the highest number may be best.`,
    RANKS_OR_SCORES,
  ],
  "may-count-from-zero": () => [
    "The lists have one 0 each, which may be the first choice or a school that is not wanted.",
    "Say with the ranks option whether they count from 0 or from 1.",
  ],
  "may-be-ticks": () => [
    "All lists have their schools in the same order, as tick boxes give them.",
    "Say with the ranks option whether the first is best or all are equal.",
  ],
  "ranks-and-scores": () => [
    "The numbers cannot be both ranks and scores.",
    "Give only one of the two.",
  ],
  "highest-is-best": ({ column }: InColumn) => [
    `The header of ${describeColumn(column)} says that the highest number is best.`,
    "Read the numbers as scores, or correct the header.",
  ],
  "no-numbers-here": (_: { option: string }) => [
    "The lists name their schools in order, so there are no numbers to read.",
    "Scores and ranks from 0 are for a grid or a long table; do without that option.",
  ],
  "rows-of-one-student": (params: OneChild) => [
    seemOne(params),
    "Say with the duplicates option whether the first or the last counts, or that they are separate children.",
  ],
  "ids-of-one-student": (params: OneChild) => [
    seemOne(params),
    "Give one student the same id in all rows, or say with the duplicates option that they are separate children.",
  ],
  "sent-order-unknown": (params: OneChild & InColumn) => [
    `${seemOne(params)} The times in ${describeColumn(params.column)} do not show which was sent last.`,
    "Remove the rows that do not count, or write their dates as 2027-03-01.",
  ],
  "one-number-two-names": ({ id, rows, ids }: OneChild & { id: string }) => [
    `The student number ${quote(id)} is in ${describeRows(rows)}, with different names: ${quoteAll(ids)}.`,
    "Correct the number, or remove the row that does not count.",
  ],
  "hidden-rows": ({ rows }: InRows) => [
    `Someone has hidden ${describeRows(rows)}.`,
    "Say with the hidden option whether what is hidden is read or skipped.",
  ],
  "hidden-columns": ({ columns }: InColumns) => [
    `Someone has hidden ${listWith("and", columns.map(describeColumn))}, which would be used.`,
    "Say with the hidden option whether what is hidden is read or skipped.",
  ],
  "hidden-priorities": ({ name }: { name: string }) => [
    `The sheet ${quote(name)} is hidden, so its priorities would not count.`,
    "Unhide the sheet to use it, or say with the hidden option that it is skipped.",
  ],
  "column-may-count": ({ column, resembles }: Unused) => [
    `The ${describeColumn(column)} would not be used, but ${RESEMBLANCES[resembles]}.`,
    "Say what it is with the columns option, or leave it out with the ignore option.",
  ],
  "column-names-no-school": ({ column, resembles }: Unused) => [
    `The ${describeColumn(column)} would not be used, but ${RESEMBLANCES[resembles]}.`,
    "To use it, put the school's name in its cells and say what it is with the columns option. Or leave it out with the ignore option.",
  ],
  "column-may-order": ({ column }: InTable & InColumn) => [
    `The ${describeColumn(column)} seems meant to decide who goes first, but would not be used.`,
    "Work it into the numbers of a priorities table, where the lowest goes first, and then leave the column out with the ignore option.",
  ],
  "columns-may-share-seats": (params: InTable & { owner: SheetColumn; seats: SheetColumn }) => [
    `The ${describeColumn(params.owner)} and ${describeColumn(params.seats)} would not be used, but seem to give a limit that several schools share.`,
    'Name them "institution" and "institution_capacity", or leave the second out with the ignore option.',
  ],
  "schools-spelt-alike": ({ schools }: { schools: readonly string[] }) => [
    `The schools ${quoteAll(schools)} differ only in capitals or spaces.`,
    "Remove one row if they are one school, or else give them names that differ more.",
  ],
  "many-twins": ({ label, rows }: InColumn & InRows & { label: string }) => [
    `${countOf(rows.length, "student")} have ${quote(label)} in the twins column, in ${describeRows(rows)}, and would all have to go to one school.`,
    'Empty those cells if they are no twins. If they do belong together, give them a label with a number, such as "set 1".',
  ],
  "twin-misspelt": ({ value, suggestion }: { value: string; suggestion?: string }) => [
    `The twins column has ${quote(value)}, which nobody shares and which names no one student.`,
    `${didYouMean(suggestion, "Give both twins one label.")} Empty the cell if the twin does not take part.`,
  ],
  "duplicates-in-long-table": () => [
    "Here a student has a row for each choice, so no one row can count for them.",
    "Remove the rows that do not count, and do without the duplicates option.",
  ],
  "no-choice-left": ({ example }: { example: string }) => [
    `Not one choice in the file can be used, such as ${quote(example)} here.`,
    "Check that the schools are those that the students chose from.",
  ],
  "joined-levels": (params: { school: string; levels: string; parts: readonly string[] }) => [
    `School ${quote(params.school)} admits ${quote(params.levels)}, which is read as one level.`,
    `Put | between levels, as in ${quote([...params.parts, params.levels].join("|"))}.`,
  ],
  "priorities-for-nobody": ({ student, example }: { student: string; example: string }) => [
    `No row matches a student: here is ${quote(student)}, and the students have ids such as ${quote(example)}.`,
    "Use the same ids in both tables.",
  ],
  "yes-without-whose": ({ wish, rows }: InColumn & { wish: string; rows: readonly number[] }) => [
    `The ${wish} column says yes in ${describeRows(rows)}, but not who belongs with whom.`,
    "Give each set a label of its own, or let them name each other.",
  ],
  "error-as-id": ({ id }: { id: string }) => [
    `The student's id is ${quote(id)}, which a spreadsheet shows for a formula that failed.`,
    "Correct the formula, or type the id.",
  ],
  "cross-or-tick": ({ school }: { school: string }) => [
    `The x under ${quote(school)} may be a tick or mean "not this one", since the row has no first choice.`,
    "Give the schools that are wanted a rank, with 1 for the first, and leave the others empty.",
  ],
  "bad-score": ({ school, value }: { school: string; value: Seen }) => [
    `The score given to ${quote(school)} is ${quoteOrEmpty(value)}.`,
    "Give a number, or 0 for a school that is not wanted.",
  ],
  "not-a-tick": ({ school, value, tick }: { school: string; value: string; tick: string }) => [
    `There is ${quote(value)} under ${quote(school)}, where the rows above only tick schools with ${quote(tick)}.`,
    "Use that one mark throughout, or give ranks in every row.",
  ],
  "bad-rank": ({ school, value }: { school: string; value: Seen }) => [
    `The rank given to ${quote(school)} is ${quoteOrEmpty(value)}.`,
    "Give a whole number, with 1 for the first choice.",
  ],
  "conflicting-detail": (params: {
    student: string;
    field: string;
    value: Seen;
    earlier: Seen;
  }) => [
    `The ${params.field} of student ${quote(params.student)} is ${quote(params.value)} here, but ${quote(params.earlier)} in an earlier row.`,
    "Make them the same.",
  ],
} satisfies Catalogue<ProblemWords>;
