// What a comparison shows, always in one sentence.

import type { MethodName } from "../../../solve/contract/names.js";
import type { Sweep } from "../../../tasks/compare/options.js";
import type { MethodComparison } from "../../../tasks/compare/types.js";
import { formatCount, listWith } from "../messages/phrases.js";

export type Named = Pick<MethodComparison, "method" | "weight" | "strategyProof">;

/** Some methods with their means, as text. A count is absent where it is 0 in every draw. */
export interface Side {
  readonly methods: readonly Named[];
  readonly unplaced?: string;
  readonly offList?: string;
  /** Absent where nobody has a rank. */
  readonly meanRank?: string;
  /** What a method may have gained some ranks by. */
  readonly passedOver?: string;
  /** What a method may have given up some ranks for. */
  readonly splitTwins?: string;
  readonly friendsTogether?: string;
}

export interface Circumstances {
  readonly oneDraw: boolean;
  /** Whether some methods could not keep the rules. */
  readonly someLeftOut: boolean;
  /** Whether any method places students at a school that they did not choose. */
  readonly offList: boolean;
  /** Whether Amsterdam then places some of the unplaced by hand. They count as unplaced here. */
  readonly byHand: boolean;
  /** The method that was asked about, where it did not run. */
  readonly absent?: { readonly method: MethodName; readonly isLeftOut: boolean };
}

type SweepEnd = Side & { weight: number; gained: string };

function names(methods: readonly Named[]): string {
  return listWith(
    "and",
    methods.map(({ method, weight }) =>
      weight === undefined ? method : `${method} with weight ${formatCount(weight)}`,
    ),
  );
}

function figures(side: Side): string {
  const { methods, unplaced, offList, meanRank, passedOver, splitTwins, friendsTogether } = side;
  const parts = [
    unplaced ? `${unplaced} unplaced` : "everyone placed",
    offList && `${offList} off their list`,
    meanRank && `mean rank ${meanRank}`,
    passedOver && `${passedOver} with priority passed over`,
    splitTwins && `split twins ${splitTwins}`,
    friendsTogether && `sets of friends together ${friendsTogether}`,
    methods.some(({ method }) => method === "amsterdam") && "amsterdam may add seats",
  ];
  return `(${parts.filter(Boolean).join(", ")})`;
}

function described(side: Side): string {
  return `${names(side.methods)} ${figures(side)}`;
}

function gaming(methods: readonly Named[]): string {
  const safe = methods.filter(({ strategyProof }) => strategyProof);
  const form = Math.min(methods.length, 3) - 1;
  if (safe.length === methods.length)
    return `${[`${methods[0].method} is`, "both are", "all are"][form]} strategy-proof`;
  if (safe.length > 0)
    return `of these, only ${names(safe)} ${safe.length === 1 ? "is" : "are"} strategy-proof`;
  return `${[`${methods[0].method} is not`, "neither is", "none of them is"][form]} strategy-proof, so a list that is not honest may pay`;
}

function sentence({ absent }: Circumstances, text: string): string {
  return absent
    ? `The method ${absent.method} ${absent.isLeftOut ? "cannot keep the rules" : "was not run"}; ${text}.`
    : `${text[0].toUpperCase()}${text.slice(1)}.`;
}

function judged(circumstances: Circumstances, finding: string, caution: string): string {
  const { oneDraw, someLeftOut, offList, byHand, absent } = circumstances;
  const criteria = `by students placed${byHand ? " (not counting those placed by hand)" : ""}${offList ? ", then by those placed on their list," : ""} and then by mean rank`;
  const among = someLeftOut && !absent?.isLeftOut ? "of the methods that can keep the rules, " : "";
  return sentence(
    circumstances,
    `${among}${finding}, judged ${oneDraw ? "on a single draw " : ""}${criteria}; ${caution}`,
  );
}

export const VERDICT_TEXTS = {
  verdictAlone: ({ only, ...rest }: Circumstances & { only: Side }) =>
    sentence(
      rest,
      `there is nothing to compare, since only ${described(only)} ${rest.someLeftOut ? "is left" : "was run"}${rest.byHand ? ", after which some are placed by hand" : ""}; ${gaming(only.methods)}`,
    ),
  verdictSweep: ({
    sweep,
    from,
    to,
    ...rest
  }: Circumstances & { sweep: Sweep["option"]; from: SweepEnd; to: SweepEnd }) =>
    sentence(
      rest,
      `${rest.oneDraw ? "in this one draw" : "on average"}, the number of ${sweep === "friendsWeight" ? "sets of friends at one school" : "students out of balance"} is ${from.gained} with weight ${formatCount(from.weight)} ${figures(from)} and ${to.gained} with weight ${formatCount(to.weight)} ${figures(to)}; ${gaming(to.methods)}`,
    ),
  verdictLevel: ({ all, chosen, ...rest }: Circumstances & { all: Side; chosen?: Named }) =>
    judged(
      rest,
      `${chosen ? `neither ${chosen.method} nor another method` : "no method"} is clearly ahead ${figures(all)}`,
      gaming(chosen ? [chosen] : all.methods),
    ),
  verdictBehind: ({ chosen, better, ...rest }: Circumstances & { chosen: Side; better: Side }) =>
    judged(
      rest,
      `the method ${described(chosen)} does less well than ${described(better)}`,
      gaming([...chosen.methods, ...better.methods]),
    ),
  /** `equals` do as well as the one that was asked about. `alternative` is strategy-proof, where the best are not. */
  verdictBest: ({
    best,
    equals,
    alternative,
    ...rest
  }: Circumstances & { best: Side; equals: readonly Named[]; alternative?: Side }) => {
    const standing =
      best.methods.length > 1
        ? `the methods ${names(best.methods)} do best ${figures(best)}, with no clear difference between them`
        : `the method ${equals.length > 0 ? `${described(best)} shares the lead with ${names(equals)}` : `${names(best.methods)} does best ${figures(best)}`}`;
    const otherwise = alternative ? `, as it cannot under ${described(alternative)}` : "";
    return judged(rest, standing, gaming(best.methods) + otherwise);
  },
};
