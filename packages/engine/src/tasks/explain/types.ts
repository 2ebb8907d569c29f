import type { Message } from "../../base/message.js";
import type { Reason } from "../../locales/en/messages/reasons.js";
import type { Warned } from "../../locales/warnings.js";
import type { Move, Placement } from "../../model/input.js";
import type { Seats } from "../../model/placements.js";
import type { Problem } from "../../model/problem.js";
import type { EnvyOptions } from "../../solve/audit/envy.js";
import type { Standings } from "../../solve/contract/lottery.js";
import type { MethodName } from "../../solve/contract/names.js";
import type { Goal } from "../../solve/exact/goal.js";

/** Moves by others that would free a seat, or as many as the student needs with their twins. */
export interface Chain {
  readonly moves: readonly Move[];
  /** What the moves add to the cost of the ranks of those who stay placed. */
  readonly costToOthers: number;
  /** Whether a move leaves someone without any seat. */
  readonly unseats: boolean;
  /** What the moves, with the student's own, add for friends and balance. */
  readonly friendsCost: number;
  readonly balanceCost: number;
  /** Whether it is proven that no way to free the seat costs less. */
  readonly cheapest?: boolean;
}

/** Why a student did not get one school. */
export interface Refusal {
  readonly school: string;
  readonly rank: number;
  /** In plain English. It names no other student. */
  readonly reason: string;
  /** The same as data, one for each part of the reason. */
  readonly reasonCodes?: readonly Message[];
  /** For lottery methods. */
  readonly standings?: Standings;
  /** For optimising methods, and for an allocation that was given. */
  readonly chain?: Chain;
}

export interface Explanation extends Placement, Warned {
  /** Absent where the allocation was given. */
  readonly method?: MethodName;
  readonly seed?: string;
  /** Where a rule gave the student this school: which, in plain English and as data. */
  readonly reason?: string;
  readonly reasonCodes?: readonly Message[];
  /** One for each school above the one obtained, first choice first. */
  readonly refusals: readonly Refusal[];
}

/** What an explanation knows of how an allocation came about. */
export interface Setting extends Seats {
  readonly problem: Problem;
  readonly goal: Goal;
  readonly options: EnvyOptions & { readonly waivePriorities?: boolean };
  /** What chose this allocation: the goal's `cost`, a user's own `fitness`, or something `unknown`. */
  readonly chosenBy: "cost" | "fitness" | "unknown";
}

/** A refusal before it is put into words. */
export interface Grounds extends Pick<Refusal, "standings" | "chain"> {
  readonly reasons: readonly Reason[];
}
