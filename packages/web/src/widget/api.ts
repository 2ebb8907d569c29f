// The widget's public types. This file ships as its declarations, so it must hold nothing but types.
import type { Chances, Demand, Input, Placement, Progress, Summary } from "schoolmatch";

export type Ranks = Pick<
  Summary,
  | "students"
  | "unplaced"
  | "rankSum"
  | "meanRank"
  | "worstRank"
  | "rankCounts"
  | "top1"
  | "top3"
  | "top5"
>;

export interface WidgetResult {
  readonly allocation: readonly Placement[];
  readonly summary: Ranks & Pick<Summary, "seed" | "provenOptimal" | "boundKeeps">;
  /** The widget leaves out twins and friends, and `genetic-2016` priorities too. */
  readonly ignoredWishes: boolean;
}

/** `schools` has those of the list that admit the level. */
export type ListChances = Pick<Chances, "schools" | "none">;

/** What a parent fills in. */
export interface ChildList {
  readonly level?: string;
  readonly list: readonly string[];
  readonly priorityAt?: string;
}

/** `<schoolmatch-allocator>`: watch the genetic algorithm approach the optimum, beside a lottery. */
export interface AllocatorElement extends HTMLElement {
  /** Goes before `src`, which goes before `preset`. */
  problem?: Input;
  /** The address of a JSON file with `schools` and `students`. */
  src?: string;
  preset: "amsterdam" | "paper";
  method: "genetic" | "genetic-2016";
  seed?: string;
  population?: number;
  generations?: number;
  crossover?: number;
  mutation?: number;
  autostart: boolean;
  start(): void;
  /** Ends the run with its best allocation so far. */
  stop(): void;
}

/** `<schoolmatch-chances>`: build a list, and see the chance of each school. */
export interface ChancesElement extends HTMLElement {
  /** Goes before `src`. Without either, the element shows an invented city. */
  demand?: Demand;
  /** The address of the demand, as JSON, or as CSV together with `levelsSrc`. */
  src?: string;
  levelsSrc?: string;
  level?: string;
  /** School ids, best first. As an attribute it is a JSON array. */
  list: readonly string[];
  /** The id of the school where the child has priority. It counts only at the first choice. */
  priorityAt?: string;
  /**
   * Whether the browser keeps a parent's list. `auto` does, unless the site sets a `list`; with `always` that is only
   * a start. `never` also turns off links.
   */
  keep?: "auto" | "always" | "never";
  /** What the placement guarantee may add, in percent of a school's seats. */
  extraSeats?: number;
  /** How many cohorts and lotteries are drawn. At the default, a list that needs them gets more. */
  runs: number;
  seed: string;
}

declare global {
  interface HTMLElementTagNameMap {
    "schoolmatch-allocator": AllocatorElement;
    "schoolmatch-chances": ChancesElement;
  }

  interface GlobalEventHandlersEventMap {
    "schoolmatch-progress": CustomEvent<Progress>;
    "schoolmatch-result": CustomEvent<WidgetResult>;
    "schoolmatch-chances": CustomEvent<ListChances>;
    "schoolmatch-change": CustomEvent<ChildList>;
    "schoolmatch-error": CustomEvent<{ readonly message: string }>;
  }
}
