// What can be wrong with schools, students, priorities and demand, wherever they came from.

import type { Catalogue, Location, ProblemWords } from "../../../base/message.js";
import type { Seen } from "../../../base/seen.js";
import { describeLocation, didYouMean, quote, quoteAll, quoteOrEmpty } from "./phrases.js";
import { SCHOOL_PROBLEMS } from "./school-problems.js";

type Unknown = { school: Seen; suggestion?: string };
/** Without `student`, it is about the one list that was given. */
type Choice = { student?: Seen; rank: number; school: Seen };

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
  ...SCHOOL_PROBLEMS,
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
} satisfies Catalogue<ProblemWords>;
