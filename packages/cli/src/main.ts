#!/usr/bin/env node
import { VERSION } from "@schoolmatch/engine/private/words";
import { Command } from "commander";
import { refuseMissingValues, requireJsonAlone } from "./check-usage.js";
import { reportFailure, watchOutputStreams } from "./failure.js";
import { plain, withoutPasswords } from "./terminal/text.js";
import { solveInAnotherThread } from "./work/solver.js";

type AddCommand = (program: Command) => void;

/** In the order of the help. */
const COMMANDS: Readonly<Record<string, () => Promise<AddCommand>>> = {
  demo: async () => (await import("./commands/demo.js")).addDemo,
  allocate: async () => (await import("./commands/allocate.js")).addAllocate,
  update: async () => (await import("./commands/update.js")).addUpdate,
  compare: async () => (await import("./commands/compare.js")).addCompare,
  audit: async () => (await import("./commands/audit.js")).addAudit,
  explain: async () => (await import("./commands/explain.js")).addExplain,
  verify: async () => (await import("./commands/verify.js")).addVerify,
  generate: async () => (await import("./commands/generate.js")).addGenerate,
  simulate: async () => (await import("./commands/simulate.js")).addSimulate,
  chances: async () => (await import("./commands/chances.js")).addChances,
  strategy: async () => (await import("./commands/strategy.js")).addStrategy,
  seats: async () => (await import("./commands/seats.js")).addSeats,
  worker: async () => (await import("./commands/worker.js")).addWorker,
  serve: async () => (await import("./commands/serve.js")).addServe,
  bench: async () => (await import("./commands/bench.js")).addBench,
};

const program = new Command("schoolmatch")
  .description("Assigns students to schools from their ranked lists.")
  .version(VERSION)
  .exitOverride()
  .hook("preAction", (_, command) => requireJsonAlone(command))
  .showHelpAfterError("Add --help to see what is possible.")
  .configureOutput({
    outputError: (message, write) =>
      write(withoutPasswords(message).split("\n").map(plain).join("\n")),
  })
  .addHelpText(
    "after",
    `
Start with:
  schoolmatch demo
  schoolmatch allocate --schools schools.csv --students students.csv --out allocation.csv

Exit codes: 0 success, 1 a failed check or run, 2 bad input or usage.`,
  );

async function run(words: readonly string[]): Promise<void> {
  // A command that is asked for by name is the only one whose code is loaded.
  const names = Object.hasOwn(COMMANDS, words[0]) ? [words[0]] : Object.keys(COMMANDS);
  for (const name of ["--version", "-V"].includes(words[0]) ? [] : names)
    (await COMMANDS[name]())(program);
  refuseMissingValues(program, words);
  await program.parseAsync();
}

watchOutputStreams();
solveInAnotherThread();
run(process.argv.slice(2)).catch(reportFailure);
