// A letter's words, but for its reasons. They speak of places and children, as a parent would.

import type { LotteryName, MethodName } from "../../../solve/contract/names.js";
import { countOf, formatCount } from "../messages/phrases.js";

const ONE_NUMBER = "Every child has a lottery number, and a lower number goes first.";
const PRIORITY_FIRST = "Priority at a school counts before the lottery number.";
const AFTER_A_SWAP = "By a swap, a place can still go to a child with less priority or none.";
const BEST_LEFT = "Each child got the highest school on their list that had a place for them.";
const ALL_TOGETHER =
  "A computer program looked at all lists together, to place as many children as possible, as high on their lists as possible. Who gets a place at a popular school also depends on where each child could go instead.";

export const LETTER_WORDS = {
  title: "Letters to families",
  to: "To the parents or guardians of",
  reference: (id: string): string => `Our reference: ${id}`,
  greeting: "Dear parent or guardian,",
  /** For a student who has only a number. */
  unnamed: "Your child",
  unnamedInAddress: (id: string): string => `student ${id}`,

  placedAt: (name: string): string => `${name} has a place at`,
  unplaced: (name: string): string => `${name} does not have a place.`,
  unplacedYet: (name: string): string => `${name} does not have a place yet.`,
  choice: (rank: number): string =>
    rank === 1 ? "This is the first choice on the list." : `This is choice ${rank} on the list.`,
  tiedChoice: (rank: number): string =>
    `This is one of the schools that you gave as ${rank === 1 ? "first choice" : `choice ${rank}`}.`,
  pinned: "This place was fixed beforehand, so the list played no part.",
  guaranteed: "Your child was guaranteed a place at this school.",
  notChosen:
    "This school is not on the list. We could not give your child any school on it, so a free place was drawn instead.",
  notChosenWithoutList: "We have no list of schools for your child, so a free place was drawn.",
  noneLeft: "We are sorry: we could not give your child a place at any school on the list.",
  noList: "We have no list of schools for your child, so we could not give a place.",
  byHand:
    "No school on the list had a place left. Because the list is complete, the placement guarantee applies: we will look for a place for your child personally.",
  dropped: (choices: number): string =>
    `We could not use ${countOf(choices, "choice")} on the form. The numbers in this letter count only the other choices.`,

  offList: "This school is not on the list.",
  unchanged: "This has not changed since the earlier allocation.",
  kept: "You asked to keep it that way.",
  late: "Your child was registered after the first allocation.",
  replaces: (school: string): string => `It replaces the earlier place at ${school}.`,
  couldNotStay: (school: string): string => `Your child could not stay at ${school}.`,
  hadNone: "In the earlier allocation your child had no place.",
  nextInLine: "There was room, and it was your child's turn.",
  gotExtraPlace: "The school could still add an extra place for a child with a complete list.",
  becamePossible: "This became possible when the free places were given out.",

  whyNotHigher: "Why not a higher choice?",
  whyNotAny: "Why not a school on the list?",
  choiceColumn: "Choice",
  schoolColumn: "School",
  reasonColumn: "Reason",
  waitingColumn: "Waiting list",
  reserveColumn: "Reserve list",
  inLine: (place: number, length: number): string =>
    `no. ${formatCount(place)} of ${formatCount(length)}`,
  waitingNote: "The last column shows where your child stands in line if a place comes free.",
  twinsWaitingNote:
    "Twins wait only for a school that is open to all of them and that none ranks lower than their own.",
  reserveNote:
    "The line goes by how high the school is on each child's list, and then by the highest lottery number.",
  noExtraPlace: "None of these schools had an extra place left for your child.",
  incompleteList:
    "Extra places are only for children with a complete list, and this list does not count as complete.",
  takesAnothers:
    "A place at a full school could only have gone to your child at the expense of another child.",
  takesAnothersOrPasses:
    "A place at a full school could only have gone to your child at the expense of another child, or by passing over a child with a stronger right to a place.",

  how: "How the places were given out",
  ownNumber: (lottery: number): string => `Your child's lottery number is ${lottery}.`,
  methods: {
    rsd: `${ONE_NUMBER} ${BEST_LEFT}`,
    "da-stb": `${ONE_NUMBER} ${BEST_LEFT}`,
    "da-mtb": `Each school had its own lottery, in which a lower number goes first. ${BEST_LEFT}`,
    boston:
      "Every child has a lottery number. Places were given out in rounds: first to first choices, then to second choices, and so on. Within a round, a lower number goes first.",
    ttc: "Every child has a lottery number. Each school gave children the right to a place, the lowest number first. They could keep that place, or swap it for one higher on their list.",
    eadam: `${ONE_NUMBER} ${BEST_LEFT} After that, children swapped places where all of them gained by it.`,
    amsterdam: `${ONE_NUMBER} ${BEST_LEFT}`,
    optimal: ALL_TOGETHER,
    genetic: ALL_TOGETHER,
    "genetic-2016":
      "A computer program looked at all lists together, and searched for a good allocation.",
  } satisfies Record<MethodName, string>,
  updatedByLine:
    "This letter follows an earlier allocation. Free places went down the waiting lists, which come from the first draw. A child who was registered late goes behind others with the same claim.",
  updatedTogether:
    "This letter follows an earlier allocation. A computer program looked for the best use of the free places.",
  nobodyDown: "The program takes no place from one child to give it to another.",
  extraPlaces:
    "After that, children with a complete list and no place could get an extra place, where a school could add one.",
  /** What priority does under each lottery that has it. */
  priority: {
    "da-stb": PRIORITY_FIRST,
    "da-mtb": PRIORITY_FIRST,
    boston:
      "Priority at a school counts before the lottery number, but only within a round. It takes no place from a child who got one in an earlier round.",
    ttc: `For the right to a place, priority at a school counts before the lottery number. ${AFTER_A_SWAP}`,
    eadam: `In the draw, priority at a school counts before the lottery number. ${AFTER_A_SWAP}`,
    amsterdam: "Priority counts before the lottery number, but only at the first choice.",
  } satisfies Record<Exclude<LotteryName, "rsd">, string>,
  promisedFirst: "Places that were promised beforehand come before all of this.",
  reservedFirst:
    "Where a school sets places aside for a group, children of that group get those places before any other child.",
  twinsInDraw: {
    together:
      "Twins take one turn, with their lists combined. If a school then has too few places for them, they go on to their next school together.",
    "over-capacity":
      "Twins take one turn, with their lists combined. One free place is enough to admit them together.",
  },
  twinsInLine: {
    together:
      "Twins move only together. If too few places are free, those go to the next in line, and the twins keep their turn.",
    "over-capacity": "Twins move only together, and one free place is enough for that.",
  },
  tiesDrawn: "Schools that you ranked equally were put in an order by lot.",
  priorityKept:
    "Priority came first: a child is not passed over for one with a lower priority at that school.",
  lowerClassFirst: "A class with a lower number goes first.",
  twinsShareClass:
    "Twins count with the highest priority among them, but only where there is room for them together.",
  priorityWaived: "Priority at a school was not counted in this allocation.",
  /** For a stored result of a method that could still pass a child over. */
  priorityWeighed: "Priority at a school was taken into account.",
  proven: "By the rules that were set, no other allocation is better for all children together.",
  drawnAmongEquals: "Between allocations that were equally good, chance decided.",

  check: "How this can be checked",
  repeatable:
    "The program schoolmatch can repeat this allocation from the same lists and the record of the run. You may ask us to show that it gives your child the same result.",
  suppliedNumbers: "The lottery numbers themselves were drawn outside the program.",

  questions: "If you have any questions about this letter, please contact us.",
  regards: "Yours faithfully,",
};

export type LetterWords = Readonly<typeof LETTER_WORDS>;
