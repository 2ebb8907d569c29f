import type { SimulateOptions } from "@schoolmatch/engine";
import { LANGUAGE_OPTIONS, type LanguageOptions } from "@schoolmatch/engine/private/language";
import {
  checkOptions,
  SIMULATE_OPTIONS,
  WHAT_IF_OPTIONS,
} from "@schoolmatch/engine/private/options";
import { refuse } from "@schoolmatch/engine/private/problems";
import { simulateOn } from "@schoolmatch/engine/private/studies";
import type { Command } from "commander";
import { addOverwriteFlag, keepEarlierWork, type OverwriteFlag } from "../files/kept-files.js";
import { isStream, STANDARD_OUTPUT } from "../files/paths.js";
import { RunFile } from "../files/run-file.js";
import { writeOutputs } from "../files/write-files.js";
import { addFlags, addRunFlags } from "../flags.js";
import { commandProblem } from "../problems.js";
import { addStudyFlags, conductWatched, loadStudy, type StudyFlags } from "../study-flags.js";
import { simulationLines } from "../terminal/simulation.js";
import { print, printJson } from "../terminal/text.js";

interface Flags extends StudyFlags, SimulateOptions, LanguageOptions, OverwriteFlag {
  readonly out?: string;
  readonly report?: string;
}

export function addSimulate(program: Command): void {
  const command = program
    .command("simulate")
    .description("repeat methods over fresh lotteries or cohorts, with 95% intervals");
  addStudyFlags(command)
    .option("--report <file.html>", "a printable page with charts")
    .option("--out <file.jsonl>", "store the runs as they finish; the same command then resumes");
  addFlags(addOverwriteFlag(command), LANGUAGE_OPTIONS);
  const { methods, runs } = SIMULATE_OPTIONS;
  addFlags(command.optionsGroup("What if, beside the same runs without it:"), WHAT_IF_OPTIONS);
  addFlags(command.optionsGroup("Methods and runs:"), { methods, runs });
  addRunFlags(command, SIMULATE_OPTIONS).action(runSimulate);
}

async function runSimulate({ out, report, language, overwrite, ...flags }: Flags): Promise<void> {
  if (out !== undefined && isStream(out)) {
    refuse(commandProblem({ option: "out", code: "runs-to-a-stream", params: {} }));
  }
  const [source, options] = await loadStudy(flags, {
    table: SIMULATE_OPTIONS,
    outputs: { out, report },
    problems: checkOptions({ language }, LANGUAGE_OPTIONS),
  });
  const store = out === undefined ? undefined : new RunFile(out);
  // So that a command that drew its seed resumes too.
  const header = await store?.header();
  const seed = options.seed ?? (header && String(header.seed));
  await keepEarlierWork({ report }, { overwrite, seed });
  const simulation = await conductWatched(flags, (workforce, control) =>
    simulateOn(workforce, source, { ...options, ...control, seed }, store),
  );
  await writeOutputs(
    { report },
    {
      report: async () => (await import("../worded.js")).simulationReport(simulation, { language }),
    },
  );
  if (flags.json) printJson(simulation);
  else if (report !== STANDARD_OUTPUT) print(simulationLines(simulation));
}
