import { TEXTS as SHARED } from "./widget.js";

const { number } = SHARED;

export const TEXTS = {
  ...SHARED,
  title: "What are your chances?",
  failed: "The chances cannot be shown at the moment.",
  badList: "Part of what this site filled in could not be used.",

  level: "Level",
  pick: "Choose…",
  priority: "Priority at",
  noPriority: "No school",
  add: "Add a school",
  search: "Search by name",
  noMatch: (level: string) => `No other school for ${level} matches.`,
  pickLevel: "Choose your level first.",
  empty: (level: string) => `Add schools for ${level}, your favourite first.`,

  first: "First choice",
  top3: "Top 3",
  spoken: (first: string, top3: string, none: string) =>
    `Chance of your first choice: ${first}. Of your top 3: ${top3}. Of no place: ${none}.`,
  sharpening: "Still calculating…",
  margin: (points: number) => `Margin: up to ${number(points)} percentage points.`,

  count: (listed: number, needed: number) => `${number(listed)} of ${number(needed)} schools.`,
  complete: "Your list is complete.",
  countOnce: (ranks: string) => `Choices ${ranks} count once: they are one school.`,
  toEarn: (needed: number) =>
    `With ${number(needed)} schools you get the placement guarantee: extra seats if the lottery leaves you out.`,
  ifCompleted: (lacking: number, now: string, then: string) =>
    `Add ${number(lacking)} more at the end, and the chance of no place falls from ${now} to ${then}.`,
  firstMayRise: (chance: string) => `That of your first choice can rise, to ${chance} at most.`,
  orLess: (chance: string) => `${chance} or less`,
  tooFew: (level: string) => `There are too few schools for ${level} to complete a list.`,
  earned: "So you have the placement guarantee: extra seats if the lottery leaves you out.",
  without: (chance: string) => `Without it, the chance of no place would be ${chance}.`,
  byHand: "Amsterdam places those who are still left by hand, at a school on their list.",

  rows: "Your chance of ending up at each school, with this list. Open a row to move it.",
  asFirst: (chance: string) => `${chance} as first choice`,
  withPriority: "with priority",
  otherLevel: (level: string) => `Not for ${level}: does not count`,
  switch: (level: string) => `Switch to their departments for ${level}`,
  up: (school: string) => `Move ${school} up`,
  down: (school: string) => `Move ${school} down`,
  top: (school: string) => `Move ${school} to the top`,
  toTop: "To the top",
  remove: (school: string) => `Remove ${school}`,
  nowAt: (school: string, rank: number) => `${school} is number ${number(rank)}.`,
  removed: (school: string) => `${school} is removed.`,

  trueOrder: "Your true order is best.",
  whyTrue: "No other order of these schools gets you one that you like better.",
  butPriority: "Only priority can change that: it counts at your first choice alone.",
  priorityFirst: "Your priority counts only at your first choice.",
  priorityUsed: (school: string) =>
    `You lose it if you move ${school} down. For the other schools, your true order is best.`,
  priorityUnused: (school: string, now: string, atTop: string) =>
    `${school} now has ${now}. At the top it would have ${atTop}, at the cost of your chance at the schools above it. Apart from that, your true order is best.`,

  share: "Share a link",
  link: "It holds your level, list and priority.",
  copied: "The link is copied.",
  copy: "Copy the link.",
  erase: "Erase list",
  erased: "Your list is erased from this browser.",
  undo: "Undo",
  fromLink: "This list comes from a link.",
  replaces: "If you change it, it replaces your own.",
  badLink: "The list in this link cannot be read.",
  leftOut: (count: number) => `Schools that are unknown here were left out: ${number(count)}.`,
  notKept: "This browser does not keep your list. A link does.",

  estimate: "These are estimates from a model, not promises. Your list stays on this device.",
  invented: "The schools in this example are invented.",
  how: "How this is worked out",
  draws: (count: number) =>
    `Amsterdam's lottery was drawn ${number(count)} times, with other children whose lists follow the known demand. The margin covers the luck of those draws, not the errors of the model.`,
  lowerDown:
    "A school has less chance lower on your list only because you may get a higher one first. Your lottery number is the same everywhere.",
  whichSchools:
    "Which schools you list does matter. Extra seats go only to children who get nothing in the lottery, so a school that always has room also ends your chance of an extra seat higher up. List only schools that you would accept.",
};
