// How often `genetic` reaches and proves the optimum of small markets with priority classes.
import { join } from "node:path";
import type { AllocateOptions, Input, Summary } from "@schoolmatch/engine";
import { formatTime } from "@schoolmatch/engine/private/bench";
import { ROOT, readRows } from "../cities.js";
import { median, table, verdict } from "../measure.js";
import { type TimedRun, timeAllocate } from "../wall-clock.js";
import { type PriorityMarket, priorityMarkets } from "./markets.js";
import { type Outcome, Rival, SOONEST_NEAR } from "./rival.js";

const OPTIMA: string = join(ROOT, "bench/src/priority/optima.csv");
const SETS: readonly string[] = ["a", "b"];
const SECONDS_FOR_AN_OPTIMUM: number = 600;
const SEED: number = Number(process.env.BENCH_SEED ?? 11);
const OPTIMAL_TARGET: number = 0.9;
const PROVEN_TARGET: number = 0.95;

interface Known extends Outcome {
  readonly isProven: boolean;
}

interface Tried {
  readonly shape: string;
  readonly alone: TimedRun;
  readonly solved: TimedRun;
  readonly isOptimalAlone: boolean;
}

/** `priority:a` runs one set of markets. */
export async function priority(asked: readonly string[]): Promise<string> {
  const optima = readOptima();
  const results: Tried[] = [];
  for (const market of (asked.length > 0 ? asked : SETS).flatMap(priorityMarkets))
    results.push(await attempt(market, optima.get(market.name)));
  const optimal = (some: readonly Tried[]): number =>
    some.filter(({ isOptimalAlone }) => isOptimalAlone).length;
  const proven = (some: readonly Tried[]): number =>
    some.filter(({ solved }) => solved.summary.provenOptimal).length;
  const rows = [...new Set(results.map(({ shape }) => shape)), "all"].map((name) => {
    const own = results.filter(({ shape }) => name === shape || name === "all");
    const times = own.map(({ solved }) => solved.ms);
    return [
      name,
      own.length,
      optimal(own),
      formatTime(median(own.map(({ alone }) => alone.ms))),
      proven(own),
      formatTime(median(times)),
      formatTime(Math.max(...times)),
    ];
  });
  const hold = (name: string, count: number, share: number): string =>
    `${name} in ${count} of ${results.length}. Target ${100 * share}%: ${verdict(count >= share * results.length)}.`;
  return [
    table(
      [
        "Classes",
        "Markets",
        "Alone: optimal",
        "Median",
        "With solver: proven",
        "Median",
        "Longest",
      ],
      rows,
    ),
    hold("Evolution finds a proven optimum", optimal(results), OPTIMAL_TARGET),
    hold("The solver proves it", proven(results), PROVEN_TARGET),
  ].join("\n\n");
}

/** Where HiGHS alone has proven no optimum, evolution counts as optimal only if our own solver proves one. */
async function attempt({ name, shape, input }: PriorityMarket, known?: Known): Promise<Tried> {
  const alone = await runSoundly(name, input, "never", known);
  const solved = await runSoundly(name, input, "auto", known);
  const optimum = known?.isProven ? known : solved.summary.provenOptimal && solved.summary;
  return { shape, alone, solved, isOptimalAlone: optimum && excess(alone.summary, optimum) === 0 };
}

/** Throws if the result passes someone over, or if it or its bound contradicts what is known. */
async function runSoundly(
  name: string,
  input: Input,
  prove: AllocateOptions["prove"],
  known?: Known,
): Promise<TimedRun> {
  const run = await timeAllocate(input, { seed: SEED, prove });
  const { unplaced, cost, boundUnplaced, bound, justifiedEnvy } = run.summary;
  if (justifiedEnvy !== 0) throw new Error(`${name}: ${justifiedEnvy} students are passed over.`);
  if (known && contradicts(run.summary, known))
    throw new Error(
      `${name}: ${[unplaced, cost]} with bound ${[boundUnplaced, bound]} does not fit ${[known.unplaced, known.cost]}.`,
    );
  return run;
}

function contradicts(summary: Summary, known: Known): boolean {
  return (
    excess({ unplaced: summary.boundUnplaced, cost: summary.bound }, known) > 0 ||
    (known.isProven && excess(summary, known) < 0) ||
    (summary.provenOptimal && excess(summary, known) > 0)
  );
}

function excess(one: Outcome, other: Outcome): number {
  return one.unplaced - other.unplaced || one.cost - other.cost;
}

function readOptima(): Map<string, Known> {
  return new Map(
    readRows(OPTIMA).map(([name, unplaced, cost, proven]) => [
      name,
      { unplaced: Number(unplaced), cost: Number(cost), isProven: proven === "true" },
    ]),
  );
}

/** Gives the text of `optima.csv`. */
export async function priorityOptima(): Promise<string> {
  const rival = await Rival.load();
  const rows = SETS.flatMap(priorityMarkets).flatMap(({ name, input }) => {
    const { best, finished } = rival.run(input, {
      setup: SOONEST_NEAR,
      seconds: SECONDS_FOR_AN_OPTIMUM,
    });
    return best ? [name, best.unplaced, best.cost, finished].join() : [];
  });
  return ["market,unplaced,cost,proven", ...rows].join("\n");
}
