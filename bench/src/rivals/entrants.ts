// The solvers that race to the optimum, each under the settings that are worth a try.
import type { AllocateOptions, Input } from "@schoolmatch/engine";
import loadHighs from "highs";
import { type TimedRun, timeAllocate } from "../wall-clock.js";
import type { Contender, Solved } from "./contender.js";
import { LINEAR_SETTINGS } from "./highs.js";
import { nativeVersion, solveNatively } from "./highs-native.js";
import { solveWithWasm } from "./highs-wasm.js";
import { buildProgram } from "./linear-program.js";
import { inNewProcess } from "./new-process.js";

export function ownContender(name: string, input: Input, options: AllocateOptions): Contender {
  return {
    name,
    settings: "",
    warm: async (seed) => asSolved(await timeAllocate(input, { ...options, seed })),
    cold: async (seed) => asSolved(inNewProcess("allocate", input, { ...options, seed })),
  };
}

export async function wasmCandidates(input: Input): Promise<Contender[]> {
  const highs = await loadHighs();
  solveWithWasm(highs, input, {});
  return Object.entries(LINEAR_SETTINGS).map(([settings, options]) => ({
    name: `HiGHS ${highs.version.string}, WASM`,
    settings,
    warm: async () => solveWithWasm(highs, input, options),
    cold: async () => inNewProcess("solveWithHighs", input, options),
  }));
}

/** None where native HiGHS is not installed. */
export function nativeCandidates(input: Input): Contender[] {
  const version = nativeVersion();
  if (!version) return [];
  const program = buildProgram(input);
  return Object.entries(LINEAR_SETTINGS).map(([settings, options]) => ({
    name: `HiGHS ${version}, native`,
    settings,
    warm: async () => solveNatively(program, options, 2),
    cold: async () => solveNatively(program, options, 1),
  }));
}

/** A run without a proof has not done the rivals' work, so its cost matches no optimum. */
function asSolved({ ms, summary }: TimedRun): Solved {
  return { ms, cost: summary.provenOptimal && summary.unplaced === 0 ? summary.cost : NaN };
}
