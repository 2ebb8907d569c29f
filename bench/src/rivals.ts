import { writeFileSync } from "node:fs";
import { join } from "node:path";
import { type AllocateOptions, allocate, type Input } from "@schoolmatch/engine";
import { formatTime } from "@schoolmatch/engine/private/bench";
import { formatCount } from "@schoolmatch/engine/private/words";
import { city, cityWithFriends, ROOT } from "./cities.js";
import { evolveWithLibrary } from "./general-library.js";
import { solveWithHighs } from "./highs.js";
import { solveWithLemon } from "./lemon.js";
import { median, overSeeds, table, verdict } from "./measure.js";
import { type Point, plotQuality } from "./plot.js";

const UNPLACED_WEIGHT = 100;
const LONG_RUN_MS = 5000;
const PLOT = "bench/dist/quality-against-time.svg";

export function weigh(cost: number, unplaced: number): number {
  return cost + UNPLACED_WEIGHT * unplaced;
}

export async function rivals(): Promise<string> {
  const input = await city();
  const highsRuns = [
    await solveWithHighs(input, 0),
    await solveWithHighs(input, 0),
    await solveWithHighs(input, 0),
  ];
  const highs = { cost: highsRuns[0].cost, ms: median(highsRuns.map(({ ms }) => ms)) };
  const evolved = await overSeeds(input, { polish: false }, 30);
  const geneticMs = median(evolved.map(({ solveMs }) => solveMs));
  const reached = evolved.filter(
    ({ evolution }) => evolution?.unplaced === 0 && evolution.cost === highs.cost,
  ).length;
  const lemon = solveWithLemon(input, 31);
  const flows = await overSeeds(input, { method: "optimal" }, 31);
  const flow = { cost: flows[0].cost, ms: median(flows.map(({ solveMs }) => solveMs)) };
  const library = evolveWithLibrary(input, LONG_RUN_MS, weigh);
  const libraryAt = (ms: number): string => {
    const { weight } = library.findLast((point) => point.ms <= ms) ?? library[0];
    return `${((100 * (weight - highs.cost)) / highs.cost).toFixed(0)}% above, an unplaced student counted as ${UNPLACED_WEIGHT}`;
  };

  const exact = (name: string, { ms, cost }: { ms: number; cost: number }) => ({
    name,
    colour: "#333",
    points: [{ ms, weight: cost }],
  });
  const series = [
    { name: "genetic, WASM", colour: "#1862a8", points: await trace(input, { polish: false }) },
    {
      name: "genetic, TypeScript",
      colour: "#4a94d0",
      points: await trace(input, { polish: false, backend: "ts" }),
    },
    {
      name: "genetic-2016",
      colour: "#6b7684",
      points: await trace(input, {
        method: "genetic-2016",
        generations: 1e9,
        timeLimit: LONG_RUN_MS / 1000,
      }),
    },
    { name: "geneticalgorithm", colour: "#b85f00", points: library },
    exact("optimal", flow),
    exact("HiGHS", highs),
    ...(lemon ? [exact("LEMON", lemon)] : []),
  ];
  writeFileSync(join(ROOT, PLOT), plotQuality(series, highs.cost, UNPLACED_WEIGHT));

  const rows = [
    ["optimal", formatTime(flow.ms), formatCount(flow.cost)],
    [
      "LEMON's network simplex",
      lemon ? formatTime(lemon.ms) : "not installed",
      lemon ? formatCount(lemon.cost) : "",
    ],
    [
      "genetic --no-polish",
      formatTime(geneticMs),
      `the optimum in ${reached} of ${evolved.length} seeds`,
    ],
    ["HiGHS", formatTime(highs.ms), formatCount(highs.cost)],
    ["geneticalgorithm", formatTime(geneticMs), libraryAt(geneticMs)],
    ["geneticalgorithm", formatTime(LONG_RUN_MS), libraryAt(LONG_RUN_MS)],
  ];
  return [
    table(["Solver", "Time", "Result"], rows),
    against("genetic against HiGHS", highs.ms / geneticMs, 10, reached >= 0.9 * evolved.length),
    ...(lemon
      ? [against("optimal against LEMON", lemon.ms / flow.ms, 2, lemon.cost === flow.cost)]
      : []),
    `The plot is ${PLOT}.`,
  ].join("\n\n");
}

export async function friendsRivals(): Promise<string> {
  const input = await cityWithFriends();
  const highs = await solveWithHighs(input, 2);
  const runs = await overSeeds(input, {}, 10);
  const times: number[] = [];
  for (const { seed } of runs)
    times.push(
      (await trace(input, { seed })).find(({ weight }) => weight <= 1.003 * highs.cost)?.ms ??
        Infinity,
    );
  const costs = runs.map(({ cost, unplaced }) => weigh(cost, unplaced));
  const wholeMs = median(runs.map(({ solveMs }) => solveMs));
  const rows = [
    ["HiGHS, to the optimum", formatTime(highs.ms), formatCount(highs.cost)],
    ["genetic, to within 0.3%", formatTime(median(times)), ""],
    [
      "genetic, until it stops",
      formatTime(wholeMs),
      `${formatCount(Math.min(...costs))} to ${formatCount(Math.max(...costs))}; bound ${formatCount(runs[0].bound)}`,
    ],
  ];
  return [
    table(["Solver", "Time", "Cost"], rows),
    against("To within 0.3%", highs.ms / median(times), 30, true),
    against("The whole run", highs.ms / wholeMs, 10, Math.max(...costs) <= 1.003 * highs.cost),
  ].join("\n\n");
}

/** The best of each generation. Time counts as `solveMs` does: without checking the input or the bound. */
async function trace(input: Input, options: AllocateOptions): Promise<Point[]> {
  const points: Point[] = [];
  const onProgress: AllocateOptions["onProgress"] = ({ cost, unplaced }) =>
    points.push({ ms: performance.now(), weight: weigh(cost, unplaced) });
  await allocate(input, { seed: 1, ...options, generations: 20, timeLimit: undefined });
  const { summary } = await allocate(input, { seed: 1, ...options, polish: false, onProgress });
  // What a run does after its last generation thus counts at the start, which errs against us.
  const start = points[points.length - 1].ms - summary.solveMs;
  return points.map(({ ms, weight }) => ({ ms: ms - start, weight }));
}

function against(name: string, ratio: number, target: number, right: boolean): string {
  return `${name}: ${ratio.toFixed(1)}× faster. Target ${target}×: ${verdict(right && ratio >= target)}.`;
}
