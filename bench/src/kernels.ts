// WASM against TypeScript, from a whole call down to the two SIMD loops.
import type { Backend, Input, Summary } from "@schoolmatch/engine";
import {
  type BenchmarkRow,
  benchmark,
  formatTiming,
  summariseTimes,
} from "@schoolmatch/engine/private/bench";
import { city } from "./cities.js";
import { median, table, verdict } from "./measure.js";
import { type TimedRun, timeAllocate } from "./wall-clock.js";

const ROUNDS: number = 61;
const WARM_UP_ROUNDS: number = 2;

export async function kernels(): Promise<string> {
  const input = await city();
  const [evaluating, comparing, genetic, genetic2016] = (await benchmark(input, { rounds: ROUNDS }))
    .tasks;
  const calls = await wholeCalls(input);
  const rows = [
    row(compareCalls(calls)),
    row(genetic, 3),
    row(genetic2016, 2),
    row(evaluating, 10),
    row(comparing, 4),
  ];

  // Only the first population is evaluated in full, and each child but the elite compares its parents.
  const population = calls.wasm[0].summary.options.population as number;
  const generations = median(calls.wasm.map(({ summary }) => summary.evolution?.generations ?? 0));
  const share = (loop: BenchmarkRow, count: number): string => {
    const percent = (backend: Backend): string =>
      ((100 * count * loop[backend].median) / genetic[backend].median).toPrecision(2);
    return `${loop.task}: ${count} calls, so ${percent("wasm")}% of a genetic run in WASM and ${percent("ts")}% in TypeScript.`;
  };
  return [
    table(["Task", "WASM", "TypeScript", "Speed-up", "Target", ""], rows),
    share(evaluating, population),
    share(comparing, (population - 1) * generations),
  ].join("\n\n");
}

/** Each kernel goes first in turn, so that neither always finds the cache warm. */
async function wholeCalls(input: Input): Promise<Record<Backend, TimedRun[]>> {
  const calls: Record<Backend, TimedRun[]> = { wasm: [], ts: [] };
  const order: Backend[] = ["wasm", "ts"];
  for (let round = -WARM_UP_ROUNDS; round < ROUNDS; round++) {
    for (const backend of order.reverse()) {
      const call = await timeAllocate(input, { backend, seed: `bench/${round}` });
      if (round >= 0) calls[backend].push(call);
    }
  }
  return calls;
}

function compareCalls({ wasm, ts }: Record<Backend, TimedRun[]>): BenchmarkRow {
  const outcome = ({ cost, evolution }: Summary): string => JSON.stringify([cost, evolution]);
  return {
    task: "A whole allocate call, with genetic",
    wasm: summariseTimes(wasm.map(({ ms }) => ms)),
    ts: summariseTimes(ts.map(({ ms }) => ms)),
    speedup: median(ts.map(({ ms }, round) => ms / wasm[round].ms)),
    identical: ts.every(({ summary }, round) => outcome(summary) === outcome(wasm[round].summary)),
  };
}

function row({ task, wasm, ts, speedup, identical }: BenchmarkRow, target?: number): string[] {
  return [
    task,
    formatTiming(wasm),
    formatTiming(ts),
    `${speedup.toFixed(1)}×`,
    target ? `${target}×` : "none",
    identical ? (target ? verdict(speedup >= target) : "") : "RESULTS DIFFER",
  ];
}
