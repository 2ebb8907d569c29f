// What a run assumed, or left unused.

import type { Catalogue } from "../../../base/message.js";
import { countOf, listWith, quote, quoteAll, spellOption } from "./phrases.js";
import { cannotKeep, type Unkept } from "./rule-names.js";

const FEATURES = {
  priorities: "priorities",
  lottery: "the lottery column",
  twins: "the twins column",
  friends: "the friends column",
  group: "the group column",
} as const;

const NOT_SHARED = {
  "no-friends": "no students share a friends label",
  supplied: "the lottery numbers were supplied",
  "no-lottery": "this run draws no lottery",
} as const;

type Some = { count: number; example: string };

function option(name: string): string {
  return `"${spellOption(name)}"`;
}

export const RUN_WARNINGS = {
  "priorities-of-strangers": ({ count, example }: Some) =>
    `The priorities have ${countOf(count, "row")} for someone who is not among the students, such as ${quote(example)}.`,
  "priority-off-the-list": ({ count, example }: Some) =>
    `Priority at a school that is not on the student's list has no effect, except under ttc: ${countOf(count, "student")}, such as ${quote(example)}.`,
  "twins-may-part": ({ methods }: { methods: readonly string[] }) =>
    `${listWith("and", methods)} cannot keep twins together, and may part them here.`,
  "twins-within-capacity": ({ methods }: { methods: readonly string[] }) =>
    `Under ${listWith("and", methods)}, twins stay together within the capacities, since they cannot go above them here.`,

  "only-ranked-without-priorities": () =>
    `The option ${option("onlyRanked")} has no effect, since there is no table of priorities.`,
  "reserved-for-nobody": ({ group }: { group: string }) =>
    `Seats are reserved for the group ${quote(group)}, which no student has. They are open to all.`,
  "reserves-without-seats": () =>
    `The option ${option("reserves")} has no effect, since no seats are reserved.`,
  "number-not-shared": ({ reason }: { reason: keyof typeof NOT_SHARED }) =>
    `The option ${option("shareNumber")} has no effect, since ${NOT_SHARED[reason]}.`,
  "ties-broken": ({ methods }: { methods: readonly string[] }) =>
    `Under ${listWith("and", methods)}, the seed puts each student's tied schools in an order. That can leave a student lower than need be; genetic and optimal use the ties.`,
  "method-left-out": (unkept: Unkept) => `${cannotKeep(unkept)}, and is left out.`,
  "no-baseline": (unkept: Unkept) =>
    `${cannotKeep(unkept)}, so there is no lottery to count who gains and loses against.`,
  /** Only stored results have this and `floors-conflict`. */
  "floors-dropped": () =>
    "No way was found to keep the floors from priorities and reserved seats beside the other rules, so this run has none.",
  "rest-not-placed": ({ students, twins }: { students: number; twins?: boolean }) =>
    `For ${countOf(students, "student")}, the rules allow no free seat.${twins ? " Twins need seats at one school." : ""}`,

  "input-ignored": (params: {
    methods: readonly string[];
    features: readonly (keyof typeof FEATURES)[];
  }) =>
    `${listWith("and", params.methods)} ${params.methods.length > 1 ? "ignore" : "ignores"} ${listWith(
      "and",
      params.features.map((feature) => FEATURES[feature]),
    )}.`,
  "groups-without-weight": () =>
    `The group column counts only with the option ${option("balanceWeight")}.`,
  "weight-without-labels": (params: { option: string; label: string }) =>
    `The option ${option(params.option)} has no effect, since no student has a ${params.label} label.`,
  "fitness-replaces-wishes": () =>
    "Your own fitness takes the place of the cost, and so of friends and balance.",
  "option-unused": (params: { option: string; methods: readonly string[]; measured: boolean }) =>
    `The option ${option(params.option)} has no effect on ${listWith("or", params.methods)}${params.measured ? "; it only changes how the cost is counted" : ""}.`,
  "too-few-weights": ({ weights, longestList }: { weights: number; longestList: number }) =>
    `There are weights for ${weights} ranks but lists of ${longestList}. Later ranks get the last weight.`,

  "complete-list-unknown": ({ count, example, level }: Some & { level?: string }) =>
    `No complete list length is known for ${countOf(count, "student")}, such as ${quote(example)} (${level ? `level ${quote(level)}` : "no level"}), so their lists count as incomplete. Set the option ${option("completeList")}.`,
  "no-complete-list": ({ level, length }: { level: string; length: number }) =>
    `No student of level ${quote(level)} has a complete list of ${length} schools. If another length applies, as 9 did for havo and up in 2025, set the option ${option("completeList")}.`,
  "complete-list-for-nobody": ({ level }: { level: string }) =>
    `The option ${option("completeList")} names level ${quote(level)}, which no student has.`,

  "floors-use-extra-seats": ({ lottery }: { lottery: string }) =>
    `To do no worse than ${lottery}, the extra seats that it adds are used here too.`,
  "floors-conflict": ({ lottery, students }: { lottery: string; students: number }) =>
    `The floors from ${lottery} and those from priorities cannot all be kept. ${lottery} goes first, so ${countOf(students, "student")} with priority may do worse than under da-stb.`,
  "floors-leave-no-room": ({ lottery }: { lottery: string }) =>
    `Doing no worse than ${lottery} can gain nothing here${lottery === "da-stb" ? ", without priorities" : ""}: after that lottery, nobody can move up unless another moves down.`,
  "twins-below-floor": ({ students }: { students: readonly string[] }) =>
    `To keep twins together, these students do worse than they were promised: ${quoteAll(students)}.`,
  "start-changed": ({ students, rules }: { students: number; rules?: boolean }) =>
    `The start does not keep all capacities, ${rules ? "rules, " : ""}floors and twins, so ${countOf(students, "student")} started elsewhere.`,
  "no-solver": ({ reason }: { reason: string }) =>
    `The solver could not run (${reason}). The result of evolution stands, with its gap.`,
  "solver-distrusted": () =>
    "The solver's answer did not pass our own check, so nothing that it proved is used.",
  "unproven-in-series": (params: { method?: string }) =>
    `${params.method ?? "genetic"} runs without its solver here, to save time, so it may end a little above the optimum that allocate finds. Set the option ${option("prove")} to auto to use it.`,
  "wishes-need-genetic": () =>
    `For the optimum with friends or balance, use genetic. It proves that with a solver; the option ${option("prove")} sets how long it tries.`,
  "no-wasm": ({ reason }: { reason: string }) =>
    `WASM could not load (${reason}). The TypeScript kernel gives the same result, more slowly.`,

  "priorities-not-weighed": () =>
    "The allocation is explained as it stands, so a way to free a seat may move a student who holds priority.",
  "explained-as-it-stands": () =>
    "Without a seed the method is not run again; the allocation is explained as it stands.",
  "max-capacity-unused": () =>
    "The column max_capacity is only for advice on extra seats. This run keeps to the column capacity.",
  "lottery-column-unused": () =>
    "The lottery column is not used: every run draws a lottery of its own.",
  "lists-only-cut": () => "Given lists can be cut shorter, but not made longer.",
  /** One that was stored as text, and whose code is no longer known. */
  "stored-warning": ({ text }: { text: string }) => text,
} satisfies Catalogue;
