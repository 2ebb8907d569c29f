import { median, verdict } from "../measure.js";
import type { Bench, BySide, Measured } from "./bench.js";

export const HEADER: readonly string[] = [
  "Job",
  "Release",
  "Today",
  "Ratio",
  "Goal",
  "Verdict",
  "Results",
];

export interface Row {
  readonly job: string;
  readonly release: string;
  readonly today: string;
  readonly ratio: string;
  readonly goal: string;
  readonly met: boolean;
  readonly results: Agreement;
}

export interface Agreement {
  readonly holds: boolean;
  readonly text: string;
}

/** By the name that selects them. */
export type Jobs = Readonly<Record<string, (bench: Bench) => Row[]>>;

export function cells({ job, release, today, ratio, goal, met, results }: Row): string[] {
  const agreement = results.holds ? results.text : `DIFFER (${results.text})`;
  return [job, release, today, ratio, goal, verdict(met && results.holds), agreement];
}

export function times(ratio: number): string {
  return `${ratio.toFixed(2)}×`;
}

/** The median of the rounds' ratios. */
export function gain(runs: BySide<Measured[]>, measure: Exclude<keyof Measured, "stdout">): number {
  return median(runs.release.map((run, round) => run[measure] / runs.today[round][measure]));
}

/** The cells for wall time. Processor time is beside it, since a busy machine disturbs that less. */
export function speedUp(
  runs: BySide<Measured[]>,
  goal: number,
  show: (ms: number) => string,
): Omit<Row, "job" | "results"> {
  return {
    release: show(median(runs.release.map(({ ms }) => ms))),
    today: show(median(runs.today.map(({ ms }) => ms))),
    ratio: `${times(gain(runs, "ms"))} (processor ${times(gain(runs, "processorMs"))})`,
    goal: `${goal}×`,
    met: gain(runs, "ms") >= goal,
  };
}
