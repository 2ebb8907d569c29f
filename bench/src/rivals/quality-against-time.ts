// The solvers that improve step by step, and the plot of them beside the exact ones.
import { writeFileSync } from "node:fs";
import { join } from "node:path";
import type { AllocateOptions, Input } from "@schoolmatch/engine";
import { formatTime } from "@schoolmatch/engine/private/bench";
import { ROOT } from "../cities.js";
import { middle } from "../measure.js";
import { type Point, timeAllocate, timeOverSeeds, UNPLACED_WEIGHT } from "../wall-clock.js";
import { evolveWithLibrary } from "./general-library.js";
import { plotQuality, type Series } from "./plot.js";

const PLOT: string = "bench/dist/quality-against-time.svg";
const LONG_RUN_MS: number = 5000;
const WARM_UP_MS: number = 500;
const LIBRARY_RUNS: number = 3;
const SEEDS: number = 11;

/** Writes the plot, and says how far the general library gets in `geneticMs` and in a long run. */
export async function qualityAgainstTime(
  input: Input,
  optimum: number,
  geneticMs: number,
  exactTimes: readonly [name: string, ms: number][],
): Promise<string> {
  evolveWithLibrary(input, WARM_UP_MS);
  const libraryRuns = Array.from({ length: LIBRARY_RUNS }, () =>
    evolveWithLibrary(input, LONG_RUN_MS),
  );
  const series: Series[] = [
    {
      name: "genetic, WASM",
      colour: "#1862a8",
      points: await typicalRun(input, { backend: "wasm" }),
    },
    {
      name: "genetic, TypeScript",
      colour: "#4a94d0",
      points: await typicalRun(input, { backend: "ts" }),
    },
    { name: "genetic-2016", colour: "#6b7684", points: await longPaperRun(input) },
    {
      name: "geneticalgorithm",
      colour: "#b85f00",
      points: medianBy(libraryRuns, (points) => weightAt(points, LONG_RUN_MS)),
    },
    ...exactTimes.map(([name, ms]) => ({
      name,
      colour: "#333",
      points: [{ ms, weight: optimum }],
    })),
  ];
  writeFileSync(join(ROOT, PLOT), plotQuality(series, optimum));

  const libraryAfter = (ms: number): string => {
    const weight = middle(libraryRuns.map((points) => weightAt(points, ms)));
    const percent = ((100 * (weight - optimum)) / optimum).toFixed(1);
    return `after ${formatTime(ms)}, ${weight === Infinity ? "no allocation" : `${percent}% above the optimum`}`;
  };
  return `geneticalgorithm, with an unplaced student counted as ${UNPLACED_WEIGHT}: ${libraryAfter(geneticMs)}; ${libraryAfter(LONG_RUN_MS)}.\n\nThe plot is ${PLOT}.`;
}

/** The run of median length. Its last point is the end of the call, as in the table. */
async function typicalRun(input: Input, options: AllocateOptions): Promise<Point[]> {
  const runs = await timeOverSeeds(input, { ...options, polish: false }, SEEDS);
  const { points, ms } = medianBy(runs, (run) => run.ms);
  return [...points, { ms, weight: weightAt(points, ms) }];
}

async function longPaperRun(input: Input): Promise<readonly Point[]> {
  const options = { method: "genetic-2016", seed: 1, generations: 1e9 } as const;
  await timeAllocate(input, { ...options, timeLimit: WARM_UP_MS / 1000 });
  return (await timeAllocate(input, { ...options, timeLimit: LONG_RUN_MS / 1000 })).points;
}

function weightAt(points: readonly Point[], ms: number): number {
  return points.findLast((point) => point.ms <= ms)?.weight ?? Infinity;
}

function medianBy<Run>(runs: readonly Run[], measure: (run: Run) => number): Run {
  const values = runs.map(measure);
  return runs[values.indexOf(middle(values))];
}
