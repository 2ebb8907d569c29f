import { cpus } from "node:os";
import { generate } from "@schoolmatch/engine";
import {
  type BenchmarkRow,
  benchmark,
  formatTiming,
  wholeRunsFirst,
} from "@schoolmatch/engine/private/bench";
import { BENCH_OPTIONS, COHORT_OPTIONS, checkOptions } from "@schoolmatch/engine/private/options";
import { throwIfAny } from "@schoolmatch/engine/private/problems";
import { countOf, describeSize } from "@schoolmatch/engine/private/words";
import type { Command } from "commander";
import { EXIT_FAILED } from "../failure.js";
import { addFlags, addInputFlags } from "../flags.js";
import { type InputFlags, inputPaths, splitInputFlags } from "../input-flags.js";
import { loadInput } from "../load.js";
import { commandProblem } from "../problems.js";
import { watched } from "../terminal/progress.js";
import { type Column, table } from "../terminal/table.js";
import { print, printJson, wrap } from "../terminal/text.js";

interface Flags extends InputFlags {
  readonly scale?: number;
  readonly rounds?: number;
  readonly seed?: string;
  readonly json?: boolean;
}

const COLUMNS: readonly Column<BenchmarkRow>[] = [
  { title: "Task", left: true, cell: ({ task }) => task },
  { title: "WASM", cell: ({ wasm }) => formatTiming(wasm) },
  { title: "TypeScript", cell: ({ ts }) => formatTiming(ts) },
  { title: "Speed-up", cell: ({ speedup }) => `${speedup.toFixed(1)}×` },
  { title: "Same result", left: true, cell: ({ identical }) => (identical ? "yes" : "NO") },
];

export function addBench(program: Command): void {
  const command = program
    .command("bench")
    .description(
      "time the WASM kernel against the TypeScript one, on a generated city or your files",
    );
  const scale = { ...COHORT_OPTIONS.scale, help: () => "multiply the generated city" };
  addFlags(command, { scale, ...BENCH_OPTIONS }).option(
    "--json",
    "print JSON in place of the table; times are in milliseconds",
  );
  addInputFlags(command)
    .addHelpText("after", "\nExits with 1 if the kernels give different results.")
    .action(runBench);
}

async function runBench(flags: Flags): Promise<void> {
  const [inputFlags, { scale, json, ...options }] = splitInputFlags(flags);
  const fromFiles = inputPaths(inputFlags).length > 0;
  throwIfAny([
    ...checkOptions(options, BENCH_OPTIONS),
    ...(fromFiles && scale !== undefined
      ? [commandProblem({ option: "scale", code: "scale-beside-files", params: {} })]
      : []),
  ]);
  const input = fromFiles
    ? await loadInput(inputFlags, [])
    : generate({ scale, priorityShare: 0, seed: options.seed ?? BENCH_OPTIONS.seed.default });
  const result = await watched(({ signal, update }) =>
    benchmark(input, {
      ...options,
      onProgress({ done, total }) {
        if (signal.aborted) throw new Error("The benchmark was cut short.");
        update(done / total, `round ${done} of ${total}`);
      },
    }),
  );
  const machine = `${cpus()[0]?.model.trim() ?? process.arch}, Node ${process.versions.node}`;
  const size = describeSize(result);
  if (json) printJson({ machine, ...result });
  else
    print([
      ...wrap(
        `${size}, on ${machine}. Medians of ${countOf(result.rounds, "round")}, ± half the interquartile range.`,
      ),
      "",
      ...table(COLUMNS, wholeRunsFirst(result)),
      "",
      ...wrap(
        "A run is the method, without its bound and audit. The last two rows are a small part of it.",
      ),
    ]);
  if (!result.identical) process.exitCode = EXIT_FAILED;
}
