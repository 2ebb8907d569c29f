// What can be wrong with receipts, explanations, comparisons, cohorts and studies.

import { type Catalogue, type MessageIn, type ProblemWords, say } from "../../../base/message.js";
import type { Seen } from "../../../base/seen.js";
import { FINDINGS, type Finding, type OtherReading, otherReading } from "./findings.js";
import { countOf, didYouMean, formatCount, quote } from "./phrases.js";
import { VIOLATIONS } from "./violations.js";

const SEE_VERIFY = "Use verify to see what differs.";

export const TASK_PROBLEMS = {
  "newer-format": ({ found, known }: { found: Seen; known: number }) => [
    `It has format version ${quote(found)}; this program reads version ${known}.`,
    "Use a newer schoolmatch.",
  ],
  "not-a-receipt": () => ["It is not a schoolmatch receipt.", "Make one with allocate."],
  "damaged-receipt": ({ key }: { key: Seen }) => [
    `Its ${quote(key)} is missing or cannot be right.`,
    "Use the receipt as schoolmatch wrote it.",
  ],
  "start-needed": () => ["The run started from an allocation.", "Give that one here too."],
  "fitness-in-receipt": () => [
    "A receipt cannot record a function.",
    "Keep your code and the seed.",
  ],
  "option-beside-receipt": () => ["The receipt already says how the run went.", "Leave it out."],
  "receipt-of-other-input": ({ finding }: { finding: Finding }) => [
    say(FINDINGS, finding),
    SEE_VERIFY,
  ],
  "receipt-of-other-result": () => ["Its run gives another allocation here.", SEE_VERIFY],
  "receipt-of-other-release": ({ program }: { program: string }) => [
    `It was made by schoolmatch ${program}, and this release gives another allocation.`,
    `Give the published allocation too, or use schoolmatch ${program}.`,
  ],
  "other-reading": (reading: OtherReading) => [
    otherReading(reading),
    `Use schoolmatch ${reading.program} with the files as they were.`,
  ],

  "unknown-student": ({ student, suggestion }: { student: Seen; suggestion?: string }) => [
    `There is no student ${quote(student)}.`,
    didYouMean(suggestion, "Give an id from the students, as text."),
  ],
  "allocation-of-other-run": ({ students }: { students: number }) => [
    `This method and seed place ${countOf(students, "student")} differently.`,
    "Give the method, options and seed that made it, or no seed to explain it as it stands.",
  ],
  "impossible-allocation": ({ violation }: { violation: MessageIn<typeof VIOLATIONS> }) => [
    say(VIOLATIONS, violation),
    "Correct the allocation.",
  ],
  "sweep-without-genetic": () => ["Only genetic has weights.", "Add it to the methods."],

  "preset-beside-demand": () => ["A demand is given too.", "Give one of the two."],
  "cohort-too-large": ({ students, most }: { students: number; most: number }) => [
    `It gives ${formatCount(students)} students.`,
    `Stay within ${formatCount(most)}.`,
  ],
  "shares-above-everyone": () => [
    "With the twins it is more than everyone.",
    "Lower one of the shares.",
  ],
  "level-without-students": ({ level }: { level: string }) => [
    `No student has level ${quote(level)}.`,
    "Correct the level.",
  ],
  "seats-for-unknown-school": ({ school, suggestion }: { school: string; suggestion?: string }) => [
    `There is no school ${quote(school)}.`,
    didYouMean(suggestion, "Correct the name."),
  ],
  "bad-max-capacity": (params: { school: string; value: Seen; seats: number }) => [
    `School ${quote(params.school)} has ${countOf(params.seats, "seat")}, and its max_capacity is ${quote(params.value)}.`,
    `Give the most seats that it can have in all, as a whole number from ${formatCount(params.seats)}, or leave it empty.`,
  ],
  "unknown-name-column": ({ header, suggestion }: { header: Seen; suggestion?: string }) => [
    `The students have no carried column ${quote(header)}.`,
    didYouMean(suggestion, "Give the header of a column that is not read for something else."),
  ],
  "students-not-a-list": ({ value }: { value: Seen }) => [
    `It is ${quote(value)}.`,
    'Give a list of ids or "changed", or leave it out for all students.',
  ],
} satisfies Catalogue<ProblemWords>;
