import { execFileSync } from "node:child_process";
import { join } from "node:path";
import type { AllocateOptions, Input } from "@schoolmatch/engine";
import type { Highs } from "highs";
import { ROOT } from "../cities.js";
import { type TimedRun, timeAllocate } from "../wall-clock.js";
import type { Solved } from "./contender.js";
import type { HighsOptions, Search, SearchSettings } from "./highs.js";
import { searchWithWasm, solveWithWasm } from "./highs-wasm.js";
import { buildProgram } from "./linear-program.js";

const FIRST_SOLVE: string = join(ROOT, "bench/dist/first-solve.js");

export interface Jobs {
  allocate(input: Input, options: AllocateOptions): Promise<TimedRun>;
  solveWithHighs(input: Input, options: HighsOptions): Promise<Solved>;
  searchWithHighs(input: Input, options: SearchSettings): Promise<Search>;
}

export const JOBS: Jobs = {
  allocate: timeAllocate,
  solveWithHighs: async (input, options) => solveWithWasm(await loadHighs(), input, options),
  searchWithHighs: async (input, { form, options }) =>
    searchWithWasm(await loadHighs(), buildProgram(input, form), options),
};

/** Runs a job cold. Each keeps its own time, so starting Node and loading modules do not count. */
export function inNewProcess<Job extends keyof Jobs>(
  job: Job,
  input: Input,
  options: Parameters<Jobs[Job]>[1],
): Awaited<ReturnType<Jobs[Job]>> {
  const request = JSON.stringify({ job, input, options });
  return JSON.parse(
    execFileSync(process.execPath, [FIRST_SOLVE], { input: request, encoding: "utf8" }),
  );
}

/** Imported late, so that a process which times `allocate` holds nothing of HiGHS. */
async function loadHighs(): Promise<Highs> {
  return (await import("highs")).default();
}
