// Whole commands on the Amsterdam preset, from the start of Node to the last byte written.
import { generate, methods } from "@schoolmatch/engine";
import { formatTime } from "@schoolmatch/engine/private/bench";
import { formatCount } from "@schoolmatch/engine/private/words";
import { median, overSeeds, table } from "../measure.js";
import { inRounds, Workbench } from "./workbench.js";

/** By the name that selects them. Each gives its figure as text. */
type Jobs = Readonly<Record<string, (bench: Workbench) => string | Promise<string>>>;

/** The preset's 7,650 students become 999,999. */
const MILLION: number = 130.7189;
/** How long a command on one thread should take for the comparison with two, in which start-up counts too. */
const THREADS_MS: number = Number(process.env.BENCH_THREADS_SECONDS ?? 4) * 1000;
const CHILD: readonly string[] = ["--level", "vwo", "--list", "Fuut Lyceum vwo,Stern Lyceum vwo"];

const JOBS: Jobs = {
  "simulate-fresh": (bench) => timePerRun(bench, ["--methods", "amsterdam"], 200),
  ...eachOf(["da-stb", "da-mtb", "boston", "ttc"], "simulate-", (bench, method) =>
    timePerRun(bench, [...bench.city(1), "--methods", method], 2000),
  ),
  chances: (bench) => timeOf(bench, ["chances", ...CHILD, "--threads", "1"], 7),
  "strategy-three-tactics": (bench) =>
    timeOf(bench, ["strategy", "--tactics", "shorten,pad,skip"], 3),
  strategy: (bench) => timeOf(bench, ["strategy"], 3),
  "allocate-city": (bench) => timeOf(bench, allocate(bench, 1, "genetic"), 15),
  "allocate-tenfold": (bench) => timeOf(bench, allocate(bench, 10, "da-stb"), 11),
  "genetic-tenfold": geneticTenfold,
};

export function jobs(asked: readonly string[]): Promise<string> {
  return section(JOBS, asked, "Time and peak memory");
}

export function threads(asked: readonly string[]): Promise<string> {
  const names = methods.map(({ name }) => name);
  return section(eachOf(names, "", twoThreads), asked, "Two threads against one");
}

export function million(asked: readonly string[]): Promise<string> {
  const all = eachOf(["da-stb", "optimal", "genetic"], "", (bench, method) =>
    timeOf(bench, allocate(bench, MILLION, method), 1),
  );
  return section(all, asked, "Time and peak memory");
}

async function section(all: Jobs, asked: readonly string[], figure: string): Promise<string> {
  const names = Object.keys(all);
  if (asked.some((start) => !names.some((name) => name.startsWith(start)))) {
    process.exitCode = 2;
    return `The rows are ${names.join(", ")}.`;
  }
  const bench = new Workbench();
  try {
    const rows: string[][] = [];
    for (const name of names) {
      if (asked.length > 0 && !asked.some((start) => name.startsWith(start))) continue;
      console.error(`Timing ${name}.`);
      rows.push([name, await all[name](bench)]);
    }
    return table(["Job", figure], rows);
  } finally {
    bench.remove();
  }
}

function eachOf(
  names: readonly string[],
  prefix: string,
  job: (bench: Workbench, method: string) => string,
): Jobs {
  return Object.fromEntries(
    names.map((name) => [prefix + name, (bench: Workbench) => job(bench, name)]),
  );
}

function allocate(bench: Workbench, scale: number, method: string): string[] {
  return ["allocate", ...bench.city(scale), "--method", method, "--out", "allocation.csv"];
}

function timeOf(bench: Workbench, args: readonly string[], rounds: number, parts = 1): string {
  const runs = inRounds(rounds, () => bench.run([...args, "--seed", "1"]));
  const memory = formatCount(Math.round(median(runs.map(({ megabytes }) => megabytes))));
  return `${formatTime(median(runs.map(({ ms }) => ms)) / parts)}${parts > 1 ? " a run" : ""}, ${memory} MB`;
}

function timePerRun(bench: Workbench, flags: readonly string[], runs: number): string {
  return timeOf(bench, ["simulate", ...flags, "--runs", `${runs}`, "--threads", "1"], 3, runs);
}

/** The method alone, on the preset and on ten times as many students. */
async function geneticTenfold(): Promise<string> {
  const times: number[] = [];
  for (const scale of [1, 10]) {
    const summaries = await overSeeds(generate({ seed: 1, scale }), {}, 5);
    times.push(median(summaries.map(({ solveMs }) => solveMs)));
  }
  return `${times.map(formatTime).join(" to ")}: ${(times[1] / times[0]).toFixed(1)}×`;
}

function twoThreads(bench: Workbench, method: string): string {
  const run = (runs: number, threads: number): ReturnType<Workbench["run"]> =>
    bench.run([
      ...["simulate", ...bench.city(1), "--methods", method, "--seed", "1", "--json"],
      ...["--runs", `${runs}`, "--threads", `${threads}`],
    ]);
  const runs = runsThatFill((count) => run(count, 1).ms);
  const rounds = inRounds(3, () => [run(runs, 1), run(runs, 2)]);
  if (rounds.some(([one, two]) => one.stdout !== two.stdout))
    throw new Error(`${method} gives other figures on two threads than on one.`);
  return `${median(rounds.map(([one, two]) => one.ms / two.ms)).toFixed(2)}×`;
}

/** About as many runs as take `THREADS_MS`, from short trials. */
function runsThatFill(time: (count: number) => number): number {
  const startUp = time(2);
  for (let count = 10; ; count *= 10) {
    const ms = time(count) - startUp;
    if (ms > startUp / 2) return Math.ceil((count * THREADS_MS) / ms);
  }
}
