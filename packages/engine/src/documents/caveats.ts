// What a reader must know beside an allocation's figures, the same in the terminal, the report and the page.
import type { MethodName } from "../solve/contract/names.js";
import type { CompleteLists } from "../solve/runner/complete-list-field.js";
import { REGISTRY } from "../solve/runner/registry.js";
import type { Summary } from "../tasks/allocate.js";
import type { Language } from "./language.js";

const GO_BEFORE_PRIORITY = ["fixedSchool", "guaranteedSchool", "reserved"] as const;

export function describeFloorsPrice(
  { floors, options, rules }: Summary,
  words: Language,
): string | undefined {
  if (floors?.placesLost === undefined) return undefined;
  const { placesLost, costAdded = null } = floors;
  return words.floorsPrice({
    lottery: options.noWorseThan,
    placesLost,
    costAdded,
    ...(rules?.kept.includes("reserved") && { withReserves: true }),
  });
}

const KEEP_PRIORITY: readonly MethodName[] = ["da-stb", "genetic", "optimal"];

export function describeEnvy(
  { justifiedEnvy, rules, method, options }: Summary,
  words: Language,
): string | undefined {
  if (justifiedEnvy === undefined) return undefined;
  const first = GO_BEFORE_PRIORITY.filter((rule) => rules?.kept.includes(rule));
  const barsLottery = rules?.kept.includes("institutionCapacity");
  const able = KEEP_PRIORITY.filter((other) => other !== "da-stb" || !barsLottery);
  return words.justifiedEnvy({
    count: justifiedEnvy,
    isWaived: options.waivePriorities === true,
    keptBy: KEEP_PRIORITY.includes(method) ? [] : able,
    ...(first.length > 0 && { first }),
  });
}

export function describePriorityPrice(summary: Summary, words: Language): string | undefined {
  const { priceOfPriority, provenOptimal, boundKeeps = [], friendSets, options, rules } = summary;
  if (!priceOfPriority) return undefined;
  const weighsWishes =
    boundKeeps.includes("twins") ||
    Boolean(friendSets && options.friendsWeight) ||
    Boolean(options.balanceWeight);
  // The allocation to compare with reserves no seats either.
  const isShared = weighsWishes || !provenOptimal || rules?.kept.includes("reserved") === true;
  return sentences(
    priceOfPriority.leavesNothing && words.priorityLeavesNothing,
    words.priorityPrice({ ...priceOfPriority, isShared }),
  );
}

/** Undefined where an honest list is best. */
export function describeGamingOf(
  { method, strategyProof = REGISTRY[method].strategyProof }: Summary,
  words: Language,
): string | undefined {
  if (strategyProof) return undefined;
  return REGISTRY[method].strategyProof ? words.gamedThroughTwins : words.notStrategyProof;
}

export function describeOverCapacity(
  { overCapacity }: Summary,
  words: Language,
): string | undefined {
  return overCapacity && words.twinsOverCapacity(overCapacity);
}

export function describeCompleteLists(
  { completeList }: CompleteLists,
  words: Language,
): string | undefined {
  return completeList === undefined ? undefined : words.completeLists(completeList);
}

/** For figures that count among the unplaced those whom Amsterdam then places by hand. */
export function describeByHand(
  methods: readonly { readonly method: MethodName }[],
  words: Language,
): string | undefined {
  return methods.some(({ method }) => method === "amsterdam")
    ? words.unplacedIncludeByHand
    : undefined;
}

/** Those that apply, as one paragraph. */
export function sentences(...all: (string | false | undefined)[]): string {
  return all.filter(Boolean).join(" ");
}

export function describeDropped({ droppedChoices }: Summary, words: Language): string | undefined {
  return droppedChoices && words.choicesDropped(droppedChoices);
}

/** What a summary says of the admission rules: which, the schools that stay closed, and the price. */
export function describeRules(
  { rules, floors, justifiedEnvy }: Summary,
  words: Language,
): Partial<Record<"kept" | "closed" | "price", string>> {
  if (!rules) return {};
  const { kept, closedSchools, price } = rules;
  const terms = {
    placeRest: kept.includes("placeRest"),
    withoutFloors: floors !== undefined,
    withoutPriority: justifiedEnvy !== undefined,
  };
  return {
    kept: words.rulesKept(kept),
    closed: closedSchools && words.schoolsClosed(closedSchools),
    price: price && words.rulesPrice({ ...price, ...terms }),
  };
}

export function describeNotChosen(
  { notChosen }: Pick<Summary, "notChosen">,
  words: Language,
): string | undefined {
  return notChosen ? words.placedUnchosen(notChosen) : undefined;
}
