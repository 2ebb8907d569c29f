// What can be wrong with schools, students, priorities and demand, wherever they came from.

import type { Catalogue, Location, ProblemWords } from "../../../base/message.js";
import type { Seen } from "../../../base/seen.js";
import {
  describeLocation,
  didYouMean,
  formatCount,
  quote,
  quoteAll,
  quoteOrEmpty,
} from "./phrases.js";

type Unknown = { school: Seen; suggestion?: string };
/** Without `student`, it is about the one list that was given. */
type Choice = { student?: Seen; rank: number; school: Seen };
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

function ofStudent(student: Seen | undefined): string {
  return student === undefined ? "" : ` of student ${quote(student)}`;
}

function choice({ student, rank, school }: Choice): string {
  return `Choice ${rank}${ofStudent(student)} is ${quote(school)}`;
}

function correctSchool({ school, suggestion }: Unknown): string {
  if (typeof school !== "string") return "Give a school's id, as text.";
  return didYouMean(suggestion, "Correct the name, or add the school to the schools.");
}

export const INPUT_PROBLEMS = {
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

  "bad-choices": ({ value }: { value: Seen }) => [
    `The choices are ${quote(value)}.`,
    "Give them as a list of school ids, best first.",
  ],
  "list-too-long": ({
    student = "?",
    length,
    most,
  }: {
    student?: Seen;
    length: number;
    most: number;
  }) => [`Student ${quote(student)} lists ${length} schools.`, `Shorten the list to ${most}.`],
  "unknown-choice": (params: Choice & Unknown) => [
    `${choice(params)}, which is not a known school.`,
    correctSchool(params),
  ],
  "repeated-choice": (params: Choice & { firstRank: number }) => [
    `${choice(params)}, which is also choice ${params.firstRank}.`,
    "List each school once.",
  ],
  "choice-of-other-level": (params: Choice & { level: Seen; admitted: readonly Seen[] }) => [
    `${choice(params)}, which does not admit level ${quote(params.level)}: it admits ${quoteAll(params.admitted)}.`,
    "Remove the choice, or correct the level.",
  ],
  "priority-at-unknown-school": (params: Unknown & { student?: Seen }) => [
    `The priority${ofStudent(params.student)} is at ${quote(params.school)}, which is not a known school.`,
    correctSchool(params),
  ],
  "bad-lottery-number": ({ student, value }: { student: Seen; value: Seen }) => [
    `The lottery number${ofStudent(student)} is ${quote(value)}.`,
    "Give every student a number, or give none to have them drawn.",
  ],
  "repeated-lottery-number": ({ number, first }: { number: number; first: Location }) => [
    `Lottery number ${number} is already in ${describeLocation(first)}.`,
    "Give each student a number of their own; only twins may share one.",
  ],
  "conflicting-complete-list": ({ length, first }: { length: number; first: Location }) => [
    `A complete list has ${length} schools here, but another number in ${describeLocation(first)}, at the same level.`,
    "Give each level one length.",
  ],
  "set-too-large": (params: {
    wish: "twins" | "friends";
    label: Seen;
    size: number;
    most: number;
  }) => [
    `${params.size} students share the ${params.wish} label ${quote(params.label)}.`,
    `Give each set a label of its own, for at most ${params.most} students.`,
  ],
  "twins-without-common-choice": ({ label, first }: { label: Seen; first: Location }) => [
    `The twins ${quote(label)}, first in ${describeLocation(first)}, have no choice in common.`,
    "Add a school to all their lists, or remove the label.",
  ],

  "rule-in-widget": ({ field }: { field: string }) => [
    `The widget cannot keep ${quote(field)}.`,
    "Use the page, the command or the library.",
  ],

  "unknown-school": (params: Unknown) => [
    `The school ${quote(params.school)} is not known.`,
    correctSchool(params),
  ],
  "priority-without-student": ({ value }: { value: Seen }) => [
    `The student is ${quoteOrEmpty(value)}.`,
    "Give their id, as text.",
  ],
  "bad-priority": ({ value }: { value: Seen }) => [
    `The priority is ${quote(value)}.`,
    "Give a number; a lower one is stronger.",
  ],
  "conflicting-priority": (params: { student: Seen; school: Seen; first: Location }) => [
    `Student ${quote(params.student)} has another priority at ${quote(params.school)} in ${describeLocation(params.first)}.`,
    "Keep one of the two.",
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
