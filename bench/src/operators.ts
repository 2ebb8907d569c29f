// What each operator of `genetic` contributes: the time to a given quality, with one part changed.
import type { AllocateOptions, Input } from "@schoolmatch/engine";
import { formatTime } from "@schoolmatch/engine/private/bench";
import { formatCount } from "@schoolmatch/engine/private/words";
import { city, cityWithFriends } from "./cities.js";
import { middle, table } from "./measure.js";
import { type TimedRun, timeAllocate, timeToReach, weigh } from "./wall-clock.js";

const CITY_SEEDS: number = 15;
const CITY_SECONDS: number = 0.5;
const FRIENDS_SEEDS: number = 7;
const FRIENDS_SECONDS: number = 2;

const OPERATORS: Readonly<Record<string, AllocateOptions>> = {
  "the defaults": {},
  "`--selection roulette`": { selection: "roulette" },
  "`--crossover 0`": { crossover: 0 },
  "`--crossover-operator school-block`": { crossoverOperator: "school-block" },
  "`--mutation 0`": { mutation: 0 },
  "`--mutation-operator swap`": { mutationOperator: "swap" },
  "`--mutation-operator random`": { mutationOperator: "random" },
  "`--population 4`": { population: 4 },
  "`--population 40`": { population: 40 },
  "the paper's three operators": {
    selection: "roulette",
    crossoverOperator: "school-block",
    mutationOperator: "random",
    crossover: 0.8,
    population: 40,
  },
};

export async function operators(): Promise<string> {
  const plain = await runEach(await city(), CITY_SEEDS, CITY_SECONDS);
  const friends = await runEach(await cityWithFriends(), FRIENDS_SEEDS, FRIENDS_SECONDS);
  const rows = Object.keys(OPERATORS).map((name, index) => [
    name,
    timeToWithin(plain[index], 0.01),
    timeToWithin(plain[index], 0),
    timeToWithin(friends[index], 0.003),
    withQuartiles(friends[index].map(finalExcess), formatCount),
  ]);
  const header = [
    "Median (quartiles)",
    "City, to 1%",
    "City, to the optimum",
    "Friends, to 0.3%",
    "Friends, final cost above the bound",
  ];
  return `${table(header, rows)}\n\nA dash: most seeds stalled first, or ran out of time.`;
}

/** The variants take turns within a seed, so that a slow spell of the machine hits them alike. */
async function runEach(input: Input, seeds: number, timeLimit: number): Promise<TimedRun[][]> {
  const variants = Object.values(OPERATORS);
  const runs = variants.map((): TimedRun[] => []);
  for (const options of variants)
    await timeAllocate(input, { ...options, generations: 5, polish: false });
  for (let seed = 1; seed <= seeds; seed++) {
    for (const [index, options] of variants.entries())
      runs[index].push(await timeAllocate(input, { ...options, seed, timeLimit, polish: false }));
  }
  return runs;
}

function boundOf({ summary }: TimedRun): number {
  return weigh(summary.bound, summary.boundUnplaced);
}

function finalExcess(run: TimedRun): number {
  return run.points[run.points.length - 1].weight - boundOf(run);
}

function timeToWithin(runs: readonly TimedRun[], share: number): string {
  return withQuartiles(
    runs.map((run) => timeToReach(run.points, (1 + share) * boundOf(run))),
    formatTime,
  );
}

function withQuartiles(values: readonly number[], format: (value: number) => string): string {
  if (middle(values) === Infinity) return "–";
  const sorted = values.toSorted((first, second) => first - second);
  const quarter = Math.floor(sorted.length / 4);
  const [low, high] = [sorted[quarter], sorted[sorted.length - 1 - quarter]];
  return `${format(middle(values))} (${format(low)} to ${high === Infinity ? "never" : format(high)})`;
}
