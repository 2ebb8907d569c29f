// Why an update is refused.
import type { Catalogue, ProblemWords } from "../../../../base/message.js";
import type { Seen } from "../../../../base/seen.js";
import { countOf, formatCount, quote, quoteOrEmpty } from "../phrases.js";
import { agree, named, type Students } from "./phrases.js";

type Seat = Students & { school: string };
/** `claimants` are those whose pin or guarantee newly brings them there. */
type Shortage = Students & { seats: number; claimants: readonly string[] };

const AS_PUBLISHED = "Use the allocation as schoolmatch wrote it.";
const ELSEWHERE =
  "give them a fixed school that has room, or empty their school in the published allocation, after which they count as unplaced";

function wouldLose({ students }: Students): string {
  return `${named(students, "Student")} would lose their seat there, and cannot be given one that is as good.`;
}

function lacksSeats(who: string, { seats, claimants, students }: Shortage): string {
  const claims =
    claimants.length > 0 ? `, and must now hold one for ${named(claimants)} as well` : "";
  return `${who} has ${countOf(seats, "seat")}${claims}. That is ${formatCount(students.length)} too few: ${named(students)} would lose their seat.`;
}

function moreSeats({ seats, claimants, students }: Shortage): string {
  const undo = claimants.length > 0 ? ", take back the fixed or guaranteed school" : "";
  return `Give it ${countOf(seats + students.length, "seat")}${undo}, or give ${agree(students, "one of its students", "as many of its students")} a fixed school that has room.`;
}

function noWay(proven: boolean): string {
  return proven ? "There is no way" : "No way was found";
}

