import type { CostMeasures } from "../../../solve/audit/types.js";
import type { Generation } from "../../../solve/contract/evolution.js";
import type { MethodName } from "../../../solve/contract/names.js";
import type { ResolvedOptions } from "../../../solve/contract/options.js";
import type { Lengths } from "../../../solve/objective/complete-lists.js";
import type { Summary } from "../../../tasks/allocate.js";
import { countOf, formatCount, listWith, spellOption } from "../messages/phrases.js";
import { listRules, type RuleName } from "../messages/rule-names.js";

type Count = { count: number };
/** Whether the bound is that of the allocations that keep the floors, admission rules, priority, and the published seats. */
export type Among = {
  floors: boolean;
  rules?: boolean;
  priority?: boolean;
  nobodyDown?: boolean;
  sameSeats?: boolean;
};

function among({ sameSeats, ...others }: Among): string {
  return `${keeping(others)}${sameSeats ? ", with a seat for the same students," : ""}`;
}

function keeping({ floors, rules, priority, nobodyDown }: Among): string {
  const kept = listWith("and", [
    ...(priority ? ["priority"] : []),
    ...(rules ? ["the rules"] : []),
    ...(floors && !nobodyDown ? ["the promises to students"] : []),
  ]);
  if (nobodyDown) return `that moves nobody down${kept && ` and keeps ${kept}`}`;
  if (!kept) return "of these lists";
  return `${rules ? "of these lists " : ""}that keeps ${kept}`;
}

/** Undefined where the ranks are all there is to the cost. */
export function describeTerms(terms: CostMeasures["terms"]): string | undefined {
  const others = [
    [terms.beyondTop, "for students beyond the top ranks"],
    [terms.friends, "for friends apart"],
    [terms.balance, "for balance"],
  ] as const;
  const parts = others
    .filter(([cost]) => cost > 0)
    .map(([cost, words]) => `${formatCount(cost)} ${words}`);
  return parts.length === 0
    ? undefined
    : [`${formatCount(terms.ranks)} for ranks`, ...parts].join(" + ");
}

export function describeSize({ students, schools }: { students: number; schools: number }): string {
  return `${countOf(students, "student")} and ${countOf(schools, "school")}`;
}

function describeSetting([option, value]: [string, unknown]): string {
  const byName =
    typeof value === "object" &&
    Object.entries(value as object)
      .map((entry) => entry.join(" "))
      .join(", ");
  return `${spellOption(option)}: ${byName === false ? value : byName}`;
}

function describeLengths(lengths: Lengths): string {
  if (typeof lengths === "number") return countOf(lengths, "school");
  const entries = Object.entries(lengths);
  const distinct = [...new Set(Object.values(lengths))].sort((one, other) => one - other);
  return distinct
    .map((length, index) => {
      const levels = entries.flatMap(([level, own]) => (own === length ? level || "no level" : []));
      return `${index === 0 ? countOf(length, "school") : length} for ${listWith("and", levels)}`;
    })
    .join("; ");
}

