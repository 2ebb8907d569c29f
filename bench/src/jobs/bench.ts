import { spawnSync } from "node:child_process";
import { existsSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { pathToFileURL } from "node:url";
import { ROOT } from "../cities.js";

export const RELEASE: string = "5fbf632";

export type Side = "release" | "today";
export type BySide<Value> = Readonly<Record<Side, Value>>;

export interface Measured {
  readonly ms: number;
  /** Of all its threads, the garbage collector's and the compiler's too. */
  readonly processorMs: number;
  readonly megabytes: number;
  readonly stdout: string;
}

interface Baseline {
  withBaseline<Value>(
    folderOrRevision: string,
    userFolder: string,
    work: (build: { readonly folder: string }) => Promise<Value>,
  ): Promise<Value>;
}

/** Runs before the command. On Linux, `maxRSS` would count the parent's memory too. */
const METER: string = `
if (require("node:worker_threads").isMainThread) process.on("exit", () => {
  const { userCPUTime, systemCPUTime, maxRSS } = process.resourceUsage();
  const status = process.platform === "linux" && require("node:fs").readFileSync("/proc/self/status", "utf8");
  const peak = status ? Number(/VmHWM:\\s*(\\d+)/.exec(status)[1]) : maxRSS;
  console.error(JSON.stringify({ processorMs: (userCPUTime + systemCPUTime) / 1000, megabytes: peak / 1024 }));
});`;

/** The two builds, and a folder in which they both work. */
export class Bench {
  constructor(
    readonly builds: BySide<string>,
    private readonly folder: string,
  ) {
    writeFileSync(join(folder, "meter.cjs"), METER);
  }

  /** One whole command, in a process of its own. */
  run(side: Side, args: readonly string[]): Measured {
    return this.node([join(this.builds[side], "packages/cli/dist/schoolmatch.js"), ...args]);
  }

  node(args: readonly string[]): Measured {
    const start = performance.now();
    const { status, stdout, stderr } = spawnSync(
      process.execPath,
      ["--require", "./meter.cjs", ...args],
      { cwd: this.folder, encoding: "utf8", maxBuffer: 2 ** 28 },
    );
    const ms = performance.now() - start;
    if (status !== 0) throw new Error(`${args.join(" ")} failed: ${stderr}`);
    return { ms, stdout, ...JSON.parse(stderr.trim().split("\n").at(-1) ?? "") };
  }

  /** The flags for the files of the Amsterdam preset, with its priorities, multiplied by `scale`. */
  city(scale: number): string[] {
    const name = `city-${scale}`;
    if (!existsSync(join(this.folder, name)))
      this.run("release", ["generate", "--seed", "1", "--scale", String(scale), "--out", name]);
    return ["--schools", `${name}/schools.csv`, "--students", `${name}/students.csv`];
  }

  read(name: string): string {
    return readFileSync(join(this.folder, name), "utf8");
  }
}

/** Builds the release, unless `BENCH_RELEASE` names a folder where that is done. */
export async function onBench<Value>(work: (bench: Bench) => Value): Promise<Value> {
  const script = pathToFileURL(join(ROOT, "tests/release/compare/baseline.js"));
  const { withBaseline }: Baseline = await import(/* @vite-ignore */ script.href);
  const { BENCH_RELEASE = RELEASE, INIT_CWD = "." } = process.env;
  return withBaseline(BENCH_RELEASE, INIT_CWD, async (release) => {
    const folder = mkdtempSync(join(tmpdir(), "schoolmatch-"));
    try {
      return work(new Bench({ release: release.folder, today: ROOT }, folder));
    } finally {
      rmSync(folder, { recursive: true, force: true });
    }
  });
}

/** Each side goes first in turn, so that neither always finds the cache warm. `BENCH_ROUNDS` sets other rounds. */
export function inTurn<Value>(rounds: number, work: (side: Side) => Value): BySide<Value[]> {
  const values: BySide<Value[]> = { release: [], today: [] };
  const order: Side[] = ["today", "release"];
  for (let round = 0; round < Number(process.env.BENCH_ROUNDS ?? rounds); round++) {
    for (const side of order.reverse()) values[side].push(work(side));
  }
  return values;
}
