import { spawnSync } from "node:child_process";
import { existsSync, mkdirSync, mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import type { Input } from "@schoolmatch/engine";
import { prioritiesCsv, schoolsCsv, studentsCsv } from "@schoolmatch/engine/formats";
import { ROOT } from "../cities.js";

export interface Measured {
  readonly ms: number;
  readonly megabytes: number;
  readonly stdout: string;
}

/** Runs before the command. On Linux, `maxRSS` would count the parent's memory too. */
const METER: string = `
if (require("node:worker_threads").isMainThread) process.on("exit", () => {
  const { maxRSS } = process.resourceUsage();
  const status = process.platform === "linux" && require("node:fs").readFileSync("/proc/self/status", "utf8");
  const peak = status ? Number(/VmHWM:\\s*(\\d+)/.exec(status)[1]) : maxRSS;
  console.error(JSON.stringify({ megabytes: peak / 1024 }));
});`;

/** A folder in which whole commands are timed. */
export class Workbench {
  private readonly folder = mkdtempSync(join(tmpdir(), "schoolmatch-"));

  constructor() {
    writeFileSync(join(this.folder, "meter.cjs"), METER);
  }

  /** One whole command, in a process of its own. */
  run(args: readonly string[]): Measured {
    const start = performance.now();
    const { status, stdout, stderr } = spawnSync(
      process.execPath,
      ["--require", "./meter.cjs", join(ROOT, "packages/cli/dist/schoolmatch.js"), ...args],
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
      this.run(["generate", "--seed", "1", "--scale", String(scale), "--out", name]);
    return ["--schools", `${name}/schools.csv`, "--students", `${name}/students.csv`];
  }

  /** Writes an input's tables to a folder of this name, and gives their flags. */
  files(name: string, input: Input): string[] {
    mkdirSync(join(this.folder, name));
    const tables = {
      schools: schoolsCsv,
      students: studentsCsv,
      ...(input.priorities && { priorities: prioritiesCsv }),
    };
    return Object.entries(tables).flatMap(([table, write]) => {
      const file = `${name}/${table}.csv`;
      writeFileSync(join(this.folder, file), write(input));
      return [`--${table}`, file];
    });
  }

  remove(): void {
    rmSync(this.folder, { recursive: true, force: true });
  }
}

/** `BENCH_ROUNDS` sets another number of rounds. */
export function inRounds<Value>(rounds: number, work: () => Value): Value[] {
  return Array.from({ length: Number(process.env.BENCH_ROUNDS ?? rounds) }, work);
}
