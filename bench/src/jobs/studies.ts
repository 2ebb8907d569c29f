import { methods } from "@schoolmatch/engine";
import { formatTime } from "@schoolmatch/engine/private/bench";
import { formatCount } from "@schoolmatch/engine/private/words";
import { median } from "../measure.js";
import { type Bench, type BySide, inTurn, type Measured, type Side } from "./bench.js";
import { type Agreement, type Jobs, type Row, speedUp, times } from "./row.js";

const CHILD: readonly string[] = ["--level", "vwo", "--list", "Fuut Lyceum vwo,Stern Lyceum vwo"];
const ONE_THREAD: readonly string[] = ["--threads", "1"];
const SEEDED_JSON: readonly string[] = ["--seed", "1", "--json"];
const TACTICS_OF_RELEASE: string = "shorten,pad,skip";
const ROUNDS: number = 3;

/** Their newer version gives other results than the release's on this city. */
const CHANGED_METHODS: readonly unknown[] = ["genetic"];

/** How long a command on one thread should take for the comparison with two, in which start-up counts too. */
const THREADS_MS: number = Number(process.env.BENCH_THREADS_SECONDS ?? 4) * 1000;

export const STUDIES: Jobs = {
  "simulate-fresh": (bench) => [simulate(bench, "amsterdam", "fresh cohorts", [], 200, 6)],
  ...Object.fromEntries(
    ["da-stb", "da-mtb", "boston", "ttc"].map((method) => [
      `simulate-${method}`,
      (bench: Bench): Row[] => [
        simulate(bench, method, "a fixed city with priorities", bench.city(1), 2000, 4),
      ],
    ]),
  ),
  strategy: (bench) => {
    const usual = study(bench, ["strategy"], ROUNDS);
    const today = usual.today.map(() =>
      bench.run("today", ["strategy", "--tactics", TACTICS_OF_RELEASE, ...SEEDED_JSON]),
    );
    return [
      {
        job: "`strategy` with the release's three tactics, on all cores",
        runs: { ...usual, today },
      },
      { job: "`strategy` without flags, which today tries a fourth", runs: usual },
    ].map(({ job, runs }) => ({
      job,
      ...speedUp(runs, 4, formatTime),
      results: sameFigures(runs),
    }));
  },
  chances: (bench) => {
    const runs = study(bench, ["chances", ...CHILD, ...ONE_THREAD], 7);
    const job = "`chances`, one thread";
    return [{ job, ...speedUp(runs, 4, formatTime), results: sameFigures(runs) }];
  },
};

export const THREADS: Jobs = Object.fromEntries(
  methods.map(({ name }) => [
    `threads-${name}`,
    (bench: Bench): Row[] => [twoThreads(bench, name)],
  ]),
);

function study(bench: Bench, args: readonly string[], rounds: number): BySide<Measured[]> {
  return inTurn(rounds, (side) => bench.run(side, [...args, ...SEEDED_JSON]));
}

function simulate(
  bench: Bench,
  method: string,
  cohort: string,
  files: readonly string[],
  count: number,
  goal: number,
): Row {
  const args = ["simulate", ...files, "--methods", method, "--runs", String(count), ...ONE_THREAD];
  const runs = study(bench, args, ROUNDS);
  return {
    job: `\`simulate --methods ${method}\`, ${cohort}, ${formatCount(count)} runs, one thread`,
    ...speedUp(runs, goal, (ms) => `${formatTime(ms / count)} a run`),
    results: sameFigures(runs),
  };
}

/** Whether today's JSON has every value of the release's. It may have more. */
function sameFigures({ release, today }: BySide<Measured[]>): Agreement {
  const leftOut = new Set<unknown>();
  const keeps = (before: unknown, after: unknown): boolean => {
    if (typeof before !== "object" || before === null) return before === after;
    if (typeof after !== "object" || after === null) return false;
    if ("method" in before && CHANGED_METHODS.includes(before.method)) {
      leftOut.add(before.method);
      return true;
    }
    return Object.entries(before).every(([key, value]) => keeps(value, Reflect.get(after, key)));
  };
  const holds = keeps(JSON.parse(release[0].stdout), JSON.parse(today[0].stdout));
  const but = [...leftOut].map((method) => `; \`${method}\` has a new version and is not compared`);
  return { holds, text: `same figures${but.join("")}` };
}

function twoThreads(bench: Bench, method: string): Row {
  const run = (side: Side, count: number, threads: number): Measured =>
    bench.run(side, [
      ...["simulate", ...bench.city(1), "--methods", method, ...SEEDED_JSON],
      ...["--runs", String(count), "--threads", String(threads)],
    ]);
  const counts: BySide<number> = {
    release: runsThatFill((count) => run("release", count, 1).ms),
    today: runsThatFill((count) => run("today", count, 1).ms),
  };
  const runs = inTurn(ROUNDS, (side) => [1, 2].map((threads) => run(side, counts[side], threads)));
  const ratio = (side: Side): number => median(runs[side].map(([one, two]) => one.ms / two.ms));
  const show = (side: Side): string => {
    const perSecond = (1000 * counts[side]) / median(runs[side].map(([one]) => one.ms));
    return `${times(ratio(side))}, from ${formatCount(Number(perSecond.toPrecision(3)))} runs a second`;
  };
  return {
    job: `Two threads against one, \`${method}\`, a fixed city with priorities`,
    release: show("release"),
    today: show("today"),
    ratio: times(ratio("today")),
    goal: "1.8×",
    met: ratio("today") >= 1.8,
    results: {
      holds: runs.today.every(([one, two]) => one.stdout === two.stdout),
      text: "same on one and two",
    },
  };
}

/** About as many runs as take `THREADS_MS`, from short trials. */
function runsThatFill(time: (count: number) => number): number {
  const startUp = time(2);
  for (let count = 10; ; count *= 10) {
    const ms = time(count) - startUp;
    if (ms > startUp / 2) return Math.ceil((count * THREADS_MS) / ms);
  }
}
