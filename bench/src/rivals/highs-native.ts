// Native HiGHS, from Debian's python3-scipy. Every time is the one in HiGHS's own log, so Python,
// SciPy's wrapper and the building of the model are all off its clock.
import { spawnSync } from "node:child_process";
import type { Input } from "@schoolmatch/engine";
import type { Point } from "../wall-clock.js";
import type { Solved } from "./contender.js";
import type { HighsOptions, Search, SearchSettings } from "./highs.js";
import script from "./highs-native.py?raw";
import { buildProgram, type LinearProgram } from "./linear-program.js";

/** Debian's own, since another Python on the path does not see Debian's packages. */
const PYTHON: string = "/usr/bin/python3";
/** A line of the search's table: a letter for the heuristic, ..., bound, best cost, gap, ..., seconds. */
const PROGRESS: RegExp = /^.*%\s+\S+\s+([\d.]+)\s+\S+(?:\s+\d+){4}\s+([\d.]+)s$/gm;

/** Undefined where SciPy is not installed, or does not hold HiGHS as version 1.10 does. */
export function nativeVersion(): string | undefined {
  const smallest = buildProgram({
    schools: [{ id: "school", capacity: 1 }],
    students: [{ id: "student", choices: ["school"] }],
  });
  return /Running HiGHS (\S+)/.exec(runHighs(smallest, {}, 1))?.[1];
}

/** Solves several times in one new process, and gives the last. */
export function solveNatively(
  program: LinearProgram,
  options: HighsOptions,
  solves: number,
): Solved {
  const log = runHighs(program, options, solves);
  const report = log.slice(log.lastIndexOf("Model   status"));
  if (!/^Model {3}status\s*: Optimal/.test(report))
    throw new Error(`Native HiGHS found no optimum:\n${log}`);
  return {
    cost: Math.round(numberIn(report, /Objective value\s*:\s*(\S+)/)),
    ms: 1000 * numberIn(report, /HiGHS run time\s*:\s*(\S+)/),
  };
}

/** The log has a line for each better allocation, timed to a tenth of a second. */
export function searchNatively(input: Input, { form, options }: SearchSettings): Search {
  const log = runHighs(buildProgram(input, form), options, 1);
  const points = [...log.matchAll(PROGRESS)].map(
    ([, cost, seconds]): Point => ({
      ms: 1000 * Number(seconds),
      weight: Math.round(Number(cost)),
    }),
  );
  const ms = 1000 * numberIn(log, /Timing\s+(\S+) \(total\)/);
  const last = Number(/Primal bound\s+(\S+)/.exec(log)?.[1]);
  if (Number.isFinite(last)) points.push({ ms, weight: Math.round(last) });
  return { points, ms, finished: /Status\s+Optimal/.test(log) };
}

function runHighs(program: LinearProgram, options: HighsOptions, solves: number): string {
  const input = JSON.stringify({ program, options, solves });
  return spawnSync(PYTHON, ["-c", script], { input, encoding: "utf8" }).stdout ?? "";
}

function numberIn(log: string, pattern: RegExp): number {
  const found = pattern.exec(log);
  if (!found) throw new Error(`Native HiGHS's log has no match for ${pattern}:\n${log}`);
  return Number(found[1]);
}
