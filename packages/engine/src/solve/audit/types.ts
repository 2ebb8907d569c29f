import type { Message } from "../../base/message.js";
import type { VIOLATIONS } from "../../locales/en/messages/violations.js";
import type { Warned } from "../../locales/warnings.js";
import type { Move } from "../../model/input.js";

/** How well students did. Ranks count from 1, and cover only students at a school that they chose. */
export interface RankMeasures {
  readonly students: number;
  readonly unplaced: number;
  /** Where there are any: the students whom a pin or `placeRest` put at a school that they did not list. */
  readonly notChosen?: number;
  readonly rankSum: number;
  /** Null if nobody is placed. */
  readonly meanRank: number | null;
  readonly worstRank: number | null;
  /** `rankCounts[0]` students got their first choice, and so on up to the worst rank. */
  readonly rankCounts: readonly number[];
  /** Shares of all students, the unplaced included, from 0 to 1. */
  readonly top1: number;
  readonly top3: number;
  readonly top5: number;
}

/** Twins together, the floors, a seat for each student who got one before friends counted, or that nobody is passed over. */
export type BoundRule = "twins" | "floors" | "seats" | "priority";

/** How an allocation stands against the best one. */
export interface Proof {
  /** The sum of `terms`. By default, the rank sum. */
  readonly cost: number;
  /** No allocation with `boundUnplaced` unplaced costs less. With twins, friends, balance or minimum sizes, none may reach it. */
  readonly bound: number;
  /** `cost` minus `bound`. Null if `unplacedGap` is not 0, since the costs then do not compare. */
  readonly gap: number | null;
  /** No allocation leaves fewer students unplaced. With `protect`, this counts complete lists only. Like the cost, it is from before `placeRest`. */
  readonly boundUnplaced: number;
  /** How many more than that are unplaced. */
  readonly unplacedGap: number;
  /** Whether it meets the bound, and splits no twins. */
  readonly provenOptimal: boolean;
  /** What the bound keeps to, beside lists, capacities and admission rules. Two bounds compare only if this is the same. */
  readonly boundKeeps?: readonly BoundRule[];
}

export interface CostMeasures {
  readonly terms: {
    readonly ranks: number;
    /** Under `top:K` and `worst`: a power of ten for each student beyond that rank. */
    readonly beyondTop: number;
    readonly friends: number;
    readonly balance: number;
  };
  readonly friendSets: number;
  /** The sets of friends that are all at one school. */
  readonly friendsTogether: number;
  /** Where there are any: the other sets, by label, with the ids of their students. */
  readonly splitFriends?: readonly {
    readonly label: string;
    readonly students: readonly string[];
  }[];
  /** The students by which the schools' mixes are beyond the tolerance. */
  readonly imbalance: number;
  /** The labels of the twins who are not at one school. */
  readonly splitTwins: readonly string[];
}

/** What makes one student's cost depend on where others are. */
export type Wish = "twins" | "friends" | "balance";

/** How many of some wanted moves would split twins, or raise the cost through friends or balance. */
export interface Blocked {
  readonly blocked: number;
  readonly blockedBy: readonly Wish[];
}

/** Counts of students with a reason to complain. */
export interface Complaints {
  /** Would rather be at a school that has a free seat. */
  readonly belowFreeSeat: number;
  /** Could swap with another student so that both gain. */
  readonly inSwaps: number;
  /** Could gain only in a cycle of three or more students who all gain. */
  readonly inLongerCycles: number;
  /** Would rather be at a school that admitted someone of a weaker priority class. */
  readonly justifiedEnvy: number;
}

export interface Measures extends RankMeasures, Complaints {
  /** Free seats that some student would rather have. */
  readonly wastedSeats: number;
  /** Pairs of students who would both gain by swapping. One student can be in many. */
  readonly swapPairs: number;
}

export interface LevelMeasures extends RankMeasures, Complaints {
  /** Null for the students without a level. */
  readonly level: string | null;
}

/** Ranks and complaints are those of the students placed at this school. */
export interface SchoolMeasures extends RankMeasures, Complaints {
  readonly school: string;
  readonly capacity: number;
  readonly firstChoices: number;
  readonly wastedSeats: number;
}

/** A reason why an allocation is impossible. */
export interface Violation {
  readonly kind: keyof typeof VIOLATIONS;
  readonly student?: string;
  readonly school?: string;
  /** In English. */
  readonly message: string;
  /** The same as data. Its code is the `kind`. */
  readonly messageCode?: Message;
}

export interface Offenders {
  /** Each school with free seats, and the students who would rather be there. */
  readonly wastedSeats: readonly (Blocked & {
    readonly school: string;
    readonly freeSeats: number;
    readonly students: readonly string[];
  })[];
  /** Any student of `students[0]`, at `schools[0]`, could swap with any of `students[1]`. */
  readonly swaps: readonly (Blocked & {
    readonly schools: readonly [string, string];
    readonly students: readonly [readonly string[], readonly string[]];
  })[];
  readonly inLongerCycles: readonly string[];
  /** Examples of those cycles, with no student in two. */
  readonly cycles: readonly {
    readonly moves: readonly Move[];
    readonly blockedBy: readonly Wish[];
  }[];
  /** `admitted` is the student of the weakest class at `school`. */
  readonly justifiedEnvy: readonly {
    readonly student: string;
    readonly school: string;
    readonly admitted: string;
  }[];
}

export interface PossibleAudit extends Measures, Proof, CostMeasures, Warned {
  readonly possible: true;
  /** Where there are minimum sizes: the schools with one that have no students. */
  readonly closedSchools?: readonly string[];
  /** Of `swapPairs`, those that are blocked on purpose. */
  readonly blockedSwapPairs: number;
  readonly violations: readonly Violation[];
  readonly byLevel: readonly LevelMeasures[];
  readonly bySchool: readonly SchoolMeasures[];
  readonly offenders: Offenders;
}

/** An impossible allocation has no measures, since they would not be comparable. */
export interface ImpossibleAudit extends Warned {
  readonly possible: false;
  readonly violations: readonly Violation[];
}

export type Audit = PossibleAudit | ImpossibleAudit;
