import type { Spread } from "../../base/spread.js";
import type { RuleName } from "../../locales/en/messages/rule-names.js";
import type { Warned } from "../../locales/warnings.js";
import type { Generation } from "../../solve/contract/evolution.js";
import type { MethodName } from "../../solve/contract/names.js";
import type { CompleteLists } from "../../solve/runner/complete-list-field.js";
import type { Sweep } from "./options.js";

export const COMPARED_MEASURES = [
  "unplaced",
  "rankSum",
  "meanRank",
  "worstRank",
  "top1",
  "top3",
  "top5",
  "cost",
  "gap",
  "wastedSeats",
  "swapPairs",
  "inSwaps",
  "inLongerCycles",
  "justifiedEnvy",
  "friendsTogether",
  "imbalance",
  "splitTwins",
  "gainers",
  "losers",
  "byHand",
  "leftUnplaced",
  "notChosen",
] as const;

/** Of the unplaced, those whom Amsterdam then places by hand, and the others. A stored comparison may lack them. */
export type HandMeasure = "byHand" | "leftUnplaced";
/** Those that not every comparison has. `notChosen` is there only with pins or `placeRest`. */
export type OptionalMeasure = HandMeasure | "notChosen";
/** The audit's measures, and the students who do better and worse than under `da-stb` in that draw. */
export type ComparedMeasure = Exclude<(typeof COMPARED_MEASURES)[number], OptionalMeasure>;

export interface MethodComparison {
  readonly method: MethodName;
  readonly strategyProof: boolean;
  /** In a sweep, the weight of this row. Its cost and gap are counted with that weight. */
  readonly weight?: number;
  /** Null for a measure that some draw lacks, such as the gap where more could be placed. */
  readonly measures: Readonly<
    Record<ComparedMeasure, Spread | null> & Partial<Record<OptionalMeasure, Spread | null>>
  >;
  /** The mean number of students at each rank. */
  readonly rankCounts: readonly number[];
  /** The mean number of students at each school, in the order of the input. */
  readonly placedBySchool: readonly number[];
  /** For the genetic methods: the generations of the first draw. */
  readonly history?: readonly Generation[];
}

export interface Comparison extends CompleteLists, Warned {
  readonly format: "schoolmatch-comparison";
  readonly version: 1;
  /** Draw n is what `allocate` gives with the same `prove` and the seed `${seed}/${n}`, counting from 1. */
  readonly seed: string;
  /** The draws that were completed. */
  readonly draws: number;
  readonly students: number;
  readonly friendSets: number;
  /** The weight that was swept, if any. */
  readonly sweep?: Sweep["option"];
  /** Floors and twins do not count here, so that all methods have one bound. */
  readonly boundUnplaced: number;
  readonly bound: number;
  readonly methods: readonly MethodComparison[];
  /** The methods that were asked for, and cannot keep these rules. */
  readonly leftOut?: readonly {
    readonly method: MethodName;
    readonly rules: readonly RuleName[];
  }[];
}
