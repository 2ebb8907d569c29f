// What can be wrong with any record, with schools and with demand. The chances widget needs no more than these.
import type { Catalogue, Location, ProblemWords } from "../../../base/message.js";
import type { Seen } from "../../../base/seen.js";
import { describeLocation, formatCount, quote } from "./phrases.js";

type Identified = { table: "schools" | "students"; id: Seen };

const NOUNS = { schools: "school", students: "student" } as const;
const COUNTS = {
  firstChoices: "number of first choices",
  secondChoices: "number of second choices",
  thirdChoices: "number of third choices",
  students: "number of students",
  listLength: "list length",
  completeListLength: "length of a complete list",
} as const;

export const SCHOOL_PROBLEMS = {
  "not-a-table": ({ table, value }: { table: string; value: Seen }) => [
    `Expected a list, but it is ${quote(value)}.`,
    `Give the ${table} as an array of objects.`,
  ],
  "too-many-records": ({ table, count, most }: { table: string; count: number; most: number }) => [
    `There are ${formatCount(count)} ${table}.`,
    `Use at most ${formatCount(most)}.`,
  ],
  "not-a-record": ({ value }: { value: Seen }) => [
    `Expected an object, but it is ${quote(value)}.`,
    "Replace or remove it.",
  ],
  "bad-id": ({ table, id }: Identified) => [
    `The ${NOUNS[table]}'s id is ${typeof id === "string" ? "empty" : quote(id)}.`,
    `Give every ${NOUNS[table]} an id, as text.`,
  ],
  "repeated-id": ({ table, id, first }: Identified & { first: Location }) => [
    `The ${NOUNS[table]} ${quote(id)} is already in ${describeLocation(first)}.`,
    `Remove one of the two, or give each ${NOUNS[table]} an id of their own.`,
  ],
  "not-text": ({ field, value }: { field: string; value: Seen }) => [
    `The ${field} is ${quote(value)}.`,
    "Give it as text, or leave it out.",
  ],
  "more-problems": ({ count }: { count: number }) => [
    `There are ${formatCount(count)} more problems.`,
    "Correct those above to see them.",
  ],

  "bad-capacity": ({ school, value }: { school: Seen; value: Seen }) => [
    `The capacity of school ${quote(school)} is ${quote(value)}.`,
    "Give the number of seats as a whole number, 0 or more.",
  ],
  "bad-levels": ({ value }: { value: Seen }) => [
    `The levels are ${quote(value)}.`,
    "Give them as a list of texts.",
  ],

  "rule-in-widget": ({ field }: { field: string }) => [
    `The widget cannot keep ${quote(field)}.`,
    "Use the page, the command or the library.",
  ],

  "incomplete-demand": () => ["It lacks schools or levels.", "Give both as arrays of objects."],
  "too-many-schools-to-fit": ({ count, most }: { count: number; most: number }) => [
    `It has ${formatCount(count)} schools.`,
    `Fit at most ${formatCount(most)}.`,
  ],
  "bad-count": (params: { field: keyof typeof COUNTS; value: Seen; most: number }) => [
    `The ${COUNTS[params.field]} is ${quote(params.value)}.`,
    `Give a whole number from 0 to ${formatCount(params.most)}.`,
  ],
  "bad-level": ({ level }: { level: Seen }) => [
    `The level ${quote(level)} is empty or repeated.`,
    "Give each level one row.",
  ],
  "level-without-school": ({ level }: { level: string }) => [
    `No school admits level ${quote(level)}.`,
    "Correct the level, or the schools' levels.",
  ],
} satisfies Catalogue<ProblemWords>;
