#!/usr/bin/env node
import { VERSION } from "@schoolmatch/engine/private/words";
import { Command } from "commander";
import { addAllocate } from "./commands/allocate.js";
import { addAudit } from "./commands/audit.js";
import { addBench } from "./commands/bench.js";
import { addChances } from "./commands/chances.js";
import { addCompare } from "./commands/compare.js";
import { addDemo } from "./commands/demo.js";
import { addExplain } from "./commands/explain.js";
import { addGenerate } from "./commands/generate.js";
import { addSeats } from "./commands/seats.js";
import { addServe } from "./commands/serve.js";
import { addSimulate } from "./commands/simulate.js";
import { addStrategy } from "./commands/strategy.js";
import { addUpdate } from "./commands/update.js";
import { addVerify } from "./commands/verify.js";
import { addWorker } from "./commands/worker.js";
import { reportFailure, watchOutputStreams } from "./failure.js";
import { requireJsonAlone } from "./files/json-alone.js";
import { refuseMissingValues } from "./missing-values.js";
import { plain, withoutPasswords } from "./terminal/text.js";
import { solveInAnotherThread } from "./work/solver.js";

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

for (const add of [
  addDemo,
  addAllocate,
  addUpdate,
  addCompare,
  addAudit,
  addExplain,
  addVerify,
  addGenerate,
  addSimulate,
  addChances,
  addStrategy,
  addSeats,
  addWorker,
  addServe,
  addBench,
])
  add(program);

watchOutputStreams();
solveInAnotherThread();
try {
  refuseMissingValues(program, process.argv.slice(2));
  await program.parseAsync();
} catch (error) {
  reportFailure(error);
}
