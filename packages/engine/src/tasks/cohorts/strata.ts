import type { Random } from "../../base/random.js";
import type { School } from "../../model/input.js";
import type { ListEnd } from "./lists.js";

/** What cohorts are drawn from. */
export interface City {
  readonly schools: readonly School[];
  readonly strata: readonly Stratum[];
  readonly priorityShare: number;
  /** For everyone or by level. */
  readonly listLengths: number | Readonly<Record<string, number>>;
}

/** Students of one kind, and how to draw a list for one of them. */
export interface Stratum {
  readonly level?: string;
  readonly size: number;
  /** The departments of one school count once. */
  readonly listLength: number;
  /** Adds schools by their place in the city. Unless `first` is `NONE`, the list starts there. */
  drawList(list: ListEnd, random: Random, first: number): void;
  /** Where it is quicker than `drawList`: the school with which that would start. */
  drawFirst?(random: Random): number;
}

export const PRESETS = ["amsterdam", "paper"] as const;
/** The share of Amsterdam's students with priority at their first choice, in 2025. */
export const PRIORITY_SHARE = 0.027;
export const USUAL_SCALE = 1;

/** A number of students or seats, in a city of that scale. */
export function scaled(count: number, scale: number = USUAL_SCALE): number {
  return Math.round(count * scale);
}
