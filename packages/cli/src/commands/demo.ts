import { type AllocateOptions, generate, type Input } from "@schoolmatch/engine";
import { readInput } from "@schoolmatch/engine/formats";
import { checkOptions, RUN_OPTIONS, seedOf } from "@schoolmatch/engine/private/options";
import { throwIfAny } from "@schoolmatch/engine/private/problems";
import { formatCount, formatDecimal } from "@schoolmatch/engine/private/words";
import type { Command } from "commander";
import paperSchools from "../../../../examples/paper-2016/schools.csv?raw";
import paperStudents from "../../../../examples/paper-2016/students.csv?raw";
import { addFlags } from "../flags.js";
import { allocateWatched } from "../run-allocation.js";
import { summaryLines } from "../terminal/summary.js";
import { print, printWarnings, styled, wrap } from "../terminal/text.js";

type Flags = Pick<AllocateOptions, "seed" | "backend">;

export function addDemo(program: Command): void {
  const command = program
    .command("demo")
    .description("allocate the 2016 paper's cohort, then a generated city");
  const { seed, backend } = RUN_OPTIONS;
  addFlags(command, { seed, backend }).action(runDemo);
}

async function runDemo(flags: Flags): Promise<void> {
  throwIfAny(checkOptions(flags, RUN_OPTIONS));
  const options = { ...flags, seed: seedOf(flags) };
  const paper = await paperCohort();
  await show("The paper's 100 students, by the paper's algorithm", paper, {
    ...options,
    method: "genetic-2016",
  });
  await show("The same students, by the algorithm that scales", paper, options);
  const city = generate({ preset: "amsterdam", priorityShare: 0, seed: options.seed });
  await show("A generated city the size of Amsterdam: 7,650 students, 154 schools", city, options);
  const { summary: lottery } = await allocateWatched(city, {
    seed: options.seed,
    method: "da-stb",
  });
  print([
    ...wrap(
      `A lottery (da-stb) gives this city a mean rank of ${formatDecimal(lottery.meanRank, 3)}, with ${formatCount(lottery.unplaced)} unplaced. But a lottery is strategy-proof, and the genetic algorithm is not: a student may gain by a list that is not honest.`,
    ),
    "",
    "With your own files:",
    "  schoolmatch allocate --schools schools.csv --students students.csv --out allocation.csv",
  ]);
}

async function show(title: string, input: Input, options: AllocateOptions): Promise<void> {
  print([styled(["bold", "underline"], title), ""]);
  const { summary } = await allocateWatched(input, options);
  printWarnings(summary.warnings);
  print([...summaryLines(summary), ""]);
}

async function paperCohort(): Promise<Input> {
  const { input } = await readInput({
    schools: { name: "schools.csv", bytes: Buffer.from(paperSchools) },
    students: { name: "students.csv", bytes: Buffer.from(paperStudents) },
  });
  return input;
}
