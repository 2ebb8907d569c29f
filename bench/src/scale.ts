import { join } from "node:path";
import { pathToFileURL } from "node:url";
import { generate, type Input } from "@schoolmatch/engine";
import { formatTime } from "@schoolmatch/engine/private/bench";
import { formatCount } from "@schoolmatch/engine/private/words";
import { city, ROOT } from "./cities.js";
import {
  COMMAND,
  FILES,
  inFolder,
  type Measured,
  measureProcess,
  median,
  overSeeds,
  PEAK_KB,
  table,
  verdict,
} from "./measure.js";

const METHODS = ["genetic", "optimal", "da-stb"] as const;

/** The Amsterdam preset, priorities included, with students and seats multiplied. */
function scaled(factor: number): Input {
  return generate({ seed: 1, scale: factor });
}

function allocateIn(folder: string, method: string, rounds: number): Measured {
  return measureProcess(
    folder,
    [
      COMMAND,
      "allocate",
      ...FILES,
      "--method",
      method,
      "--seed",
      "1",
      "--out",
      "out.csv",
      "--json",
    ],
    rounds,
  );
}

function megabytes(value: number): string {
  return `${formatCount(Math.round(value))} MB`;
}

export async function scale(): Promise<string> {
  const inputs = [scaled(1), scaled(10)];
  const rows: string[][] = [];
  for (const method of METHODS) {
    const solves: number[] = [];
    for (const input of inputs)
      solves.push(median((await overSeeds(input, { method }, 9)).map(({ solveMs }) => solveMs)));
    const [small, large] = inputs.map((input) =>
      inFolder(input, (folder) => allocateIn(folder, method, 3)),
    );
    const ratios = [solves[1] / solves[0], large.ms / small.ms, large.megabytes / small.megabytes];
    rows.push([
      method,
      `${formatTime(solves[1])} (${ratios[0].toFixed(1)}×)`,
      `${formatTime(large.ms)} (${ratios[1].toFixed(1)}×)`,
      `${megabytes(large.megabytes)} (${ratios[2].toFixed(1)}×)`,
      verdict(Math.max(ratios[0], ratios[1]) <= 15 && ratios[2] <= 10),
    ]);
  }
  return table(
    ["76,500 students", "Method alone", "Whole command", "Peak memory", "Within 15× and 10×"],
    rows,
  );
}

export async function million(): Promise<string> {
  const input = scaled(130.7189);
  const rows = inFolder(input, (folder) =>
    METHODS.map((method) => {
      const run = allocateIn(folder, method, 1);
      const { solveMs, provenOptimal } = JSON.parse(run.stdout);
      return [
        method,
        formatTime(solveMs),
        formatTime(run.ms),
        megabytes(run.megabytes),
        provenOptimal ? "yes" : "no",
      ];
    }),
  );
  return table(
    [
      `${formatCount(input.students.length)} students`,
      "Method alone",
      "Whole command",
      "Peak memory",
      "Proven optimal",
    ],
    rows,
  );
}

const READ = `
import { readFileSync } from "node:fs";
import { readInput } from "${pathToFileURL(join(ROOT, "packages/engine/dist/formats.js"))}";
const [schools, students] = ["schools.csv", "students.csv"].map((name) => ({ name, bytes: readFileSync(name) }));
const [start, memory] = [performance.now(), ${PEAK_KB}];
await readInput({ schools, students });
console.log(JSON.stringify([performance.now() - start, (${PEAK_KB} - memory) / 1024]));`;

export async function reading(): Promise<string> {
  const rows = [1, 10].map((factor) =>
    inFolder(scaled(factor), (folder) => {
      const runs: number[][] = Array.from({ length: 5 }, () =>
        JSON.parse(measureProcess(folder, ["--input-type=module", "--eval", READ]).stdout),
      );
      return [
        formatCount(7650 * factor),
        formatTime(median(runs.map(([ms]) => ms))),
        megabytes(median(runs.map(([, memory]) => memory))),
      ];
    }),
  );
  return table(["Students", "Reading and checking", "Memory added"], rows);
}

export async function simulation(): Promise<string> {
  const runs = 100_000;
  const rows = inFolder(await city(), (folder) =>
    ["rsd", "amsterdam"].map((method) => {
      const run = (threads: number): Measured =>
        measureProcess(folder, [
          COMMAND,
          "simulate",
          ...FILES,
          "--methods",
          method,
          "--runs",
          String(runs),
          "--threads",
          String(threads),
          "--json",
        ]);
      const rounds = [1, 2, 3].map(() => [run(1), run(2)]);
      const [one, two] = [0, 1].map(
        (index) => (1000 * runs) / median(rounds.map((round) => round[index].ms)),
      );
      return [
        method,
        formatCount(Math.round(one)),
        `${formatCount(Math.round(two))} (${(two / one).toFixed(2)}×)`,
        verdict(one >= 5000 && two >= 1.7 * one),
      ];
    }),
  );
  return table(["Lotteries a second", "One thread", "Two threads", "5,000, and 1.7×"], rows);
}
