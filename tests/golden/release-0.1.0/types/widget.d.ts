import type { Chances, Demand, Input, Placement, Progress, Summary } from "./library.js";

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
  readonly summary: Ranks & Pick<Summary, "seed" | "provenOptimal">;
  readonly ignoredWishes: boolean;
}

export type ListChances = Pick<Chances, "schools" | "none">;

export interface AllocatorElement extends HTMLElement {
  problem?: Input;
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
  stop(): void;
}

export interface ChancesElement extends HTMLElement {
  demand?: Demand;
  src?: string;
  levelsSrc?: string;
  level?: string;
  list: readonly string[];
  extraSeats?: number;
  runs: number;
  seed: string;
}

export declare namespace Globals {
  interface HTMLElementTagNameMap {
    "schoolmatch-allocator": AllocatorElement;
    "schoolmatch-chances": ChancesElement;
  }

  interface GlobalEventHandlersEventMap {
    "schoolmatch-progress": CustomEvent<Progress>;
    "schoolmatch-result": CustomEvent<WidgetResult>;
    "schoolmatch-chances": CustomEvent<ListChances>;
    "schoolmatch-error": CustomEvent<{ readonly message: string }>;
  }
}