export const UPDATE_PROBLEMS = {
  "bad-keep": ({ student, value }: { student: Seen; value: Seen }) => [
    `Whether student ${quote(student)} keeps their place is ${quote(value)}.`,
    "Write yes or no (true or false in code), or leave it empty.",
  ],
  "lists-need-lottery": ({ method }: { method: string }) => [
    `${method} does not go by lottery numbers, so it has no waiting lists.`,
    "Leave them out: an update fills free seats without them.",
  ],
  "lists-not-known": () => [
    "Under da-mtb, an update knows the schools' numbers only from the published waiting lists.",
    "Update again, with those lists.",
  ],
  "result-of-other-input": () => [
    "This input does not give this result.",
    "Give the input from which it was made.",
  ],

  "update-needs": ({ what }: { what: "allocation" | "method" | "seed" }) =>
    what === "allocation"
      ? ["An update starts from the published allocation.", "Give it."]
      : [
          `An update goes by the ${what} of the run that it follows.`,
          "Give it, or that run's receipt.",
        ],
  "allocation-not-of-receipt": () => [
    "The allocation is not the one that this receipt records.",
    "Give the two that belong together. If the allocation was changed on purpose, give the method, seed and options in place of the receipt.",
  ],
  "numbers-not-of-receipt": () => [
    "The allocation has the seats that this receipt records, but other ranks, lottery numbers or late rounds.",
    "Use it as schoolmatch wrote it, with all its columns. If it was changed on purpose, give the method, seed and options in place of the receipt.",
  ],
  "not-as-drawn": (row: { student: string; published: number; drawn: number }) => [
    `In the published allocation, student ${quote(row.student)} has lottery number ${row.published}, but the receipt's seed draws ${row.drawn}.`,
    `${AS_PUBLISHED} If the numbers were drawn elsewhere, give them in today's column lottery too. If they were changed on purpose, give the method, seed and options in place of the receipt.`,
  ],
  "priorities-left-out": () => [
    "The run of this receipt had priorities, and today's input has none. Free seats would go out in another order.",
    "Give the priorities too.",
  ],
  "published-twice": ({ student }: { student: string }) => [
    `Student ${quote(student)} is in the published allocation more than once.`,
    "Keep one of the rows.",
  ],
  "published-cell": (cell: { student: string; column: string; value: Seen }) => [
    `In the published allocation, student ${quote(cell.student)} has ${quoteOrEmpty(cell.value)} under ${quote(cell.column)}, which cannot be right.`,
    AS_PUBLISHED,
  ],
  "nobody-in-common": ({ published, today }: { published: string; today: string }) => [
    `None of today's students is in the published allocation. It has ids such as ${quote(published)}, and today's are such as ${quote(today)}.`,
    "Give the allocation of these students, and read their ids as you did then.",
  ],
  "id-respelt": ({ published, today }: { published: string; today: string }) => [
    `The published allocation has student ${quote(published)}, and today's students have ${quote(today)}. The one would count as withdrawn, and the other as late.`,
    "If they are one student, spell the id alike in both. If not, give the new one an id that differs more.",
  ],

  "numbers-missing": () => [
    "The published allocation has no lottery numbers, and today's students would draw other ones.",
    "Use it as schoolmatch wrote it, with its column lottery, and check the method.",
  ],
  "number-changed": (row: { student: string; published: number; today: number }) => [
    `Student ${quote(row.student)} has lottery number ${row.today}, but had ${row.published} in the draw.`,
    `Give them ${row.published} again.`,
  ],
  "late-number-too-low": (row: { student: string; number: number; highest: number }) => [
    `Student ${quote(row.student)} came late, and lottery number ${row.number} would put them ahead of students who were in time.`,
    `Give them a number above ${row.highest}.`,
  ],
  "draw-unknown": ({ school }: { school: string }) => [
    `The first draw decides who gets a free seat at ${quote(school)}. Under da-mtb each school has its own numbers, which are not in the allocation and cannot be drawn again from today's lists.`,
    "Give the published waiting lists too.",
  ],
  "not-waiting-lists": () => [
    "It does not hold waiting lists.",
    "Use the waiting lists as schoolmatch wrote them.",
  ],
  "bad-waiting-entry": ({ entry }: { entry: Seen }) => [
    `The waiting lists hold ${quote(entry)}, which cannot be right.`,
    "Use the waiting lists as schoolmatch wrote them.",
  ],
  "lists-of-other-draw": ({ student, school }: { student: string; school: string }) => [
    `The waiting lists do not go with the published allocation: see student ${quote(student)} at ${quote(school)}.`,
    "Give the lists that were made with this allocation.",
  ],
  "no-draw-to-explain": () => [
    "Nothing says which allocation to explain, and a new draw would not be the one that was published.",
    "Give the receipt of that allocation, or the seed, method and options with which it was made.",
  ],
  "student-withdrew": ({ student }: { student: string }) => [
    `Student ${quote(student)} had withdrawn by this update.`,
    "For the place that they had, use the receipt before it.",
  ],
  "lists-needed": () => ["The update went by published waiting lists.", "Give those here too."],

  "keep-against-rule": ({ student, promised }: { student: string; promised: string }) => [
    `Student ${quote(student)} is to keep their place, but their fixed or guaranteed school ${quote(promised)} moves them.`,
    "Take back one of the two.",
  ],
  "school-gone": (seat: Seat & { suggestion?: string }) => [
    `${quote(seat.school)} is no longer among the schools. ${wouldLose(seat)}`,
    `${seat.suggestion === undefined ? "Put the school back, in the lists too, and give it 0 seats if it closes" : `If it is now ${quote(seat.suggestion)}, use one name in all files`}. Or ${ELSEWHERE}.`,
  ],
  "seat-refused": (seat: Seat) => [
    `${quote(seat.school)} now refuses ${agree(seat.students, "a student", "students")} whom it had admitted. ${wouldLose(seat)}`,
    `Take back the refusal. Or ${ELSEWHERE}.`,
  ],
  "seat-of-other-level": (seat: Seat) => [
    `${quote(seat.school)} no longer admits the level of all its students. ${wouldLose(seat)}`,
    `Correct the level. Or ${ELSEWHERE}.`,
  ],
  "seat-off-list": ({ school, students }: Seat) => [
    `${named(students, "Student")} would lose their seat at ${quote(school)}, which is not on their list, and can get none that is.`,
    "Put it at the end of their list, or place the rest if the first run did. If they gave the seat up, empty their school in the published allocation.",
  ],
  "too-few-seats": (shortage: Shortage & { school: string }) => [
    lacksSeats(quote(shortage.school), shortage),
    moreSeats(shortage),
  ],
  "too-few-shared-seats": (shortage: Shortage & { institution: string }) => [
    lacksSeats(`Institution ${quote(shortage.institution)}`, shortage),
    moreSeats(shortage),
  ],
  "twins-stay-apart": ({ students, proven }: Students & { proven: boolean }) => [
    `${noWay(proven)} to bring the twins, ${named(students)}, to one school unless someone moves down or loses their seat.`,
    "Add a seat at the school of one of them, and see that both list it. Or no longer mark them as twins.",
  ],
  "twins-apart-in-line": ({ students }: Students) => [
    `The twins, ${named(students)}, would end up apart, since the waiting lists give them no school together.`,
    "Give them all the same fixed school, and add a seat there if it is full. Or no longer mark them as twins.",
  ],
  "made-by-lottery": ({ method }: { method: string }) => [
    `The published allocation has lottery numbers, so a lottery made it, and ${method} would not follow its waiting lists.`,
    `Give that lottery as the method, or the allocation's receipt. To use ${method} all the same, remove the lottery numbers from a copy of the allocation.`,
  ],
  "minimum-out-of-reach": (seat: Seat & { minimum: number; proven: boolean }) => [
    `${quote(seat.school)} is left with ${countOf(seat.students.length, "student")}, below its minimum of ${formatCount(seat.minimum)}. ${noWay(seat.proven)} to fill or close it unless someone moves down. If it closed, ${named(seat.students)} would lose their seat.`,
    `Lower its minimum to ${formatCount(seat.students.length)}, or give students a fixed school to fill or empty it.`,
  ],
  "reserved-seats-at-stake": ({ school, group }: { school: string; group: string }) => [
    `No way was found to make the moves that the changes ask for, and keep the seats that ${quote(school)} reserves for the group ${quote(group)}.`,
    "Add a seat there, or reserve fewer.",
  ],
  "priority-at-stake": (seat: Seat & { admitted: readonly string[] }) => [
    `No way was found to make the moves that the changes ask for, and keep priority. ${quote(seat.school)} would have to take ${named(seat.admitted)}, and pass over ${named(seat.students)} with a stronger priority.`,
    `Add seats there, or make it the fixed school of ${named(seat.admitted)}.`,
  ],
} satisfies Catalogue<ProblemWords>;
