// Step 3: the result.

import type { Summary } from "@schoolmatch/engine";
import { formatCount, formatPercent } from "@schoolmatch/engine/phrases/en";

export const RESULT = {
  result: {
    title: "Result",
    waiting: "Here you will see who goes where and why, and get the lists and letters.",
    placed: ({ students, unplaced }: Summary) =>
      `${formatCount(students - unplaced)} of ${formatCount(students)} ${students === 1 ? "student has" : "students have"} a seat.`,
    shares: ({ top1, top3 }: Summary) =>
      `${formatPercent(top1)} have their first choice, and ${formatPercent(top3)} one of their top three.`,
    method: "Method",
    seed: "Seed",
    updated: "Updated after the draw.",
    stale: "Out of date",
    differs: "Other settings",
    otherInput:
      "The input has changed since this result. If it has been published, update it under “After the draw”; if not, allocate again.",
    noInput: "This result is of an earlier input. Today's cannot be used yet: see step 1.",
    otherSettings: "The settings have changed since this result. Allocate again to use them.",
    settingsOfDraw:
      "An update keeps the method and settings of the first draw, and those in step 2 are others. They count only for a new allocation.",
    details: "Details",
    students: "Who goes where",
    changes: "Changes",
    schools: "Schools",
    waitingLists: "Waiting lists",
    figures: "Ranks and proof",
    downloads: "Downloads",
    studentsMeant: "The students meant:",
    andOthers: "and others",
  },
  students: {
    caption: "Who goes where",
    search: "Find a student",
    searchHint: "name or id",
    atSchool: "At school",
    anySchool: "All schools",
    show: "Show",
    all: "Everyone",
    unplaced: "No seat",
    first: "First choice",
    lower: "Lower choice",
    offList: "Off the list",
    split: "Twins apart",
    friendsSplit: "Friends apart",
    changed: "Changed",
    name: "Name",
    student: "Student",
    school: "School",
    rank: "Choice",
    lottery: "Lottery number",
    reason: "Reason",
    why: "Why?",
    whyOf: (name: string) => `Why? ${name}`,
    notChosen: "not chosen",
    nobody: "No student fits this search.",
    shown: (from: number, to: number, of: number) =>
      `${formatCount(from)} to ${formatCount(to)} of ${formatCount(of)}`,
  },
  reasons: {
    working: "Working out why…",
    choice: (rank: number | null) => (rank === null ? "Not chosen" : `Choice ${rank}`),
    placed: "Placed here.",
    noList: "This student has no choices on their list.",
    letter: "Print this letter",
  },
  changes: {
    caption: "What the update changed",
    headers: ["Student", "From", "To", "Why"],
    none: "The update changed nothing.",
    noSeat: "no seat",
    withdrew: "withdrawn",
    late: "came late",
    choice: (rank: number) => `choice ${rank}`,
    more: (left: string) => `Show more (${left} left)`,
  },
  schools: {
    search: "Find a school",
    more: "Show more",
    none: "No school has that in its name.",
    shown: (shown: string, found: string) => `${shown} of ${found} shown`,
  },
  waiting: {
    school: "Waiting list of",
    none: "No school is full, so nobody is waiting.",
    waiting: (count: number) => `${formatCount(count)} waiting`,
    last: (lottery: number) => `The last student admitted had lottery number ${lottery}`,
    withPriority: (priority: number | "named") =>
      priority === "named" ? ", and priority" : `, and priority class ${priority}`,
    withRank: (rank: number) => `, with this school as choice ${rank}`,
    headers: ["Place", "Student", "Choice", "Lottery number"],
    priority: (priority: number | "named") =>
      priority === "named" ? "priority" : `priority class ${priority}`,
    rest: (shown: number) => `These are the first ${shown}. The download has them all.`,
  },
  letters: {
    title: "Letters to the families",
    lead: (count: number) =>
      `One for ${count === 1 ? "the student" : `each of the ${formatCount(count)} students`} found above, with the place and why. A letter names no other child.`,
    leadOfChanges: (count: number) =>
      `One for ${count === 1 ? "the student" : `each of the ${formatCount(count)} students`} who came late or got another place.`,
    print: "Print letters",
    download: "Download letters",
    stop: "Stop",
    more: "Sender, date, closing and names",
    sender: "Sender",
    date: "Date",
    closing: "Closing lines",
    closingHint: "Such as how to enrol, or to object.",
    names: "The columns that make up a student's name, in the order that you tick them",
    writing: "Writing the letters…",
    file: "letters.html",
  },
  downloads: {
    allocation: "Allocation",
    lists: "Lists with names",
    account: "To account for it",
    print: "Print class lists",
    carry: "Include your other columns, such as names",
    accountHint:
      "The report is a printable page for a board. The receipt is for an auditor, and not for families, since it can reveal lottery numbers and places. With its files, which hold everyone's id and list, they can check this result.",
    making: "Making the file…",
  },
  /** A label, and the name of the file. */
  files: {
    xlsx: ["Download for Excel", "allocation.xlsx"],
    csv: ["CSV", "allocation.csv"],
    classLists: ["Class lists", "class-lists.xlsx"],
    waitingLists: ["Waiting lists", "waiting-lists.xlsx"],
    byHand: ["To place by hand", "by-hand.xlsx"],
    changes: ["Changes", "changes.csv"],
    report: ["Report", "report.html"],
    receipt: ["Receipt", "receipt.json"],
    evidence: ["Receipt with its files", "receipt.zip"],
  },
};
