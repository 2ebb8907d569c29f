import { join } from "node:path";
import { pathToFileURL } from "node:url";
import { formatTime } from "@schoolmatch/engine/private/bench";
import { formatCount } from "@schoolmatch/engine/private/words";
import { median } from "../measure.js";
import { type Bench, type BySide, inTurn, type Measured, type Side } from "./bench.js";
import { type Agreement, gain, type Jobs, type Row, speedUp, times } from "./row.js";

/** The preset's 7,650 students become 999,999. */
const MILLION: number = 130.7189;

export const ALLOCATIONS: Jobs = {
  "allocate-city": (bench) => {
    const runs = allocate(bench, 1, [], 15);
    const job = "`allocate`, 7,650 students";
    return [{ job, ...speedUp(runs, 1.7, formatTime), results: sameCost(bench) }];
  },
  "allocate-tenfold": (bench) => {
    const runs = allocate(bench, 10, ["--method", "da-stb"], 11);
    const job = "`allocate --method da-stb`, 76,500 students";
    return [{ job, ...speedUp(runs, 2.5, formatTime), results: sameFile(bench) }];
  },
  "genetic-tenfold": (bench) => [geneticTenfold(bench)],
  "genetic-kernels": (bench) => [geneticKernels(bench)],
};

export const MILLIONS: Jobs = {
  "da-stb": (bench) => {
    const runs = allocate(bench, MILLION, ["--method", "da-stb"], 1);
    const results = sameFile(bench);
    const job = "`allocate --method da-stb`, 999,999 students";
    return [
      { job, ...speedUp(runs, 3, formatTime), results },
      {
        job: "Its peak memory",
        release: peakMemory(runs.release),
        today: peakMemory(runs.today),
        ratio: times(gain(runs, "megabytes")),
        goal: "2×",
        met: gain(runs, "megabytes") >= 2,
        results,
      },
    ];
  },
  optimal: (bench) => [millionOptimised(bench, "optimal")],
  genetic: (bench) => [millionOptimised(bench, "genetic")],
};

function allocate(
  bench: Bench,
  scale: number,
  flags: readonly string[],
  rounds: number,
): BySide<Measured[]> {
  const args = ["allocate", ...bench.city(scale), ...flags, "--seed", "1"];
  return inTurn(rounds, (side) => bench.run(side, [...args, "--out", `${side}.csv`]));
}

function millionOptimised(bench: Bench, method: string): Row {
  const runs = allocate(bench, MILLION, ["--method", method], 1);
  const row = speedUp(runs, 1, formatTime);
  return {
    ...row,
    job: `\`allocate --method ${method}\`, 999,999 students`,
    release: `${row.release}, ${peakMemory(runs.release)}`,
    today: `${row.today}, ${peakMemory(runs.today)}`,
    results: method === "genetic" ? sameCost(bench) : sameFile(bench),
  };
}

function peakMemory(runs: readonly Measured[]): string {
  return `${formatCount(Math.round(median(runs.map(({ megabytes }) => megabytes))))} MB`;
}

function sameFile(bench: Bench): Agreement {
  return { holds: bench.read("release.csv") === bench.read("today.csv"), text: "same file" };
}

/** `genetic` has a newer version, which may reach another allocation. */
function sameCost(bench: Bench): Agreement {
  const [release, today] = ["release.csv", "today.csv"].map((name) => {
    const [header, ...rows] = bench.read(name).trim().split(/\r?\n/);
    const column = header.split(",").indexOf("rank");
    const ranks = rows.map((row) => Number(row.split(",")[column])).filter((rank) => rank > 0);
    const rankSum = ranks.reduce((sum, rank) => sum + rank, 0);
    return `${formatCount(ranks.length)} placed, rank sum ${formatCount(rankSum)}`;
  });
  const holds = release === today;
  return { holds, text: holds ? `both ${today}` : `${release} against ${today}` };
}

/** Prints the method's time and its cost, for the preset and for ten times it, seed by seed after one to warm up. */
function solveBothSizes(build: string): string {
  return `
import { allocate, generate } from "${pathToFileURL(join(build, "packages/engine/dist/index.js"))}";
const inputs = [1, 10].map((scale) => generate({ seed: 1, scale }));
const rounds = [];
for (let seed = 0; seed <= 5; seed++) {
  const summaries = [];
  for (const input of inputs) summaries.push((await allocate(input, { seed })).summary);
  rounds.push({ ms: summaries.map(({ solveMs }) => solveMs), costs: summaries.map(({ cost }) => cost) });
}
console.log(JSON.stringify(rounds.slice(1)));`;
}

function geneticTenfold(bench: Bench): Row {
  const runs = inTurn(3, (side): { ms: number[]; costs: number[] }[] =>
    JSON.parse(
      bench.node(["--input-type=module", "--eval", solveBothSizes(bench.builds[side])]).stdout,
    ),
  );
  const time = (side: Side, size: number): number =>
    median(runs[side].flat().map(({ ms }) => ms[size]));
  const growth = (side: Side): number => time(side, 1) / time(side, 0);
  const show = (side: Side): string =>
    `${times(growth(side))}: ${formatTime(time(side, 0))} to ${formatTime(time(side, 1))}`;
  const costs = (side: Side): string => String(runs[side].flat().map((round) => round.costs));
  return {
    job: "`genetic` alone, ten times the students",
    release: show("release"),
    today: show("today"),
    ratio: times(growth("today")),
    goal: "at most 12×",
    met: growth("today") <= 12,
    results: { holds: costs("release") === costs("today"), text: "same costs" },
  };
}

interface KernelTimes {
  readonly task: string;
  readonly wasm: { readonly median: number };
  readonly ts: { readonly median: number };
  readonly speedup: number;
  readonly identical: boolean;
}

function geneticKernels(bench: Bench): Row {
  const runs = inTurn(3, (side) => {
    const { stdout } = bench.run(side, ["bench", ...bench.city(1), "--rounds", "15", "--json"]);
    const tasks: KernelTimes[] = JSON.parse(stdout).tasks;
    return tasks.filter(({ task }) => task === "A whole genetic run")[0];
  });
  const figure = (side: Side, of: (run: KernelTimes) => number): number =>
    median(runs[side].map(of));
  const ratio = (side: Side): number => figure(side, ({ speedup }) => speedup);
  const show = (side: Side): string =>
    `${times(ratio(side))}: ${formatTime(figure(side, ({ wasm }) => wasm.median))} against ${formatTime(figure(side, ({ ts }) => ts.median))}`;
  return {
    job: "A whole `genetic` run, WASM against TypeScript",
    release: show("release"),
    today: show("today"),
    ratio: times(ratio("today")),
    goal: "3×",
    met: ratio("today") >= 3,
    results: {
      holds: runs.today.every(({ identical }) => identical),
      text: "same on both kernels",
    },
  };
}