export const ALLOCATION_TEXTS = {
  allocationTitle: "School allocation",
  allocationLead: (run: { students: number; schools: number; method: MethodName; seed: string }) =>
    `${describeSize(run)}, by the method ${run.method}, with seed ${run.seed}.`,
  isUpdate: "This is an update of an allocation that was published before.",
  settings: "Settings",
  settingsList: (options: ResolvedOptions) =>
    `${Object.entries(options).map(describeSetting).join("; ")}.`,

  firstChoice: "First choice",
  topThree: "Top three",
  ofAll: (count: number) => `of ${countOf(count, "student")}`,
  ofThePlaced: (worstRank: number | null) => `of the placed; worst ${worstRank ?? "–"}`,
  notStrategyProof:
    "This method is not strategy-proof: a student may gain by handing in a list that is not honest.",
  gamedThroughTwins:
    "With these twins kept together, the method may not be strategy-proof: a list that is not honest might pay.",

  costIs: ({ cost, terms, objective }: Pick<Summary, "cost" | "terms"> & { objective?: string }) =>
    `Its cost is ${formatCount(cost)} (${describeTerms(terms) ?? (objective === "rank" ? "the sum of the ranks" : `by ${objective}`)}).`,
  provenOptimal: (params: Among) =>
    `That is proven optimal: no allocation ${among(params)} places more students, or as many at a lower cost.`,
  boundMetBySplitting: (params: Among) =>
    `No allocation ${among(params)} does better by that cost, but this one splits twins.`,
  /** Without a `lottery`, for a stored result whose floors came from priority or reserved seats. */
  floorsPrice: (params: {
    lottery?: string;
    withReserves?: boolean;
    placesLost: number;
    costAdded: number | null;
  }) => {
    const held = params.withReserves
      ? "the lottery's seats for those with priority or a reserved seat"
      : "the priorities";
    const keeping = params.lottery ? `Doing no worse than ${params.lottery}` : `Keeping ${held}`;
    if (params.placesLost > 0)
      return `${keeping} leaves ${countOf(params.placesLost, "more student")} unplaced.`;
    return `${keeping} costs no place, and adds ${params.costAdded ? formatCount(params.costAdded) : "nothing"} to the cost of the ranks.`;
  },
  /** `isShared` where wishes, reserved seats or a search that stopped short, may account for some of it. */
  priorityPrice: (price: { placesLost: number; costAdded: number | null; isShared: boolean }) => {
    const { placesLost, costAdded, isShared } = price;
    if (placesLost === 0 && !costAdded)
      return "Priority costs no place, and adds nothing to the cost of the ranks.";
    const gain =
      placesLost > 0
        ? `${countOf(placesLost, "more student")} could be placed`
        : `as many students could be placed, and the ranks could cost ${formatCount(costAdded ?? 0)} less`;
    return `Without priority, ${gain}.${isShared ? " Not all of that difference need be due to priority." : ""}`;
  },
  priorityLeavesNothing:
    "Priority leaves nothing to optimise here: with strict priorities and lists, da-stb already gives the best allocation that passes nobody over.",
  choicesDropped: ({ choices, students }: { choices: number; students: number }) =>
    `${countOf(choices, "choice")} of ${countOf(students, "student")} could not be used. Ranks count the lists without them, so they look better than they are.`,
  justifiedEnvy: (
    params: Count & {
      keptBy: readonly MethodName[];
      isWaived: boolean;
      first?: readonly RuleName[];
    },
  ) =>
    params.count === 0
      ? `${params.first ? `Before priority came ${listRules(params.first)}. Apart from those, nobody` : "Nobody"} was passed over for someone of a weaker priority class.`
      : `${countOf(params.count, "student has", "students have")} justified envy: a school that they prefer took someone of a weaker priority class.${params.isWaived ? " Priorities were waived." : ""}${params.keptBy.length > 0 ? ` To keep priority, use ${listWith("or", params.keptBy)}.` : ""}`,
  completeLists: (lengths: Lengths) => `A complete list has ${describeLengths(lengths)}.`,
  boundIs: (params: Among & { bound: number }) =>
    `No allocation ${among(params)} that places as many students costs less than ${formatCount(params.bound)}.`,
  mayPlaceMore: (count: number) =>
    `Another allocation may place up to ${countOf(count, "more student")}.`,
  floorsKept: (count: number) =>
    `${countOf(count, "student")} got at least the seat that the lottery promised them.`,
  guaranteeLeaves: ({ unplacedBefore, byHand }: { unplacedBefore: number; byHand: number }) =>
    `${countOf(unplacedBefore, "student")} had no seat after the lottery; the guarantee leaves ${formatCount(byHand)} to place by hand.`,
  friendsTogether: ({ together, sets }: { together: number; sets: number }) =>
    `Friends at one school: ${formatCount(together)} of ${countOf(sets, "set")}.`,
  seatsBeforeFriends: "Who gets a seat was decided before friends counted.",
  twinsOverCapacity: (schools: NonNullable<Summary["overCapacity"]>) =>
    `Twins may share a school's last seat. Above capacity: ${listWith(
      "and",
      schools.map(({ school, seats }) => `${school} by ${formatCount(seats)}`),
    )}.`,
  outOfBalance: (count: number) =>
    `The schools' mix of groups is ${countOf(count, "student")} beyond the tolerance.`,
  twinsSplit: (count: number) => `Twins who were split: ${countOf(count, "set")}.`,
  cutShort: "The search was cut short.",

  ranksTitle: "Which choice did students get?",
  choice: "Choice",
  share: "Share",
  noSeat: "No seat",

  placingTitle: "How many were still without a seat?",
  placingNote: (params: { first: Generation; last: Generation; reached: number }) =>
    `The search places students first. The unplaced fell from ${formatCount(params.first.unplaced)} to ${formatCount(params.last.unplaced)} by generation ${formatCount(params.reached)}.`,
  convergenceTitle: "How did the search converge?",
  convergenceNote: ({
    first,
    last,
    withBound,
  }: {
    first: Generation;
    last: Generation;
    withBound: boolean;
  }) =>
    `With ${formatCount(last.unplaced)} unplaced, the best cost went from ${formatCount(first.cost)} in generation ${formatCount(first.generation)} to ${formatCount(last.cost)} in generation ${formatCount(last.generation)}.${withBound ? ` The lower bound is ${formatCount(last.bound)}.` : ""}`,
  noConvergence: ({ last, withBound }: { last: Generation; withBound: boolean }) => {
    const ended = `The search ended in generation ${formatCount(last.generation)}, with ${formatCount(last.unplaced)} unplaced and a cost of ${formatCount(last.cost)}.`;
    if (!withBound) return ended;
    return last.cost === last.bound
      ? `${ended} That already met the lower bound, so there was nothing to improve.`
      : `${ended} The lower bound is ${formatCount(last.bound)}.`;
  },
  generation: "Generation",
  populationMean: "Population mean",
  lowerBound: "Lower bound",
  best: "Best",

  fillTitle: "Demand and fill by school",
  fillNote: (params: { crowded: number; schools: number; meanUnder?: MethodName }) =>
    `More first choices than seats: ${formatCount(params.crowded)} of ${countOf(params.schools, "school")}. The most wanted come first.${params.meanUnder ? ` Placed is the mean under ${params.meanUnder}.` : ""}`,
  school: "School",
  seats: "Seats",
  schoolIsClosed: "Closed",
  schoolMinimum: (count: number) => `Minimum ${formatCount(count)}`,
  schoolReserves: ({ group, count }: Count & { group: string }) =>
    `${formatCount(count)} reserved for ${group}`,
  schoolShares: ({ institution, seats }: { institution: string; seats: number }) =>
    `${formatCount(seats)} for all of ${institution}`,
  firstChoices: "First choices",
  placed: "Placed",
  firstChoicesBar: "First choices (upper bar)",
  placedBar: "Placed (lower bar)",
};
