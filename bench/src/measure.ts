import { spawnSync } from "node:child_process";
import { mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { type AllocateOptions, allocate, type Input, type Summary } from "@schoolmatch/engine";
import { schoolsCsv, studentsCsv } from "@schoolmatch/engine/formats";
import { summariseTimes } from "@schoolmatch/engine/private/bench";
import { ROOT } from "./cities.js";

export const COMMAND: string = join(ROOT, "packages/cli/dist/schoolmatch.js");
export const FILES = ["--schools", "schools.csv", "--students", "students.csv"];

/** An expression for a process's peak memory in kB. On Linux, `maxRSS` would count the parent's too. */
export const PEAK_KB = `(process.platform === "linux" ? Number(/VmHWM:\\s*(\\d+)/.exec(process.getBuiltinModule("fs").readFileSync("/proc/self/status", "utf8"))[1]) : process.resourceUsage().maxRSS)`;
const REPORT_MEMORY = `data:text/javascript,${encodeURIComponent(`process.on("exit", () => console.error(${PEAK_KB}))`)}`;

export function median(values: readonly number[]): number {
  return summariseTimes(values).median;
}

export function mean(values: readonly number[]): number {
  return values.reduce((sum, value) => sum + value, 0) / values.length;
}

export function verdict(met: boolean): string {
  return met ? "met" : "MISSED";
}

/** The median of an odd number of values, which may be infinite. */
export function middle(values: readonly number[]): number {
  return values.toSorted((first, second) => first - second)[Math.floor(values.length / 2)];
}

/** States a ratio of two times from this run, and holds it against its target. */
export function against(name: string, ratio: number, target: number, right: boolean): string {
  return `${name}: ${ratio.toFixed(2)}× as fast. Target ${target}×: ${verdict(right && ratio >= target)}.`;
}

export function table(
  header: readonly string[],
  rows: readonly (readonly (string | number)[])[],
): string {
  return [header, header.map(() => "---"), ...rows]
    .map((cells) => `| ${cells.join(" | ")} |`)
    .join("\n");
}

/** Seeds 1 to `count`, after one run to warm up. */
export async function overSeeds(
  input: Input,
  options: AllocateOptions,
  count: number,
): Promise<Summary[]> {
  const summaries: Summary[] = [];
  for (let seed = 0; seed <= count; seed++)
    summaries.push((await allocate(input, { ...options, seed })).summary);
  return summaries.slice(1);
}

/** Runs work in a fresh folder that holds an input's files. */
export function inFolder<Value>(input: Input | undefined, work: (folder: string) => Value): Value {
  const folder = mkdtempSync(join(tmpdir(), "schoolmatch-"));
  try {
    if (input) {
      writeFileSync(join(folder, "schools.csv"), schoolsCsv(input));
      writeFileSync(join(folder, "students.csv"), studentsCsv(input));
    }
    return work(folder);
  } finally {
    rmSync(folder, { recursive: true, force: true });
  }
}

export interface Measured {
  readonly ms: number;
  readonly megabytes: number;
  readonly stdout: string;
}

/** Wall time and peak memory of a Node process of its own: the medians, if it runs several times. */
export function measureProcess(
  folder: string,
  args: readonly string[],
  rounds: number = 1,
): Measured {
  const runs = Array.from({ length: rounds }, () => {
    const start = performance.now();
    const { status, stdout, stderr } = spawnSync(
      process.execPath,
      ["--import", REPORT_MEMORY, ...args],
      { cwd: folder, encoding: "utf8" },
    );
    if (status !== 0) throw new Error(`${args.join(" ")} failed: ${stderr}`);
    return {
      ms: performance.now() - start,
      megabytes: Number(stderr.trim().split("\n").at(-1)) / 1024,
      stdout,
    };
  });
  return {
    ms: median(runs.map(({ ms }) => ms)),
    megabytes: median(runs.map(({ megabytes }) => megabytes)),
    stdout: runs[0].stdout,
  };
}
