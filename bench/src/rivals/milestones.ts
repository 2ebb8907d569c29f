// The qualities at which both sides of the race with friends are timed.
import { formatTime } from "@schoolmatch/engine/private/bench";
import { middle } from "../measure.js";
import { timeToReach } from "../wall-clock.js";
import type { Search } from "./highs.js";

export const MILESTONES = [
  "Within 1%",
  "Within 0.3%",
  "Where genetic stops",
  "The optimum",
  "Its proof",
] as const;

export type Milestone = (typeof MILESTONES)[number];
/** Infinity for a milestone that a run did not reach. */
export type Times = Readonly<Record<Milestone, number>>;

export interface Costs {
  readonly optimum: number;
  /** The median cost at which `genetic` stops. */
  readonly ours: number;
}

export function timesOf({ points, ms, finished }: Search, { optimum, ours }: Costs): Times {
  return {
    "Within 1%": timeToReach(points, 1.01 * optimum),
    "Within 0.3%": timeToReach(points, 1.003 * optimum),
    "Where genetic stops": timeToReach(points, ours),
    "The optimum": timeToReach(points, optimum),
    "Its proof": finished ? ms : Infinity,
  };
}

export function medianTime(runs: readonly Times[], milestone: Milestone): number {
  return middle(runs.map((times) => times[milestone]));
}

/** For each milestone the median, and the range if there are several runs. */
export function describeTimes(runs: readonly Times[]): string[] {
  const format = (ms: number): string => (ms === Infinity ? "–" : formatTime(ms));
  return MILESTONES.map((milestone) => {
    const all = runs.map((times) => times[milestone]);
    const [least, most] = [Math.min(...all), Math.max(...all)];
    return format(middle(all)) + (least < most ? ` (${format(least)} to ${format(most)})` : "");
  });
}
