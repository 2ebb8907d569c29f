// Step 2: the method and its options.
import type { Comparison } from "@schoolmatch/engine";
import type { FieldName } from "../../page/method/settings.js";

export const METHOD = {
  method: {
    title: "Method and wishes",
    waiting: "Once your input is read, you choose here how the seats are given out.",
    rules: (rules: string) =>
      `Your input has admission rules: ${rules}. Every method that you can choose keeps them.`,
    method: "Method",
    more: "More methods",
    recommended: "Recommended",
    honest: "An honest list is always best",
    butForTwins: "A tactical list might pay, but only through twins",
    strategic: "Not strategy-proof: a tactical list can pay",
    chooseOther: "Choose another method.",
    allocate: "Allocate",
    again: "Allocate again",
    confirm:
      "This replaces the present allocation and its receipt, and any student may get another school. If the present one has been published, update it under “After the draw” instead. Make a new one?",
    drawn: "drawn for you",
    byLevel: "by level",
    rulesLabel: "Admission rules",
  },
  /** A title and a description, for a reader who has never heard of these methods. */
  methods: {
    genetic: [
      "Best result in total",
      "Places as many students as possible, as high on their lists as it can. Keeps priority, keeps twins together, and can weigh friends and balance.",
    ],
    optimal: [
      "Exact optimum",
      "The same aim, and the result says whether it is proven. Keeps priority, but cannot take twins, friends or balance into account.",
    ],
    "da-stb": [
      "One lottery",
      "Every student draws one number. Priority goes first, then the luckiest.",
    ],
    amsterdam: [
      "Amsterdam's procedure",
      "One lottery, priority at the first choice only, and a few extra seats for students with a complete list.",
    ],
    rsd: ["Lottery without priority", "Students choose in the order of the lottery."],
    "da-mtb": [
      "A lottery per school",
      "Fewer first choices, fewer students far down their list. It leaves students who would gladly swap.",
    ],
    boston: [
      "First choices first",
      "Many first choices, but aiming high is risky: the second choice may be full by then.",
    ],
    ttc: [
      "Lottery with trading",
      "Students may trade the seat that their priority gives them for one that they prefer.",
    ],
    eadam: [
      "Lottery, then exchanges",
      "One lottery, followed by exchanges in which everyone gains.",
    ],
    "genetic-2016": [
      "The algorithm of 2016",
      "The original genetic algorithm, for comparison. Too weak for a whole city.",
    ],
  },
  questions: {
    mayGame: "Could families game their lists?",
    mayGameHint: "Say yes if the method is known before the lists come in, or is used every year.",
    yes: "Yes",
    no: "No",
    advice: (title: string) => `We recommend: ${title}.`,
    "honest-lists":
      "With honest lists it places the most students, as high as it can. A strategic list can pay under it.",
    "may-game": "Under it, no family gains by handing in a strategic list.",
    "rules-forbid":
      "No lottery fits both your answer and your rules. Mind that a strategic list can pay under this method.",
    "numbers-supplied": "It goes by the lottery numbers in your file.",
    "hard-to-game":
      "Priority and the lottery decide. Only because twins stay together might a strategic list pay.",
    "keeps-priority": "Nobody is passed over for a student with weaker priority.",
    "twins-passed-over":
      "In rare cases twins are passed over, to stay together. The result then says so.",
    friends: "Wishes to stay with friends are not weighed.",
  },
  fields: {
    objective: ["Aim", "After placing as many students as possible."],
    noWorseThan: [
      "Promise",
      "Whether all students get at least the seat that a lottery gives them.",
    ],
    twinsRule: ["Twins at a school's last seat", "When one seat is left, and twins are next."],
    friendsWeight: [
      "Weight of friends",
      "How many ranks it is worth to keep two friends together.",
    ],
    balanceWeight: [
      "Weight of balance",
      "The ranks given up for each student by which a school's mix is off.",
    ],
    balanceTolerance: [
      "Balance tolerance",
      "Percentage points that a group's share at a school may be off.",
    ],
    prove: [
      "Proof",
      "How long a solver looks for a better allocation, or for proof that there is none.",
    ],
    completeList: ["Schools in a complete list", "Only a complete list earns an extra seat."],
    extraSeats: ["Extra seats, %", "What each school may add for students without a seat."],
    seed: ["Seed", "Any text. The same seed gives the same result."],
    waivePriorities: ["Allocate as if nobody had priority"],
    placeRest: ["Give students who get none of their choices a free seat elsewhere"],
    onlyRanked: ["A school with priorities admits only the students in them"],
    reserves: ["Reserved seats come on top of those that a group wins among the open seats"],
    shareNumber: ["Friends draw one lottery number"],
  } as Record<FieldName, readonly [label: string, hint?: string]>,
  /** The words for each value. The empty one is the default. */
  menus: {
    objective: {
      "": "The best average choice",
      "top:1": "The most first choices",
      "top:3": "The most in their top three",
      squared: "Few far down their list",
      worst: "The best for the worst off",
    },
    noWorseThan: { "": "None", "da-stb": "No worse than one lottery" },
    twinsRule: {
      "": "Go on together",
      "over-capacity": "Admit all, above capacity",
      "may-part": "May be parted",
    },
    prove: { "": "Try for some seconds", always: "Go on until proven", never: "Skip it" },
  } satisfies Partial<Record<FieldName, object>>,
  compare: {
    title: "Not sure which method?",
    lead: (draws: number) =>
      `Run all of them on your lists over ${draws} draws, with the settings above, and see the difference.`,
    compare: "Compare the methods",
    stop: "Stop after this draw",
    download: "Download the comparison",
    file: "comparison.html",
    stale: "The settings have changed since this comparison. Compare again.",
    draws: ({ draws, seed }: Comparison) =>
      `Over ${draws} ${draws === 1 ? "draw" : "draws"}, from seed ${seed}.`,
    figures: "The figures",
  },
};
